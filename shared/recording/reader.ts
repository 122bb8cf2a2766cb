import { strFromU8 } from 'fflate';
import type { PassageLog, Trajectories } from '../analysis/trajectories.ts';
import type { Snapshot } from '../drill/result.ts';
import { error, fail, succeed, type Outcome } from '../problems/problem.ts';
import type { Work } from '../project/files.ts';
import { validateProject } from '../project/parse.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';
import { contentsOf, jsonIn, unpackStreams } from './blocks.ts';
import { ChunkDecoder, countsIn } from './chunks/decoder.ts';
import { readContents, type ByteSource, type Contents } from './contents.ts';
import { Damage, damaged, parsing, unlessDamaged } from './damage.ts';
import { eventsOf } from './events.ts';
import { chunkOf, type ChunkPlace, type RecordingOutline, type RecordingSummary } from './recording.ts';
import { passagesSchema } from './schemas.ts';

/** Its methods throw `Damage`, so call them inside `unlessDamaged`. One chunk is in memory at a time. */
export interface Recording extends Trajectories {
  name: string;
  summary: RecordingSummary;
  /** The project and its files as they were run. */
  work: Work;
  scenario: Scenario;
  outline(): RecordingOutline;
  snapshot(frame: number): Snapshot;
}

function passagesIn(contents: Contents, { gates, countingLines }: Site): PassageLog {
  let stored: ReturnType<typeof passagesSchema.parse> | undefined;
  return {
    lines: [...gates, ...countingLines].map(({ id }) => id),
    at(line) {
      stored ??= parsing('passages', () =>
        passagesSchema.parse(Array.from(contents.blocks('passages'), jsonIn)[0]),
      );
      const [, people = [], times = [], ways = []] = stored.find(([id]) => id === line) ?? [];
      return people.map((person, i) => ({ person, seconds: times[i], leftToRight: ways[i] === 1 }));
    },
  };
}

function workIn(contents: Contents, file: string): Outcome<Work> {
  const stored = unlessDamaged(file, () =>
    parsing('inputs', () => ({
      project: validateProject(Array.from(contents.blocks('project'), jsonIn)[0]),
      files: Array.from(contents.blocks('file'), (bytes) => unpackStreams(contentsOf(bytes))),
    })),
  );
  if (!stored.ok) return stored;
  const { project, files } = stored.value;
  if (project.ok)
    return succeed({
      project: project.value,
      files: new Map(files.map(([path, bytes]) => [strFromU8(path), bytes])),
    });
  const message = `The project inside the recording ${file} cannot be read. ${project.problems[0].message}`;
  return fail([
    error({
      code: 'recording.badProject',
      subject: file,
      file,
      message,
      remedy: 'Update Muster, or run the drill again.',
    }),
  ]);
}

function outlineOf(contents: Contents, work: Work, scenario: Scenario): RecordingOutline {
  const { summary, chunks } = contents;
  // A kill can leave counts without their people.
  const counts = Array.from(contents.blocks('counts'), countsIn).flat().slice(0, summary.frames);
  const curve = counts
    .filter(
      ({ seconds }, i) => i === 0 || i === counts.length - 1 || Math.floor(seconds) > counts[i - 1].seconds,
    )
    .map(({ seconds, people }) => ({ seconds, ...people }));
  return { ...summary, chunks, curve, events: eventsOf(work.project.site, scenario, counts, summary.result) };
}

export function readRecording(source: ByteSource): Outcome<Recording> {
  const read = readContents(source);
  if (!read.ok) return read;
  const contents = read.value;
  const { summary, chunks } = contents;
  const work = workIn(contents, source.name);
  if (!work.ok) return work;
  const scenario = work.value.project.scenarios.find(({ id }) => id === summary.scenario);
  if (!scenario) return fail([damaged(source.name, 'its scenario is missing')]);

  let open: { chunk: ChunkPlace; decoder: ChunkDecoder } | undefined;
  function snapshot(frame: number): Snapshot {
    const chunk = chunkOf(chunks, frame);
    if (!chunk) throw new Damage('a frame is missing');
    if (open?.chunk !== chunk)
      open = { chunk, decoder: new ChunkDecoder(summary, source.read(chunk.offset, chunk.length)) };
    return open.decoder.snapshot(frame - chunk.firstFrame);
  }
  return succeed({
    name: source.name,
    summary,
    work: work.value,
    scenario,
    framesPerSecond: summary.framesPerSecond,
    origin: summary.origin,
    ids: summary.measured?.ids,
    passages: summary.result ? passagesIn(contents, work.value.project.site) : undefined,
    outline: () => outlineOf(contents, work.value, scenario),
    snapshot,
    *frames() {
      for (let frame = 0; frame < summary.frames; frame++) {
        const whole = snapshot(frame);
        // Nobody counted measured people at the exits, so the analysis must.
        yield summary.measured ? { seconds: whole.seconds, positions: whole.positions } : whole;
      }
    },
  });
}
