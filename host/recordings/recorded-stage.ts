import type { Drill } from '../../shared/drill/drill.ts';
import type { DrillOptions } from '../../shared/drill/result.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import type { Stage } from '../jobs/play-drill.ts';
import { startRecording, type RecordingInProgress } from './record.ts';

interface RecordedStage {
  stage: Stage;
  /** A recording that failed is only a warning: the drill's result is still good. */
  close(): Problem[];
}

const asWarning = (problem: Problem): Problem => ({
  ...problem,
  severity: 'warning',
  message: `The drill was not recorded in full. ${problem.message}`,
});

/** Records the drill that is played on a stage, in the first of `places` that can be written. */
export function recordOn(
  stage: Stage,
  places: readonly string[],
  drill: Drill,
  work: Work,
  options: DrillOptions,
): RecordedStage {
  let problems: Problem[] = [];
  let recording: RecordingInProgress | null = null;
  for (const file of places) {
    const started = startRecording(file, drill, work, options);
    problems = started.problems;
    if (!started.ok) continue;
    recording = started.value;
    break;
  }

  function close(): Problem[] {
    problems = recording?.close() ?? problems;
    recording = null;
    return problems.map(asWarning);
  }

  async function receive(seconds: number): ReturnType<Stage['receive']> {
    const messages = await stage.receive(seconds);
    for (const message of messages) {
      // From here on, the drill would not be that of the recording's inputs.
      if (message.kind === 'repaint') close();
      if (message.kind !== 'pace' || message.pace !== 0 || !recording) continue;
      recording.flush();
      stage.report({ kind: 'recorded' });
    }
    return messages;
  }

  return { stage: { ...stage, receive, onTick: () => void recording?.record() }, close };
}
