import { closeSync, openSync, writeFileSync } from 'node:fs';
import { TICKS_PER_SECOND, type Drill } from '../../shared/drill/drill.ts';
import { pedpyTextWriter } from '../../shared/formats/trajectories/pedpy-text.ts';
import { fail, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { fileProblem } from './file-problem.ts';

const FRAMES_PER_SECOND = 10;
const TICKS_PER_FRAME = TICKS_PER_SECOND / FRAMES_PER_SECOND;

export interface TrajectoryFile {
  /** Call it at the start and after every tick. False once the file has failed. */
  record(drill: Drill): boolean;
  /** Returns why the file is incomplete, if it is. */
  close(): Problem[];
}

/** Writes as the drill goes, and waits for the disk, so that memory does not grow with duration. */
export function openTrajectoryFile(file: string): Outcome<TrajectoryFile> {
  const problems: Problem[] = [];
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (fault) {
      if (problems.length === 0) problems.push(fileProblem(fault, 'write', file));
    }
  };

  let descriptor = -1;
  attempt(() => (descriptor = openSync(file, 'w')));
  if (problems.length > 0) return fail(problems);

  const writer = pedpyTextWriter(FRAMES_PER_SECOND, (bytes) => {
    if (problems.length === 0) attempt(() => writeFileSync(descriptor, bytes));
  });
  let lastFrame = -1;
  return succeed({
    record(drill) {
      const frame = drill.ticks / TICKS_PER_FRAME;
      if (Number.isInteger(frame) && frame > lastFrame) {
        lastFrame = frame;
        drill.forEachPerson((id, x, y) => writer.row(id, frame, x, y));
      }
      return problems.length === 0;
    },
    close() {
      writer.flush();
      attempt(() => closeSync(descriptor));
      return problems;
    },
  });
}
