import { strToU8 } from 'fflate';
import { TICKS_PER_SECOND, type Drill } from '../drill/drill.ts';
import { ENGINE_VERSION, type DrillOptions } from '../drill/result.ts';
import { hasErrors } from '../problems/problem.ts';
import type { Work } from '../project/files.ts';
import type { Scenario } from '../project/scenario.ts';
import { block, joined, packJson, packStreams, portableDeflate, preamble, type Deflate } from './blocks.ts';
import { ChunkEncoder } from './chunks/encoder.ts';
import { filesInUse, fingerprintOf, scenarioFor } from './inputs.ts';
import { passagesOf } from './passages.ts';
import { TICKS_PER_FRAME, type RecordingHeader } from './recording.ts';

/** A chunk ends after 10 s, or sooner once it holds as many positions as a seek has time to unpack. */
const CHUNK = { mostFrames: 25, leastFrames: 8, positions: 1_400_000 };

export interface RecordedRun {
  work: Work;
  options: DrillOptions;
  programVersion: string;
  startedAt: string;
}

interface Recorder {
  /** Call it after every tick. */
  record(): void;
  /** Hands over the frames so far, so that a reader sees them. */
  flush(): void;
  /** If the drill has not ended with a result, the recording stays unfinished. */
  close(): void;
}

export const isFull = ({ frames, load }: ChunkEncoder): boolean =>
  frames >= (load < CHUNK.positions ? CHUNK.mostFrames : CHUNK.leastFrames);

/** All that comes before the first frame. */
export function opening(
  run: RecordedRun,
  own: Pick<RecordingHeader, 'origin' | 'people'> & Partial<RecordingHeader>,
  deflate: Deflate,
): { header: RecordingHeader; bytes: Uint8Array } {
  const { work, options, programVersion, startedAt } = run;
  const scenario = scenarioFor(work.project, options) as Scenario;
  const header: RecordingHeader = {
    programVersion,
    engineVersion: ENGINE_VERSION,
    startedAt,
    scenario: scenario.id,
    title: scenario.name || scenario.id,
    seed: options.seed ?? scenario.seed,
    options,
    fingerprint: fingerprintOf(work, scenario),
    framesPerSecond: TICKS_PER_SECOND / TICKS_PER_FRAME,
    ...own,
  };
  const bytes = joined([
    preamble(),
    block('header', packJson(header, deflate)),
    block('project', packJson(work.project, deflate)),
    ...Array.from(filesInUse(work), ([path, file]) =>
      block('file', packStreams([strToU8(path), file], deflate)),
    ),
  ]);
  return { header, bytes };
}

/** Records a drill that stands at its start. `append` gets whole blocks, and must keep their order. */
export function recordDrill(
  drill: Drill,
  run: RecordedRun,
  append: (bytes: Uint8Array) => void,
  deflate = portableDeflate,
): Recorder {
  const { origin, positions } = drill.snapshot();
  const { header, bytes } = opening(run, { origin, people: positions.length / 2 }, deflate);
  const encoder = new ChunkEncoder(header.people);
  let recordedTick = -1;

  function flush(): void {
    if (encoder.frames > 0) append(encoder.take(deflate));
  }

  function record(): void {
    if (drill.ticks === recordedTick || (drill.ticks % TICKS_PER_FRAME !== 0 && !drill.finished)) return;
    recordedTick = drill.ticks;
    encoder.add(drill.snapshot());
    if (isFull(encoder)) flush();
  }

  function close(): void {
    record();
    flush();
    const result = drill.finished ? drill.result() : null;
    if (!result || result.preview || hasErrors(result.problems)) return;
    const log = passagesOf(drill, run.work.project.site);
    const passages = log.lines.map((line) => {
      const all = log.at(line);
      return [
        line,
        all.map(({ person }) => person),
        all.map(({ seconds }) => seconds),
        all.map(({ leftToRight }) => Number(leftToRight)),
      ];
    });
    append(
      joined([block('passages', packJson(passages, deflate)), block('result', packJson(result, deflate))]),
    );
  }

  // In one piece with the first frame, so that a run killed at once is still readable.
  record();
  append(joined([bytes, encoder.take(deflate)]));
  return { record, flush, close };
}
