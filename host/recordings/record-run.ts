import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DrillOptions, DrillResult } from '../../shared/drill/result.ts';
import { fail, hasErrors, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import { startDrill } from '../drills/start.ts';
import { startRecording } from './record.ts';

/** The process's other business gets a turn after this many milliseconds. */
const SLICE_MS = 100;

/** Runs a drill to its end, flat out, into a new recording. */
export async function recordRun(
  file: string,
  work: Work,
  options: DrillOptions,
  means: Parameters<typeof startDrill>[2] = {},
): Promise<Outcome<DrillResult>> {
  const started = await startDrill(work, options, means);
  if (!started.ok) return started;
  const drill = started.value;
  try {
    const recording = startRecording(file, drill, work, options);
    if (!recording.ok) return recording;
    for (let sliceEnd = 0; recording.value.record() && !drill.finished; drill.step()) {
      if (performance.now() < sliceEnd) continue;
      const { placed, inside } = drill.headCount();
      means.onProgress?.({ stage: 'Running the drill', fraction: 1 - inside / (placed || 1) });
      await nextTurn();
      sliceEnd = performance.now() + SLICE_MS;
    }
    const result = drill.result();
    const problems = [...recording.value.close(), ...result.problems];
    return hasErrors(problems) ? fail(problems) : succeed(result, problems);
  } finally {
    drill.dispose();
  }
}
