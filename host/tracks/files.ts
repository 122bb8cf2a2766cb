// Files of measured tracks, by their paths.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { readTracks, type TrackSource } from '../../shared/formats/trajectories/read.ts';
import type { TrackLayout, Tracks, TrackUnit } from '../../shared/formats/trajectories/tracks.ts';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { loadSqlite } from '../recordings/sqlite.ts';

/** What a file of measured tracks may leave unsaid. */
export interface TrackFlags {
  units?: TrackUnit;
  frameRate?: number;
  layout?: TrackLayout;
  groups?: string;
}

export const readNamed = (name: string): Promise<Outcome<TrackSource['file']>> =>
  readFile(name).then(
    (bytes) => succeed({ name, bytes }),
    (fault: unknown) => fail([fileProblem(fault, 'read', name)]),
  );

/** A UCY scene keeps its groups beside its tracks. */
async function groupsFor(file: string, named?: string): Promise<Outcome<TrackSource['groups']>> {
  if (named !== undefined) return readNamed(named);
  const beside =
    /^obsmat\.txt$/i.test(basename(file)) && (await readNamed(join(dirname(file), 'groups.txt')));
  return beside && beside.ok ? beside : succeed(undefined);
}

export async function readTrackFile(name: string, flags: TrackFlags): Promise<Outcome<Tracks>> {
  const [file, groups] = await Promise.all([readNamed(name), groupsFor(name, flags.groups)]);
  if (!file.ok || !groups.ok) return fail([...file.problems, ...groups.problems]);
  const settings = { unit: flags.units, framesPerSecond: flags.frameRate, layout: flags.layout };
  return readTracks({ file: file.value, groups: groups.value, settings }, loadSqlite);
}
