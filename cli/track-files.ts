// Files of measured tracks, as the commands take them.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileProblem } from '../host/projects/file-problem.ts';
import { loadSqlite } from '../host/recordings/sqlite.ts';
import { readTracks, type TrackSource } from '../shared/formats/trajectories/read.ts';
import type { Tracks } from '../shared/formats/trajectories/tracks.ts';
import { fail, succeed, type Outcome } from '../shared/problems/problem.ts';
import type { TrackFlags } from './track-options.ts';

const REMEDIES: Record<string, string> = {
  'trajectories.noUnit': 'Give --units m, cm or mm.',
  'trajectories.noFrameRate': 'Give --frame-rate.',
  'trajectories.noLayout': 'Give --layout petrack (id frame x y) or ucy (frame id x y).',
  'trajectories.frameFirst': 'If that is wrong, give --layout petrack.',
};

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

export async function loadTracks(name: string, flags: TrackFlags): Promise<Outcome<Tracks>> {
  const [file, groups] = await Promise.all([readNamed(name), groupsFor(name, flags.groups)]);
  if (!file.ok || !groups.ok) return fail([...file.problems, ...groups.problems]);
  const settings = { unit: flags.units, framesPerSecond: flags.frameRate, layout: flags.layout };
  const read = await readTracks({ file: file.value, groups: groups.value, settings }, loadSqlite);
  const problems = read.problems.map((one) => ({ ...one, remedy: REMEDIES[one.code] ?? one.remedy }));
  return { ...read, problems };
}
