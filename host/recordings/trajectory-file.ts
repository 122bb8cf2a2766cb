import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { TrajectoryOutput } from '../../shared/analysis/outputs/catalogue.ts';
import { walkableGround } from '../../shared/city/walkable.ts';
import { TICKS_PER_SECOND, type Drill } from '../../shared/drill/drill.ts';
import { jupedsimWriter, MOST_SQLITE_ROWS } from '../../shared/formats/trajectories/jupedsim-sqlite.ts';
import { csvTrajectoryWriter, pedpyTextWriter } from '../../shared/formats/trajectories/pedpy-text.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import type { Site } from '../../shared/project/site.ts';
import { FileAttempts } from './attempts.ts';
import { loadSqlite } from './sqlite.ts';

interface TrajectoryFile {
  /** In order of frame. */
  row(id: number, frame: number, x: number, y: number): void;
  /** Empty while all is well. */
  problems: readonly Problem[];
  close(): readonly Problem[];
}

const tooManyRows = (file: string): Problem =>
  error({
    code: 'trajectories.tooMany',
    subject: file,
    message: `An SQLite file takes up to ${MOST_SQLITE_ROWS / 1e6} million positions, and this drill has more.`,
    remedy: 'Write PedPy text or CSV, which have no limit, or run a shorter or smaller drill.',
  });

/** Text is written as it comes, and waits for the disk, so that memory does not grow with duration. */
export async function openTrajectoryFile(
  file: string,
  format: TrajectoryOutput,
  framesPerSecond: number,
  site: Site,
): Promise<Outcome<TrajectoryFile>> {
  const { problems, attempt } = new FileAttempts(file);
  let descriptor = -1;
  attempt(() => (descriptor = openSync(file, 'w')));
  if (problems.length > 0) return fail(problems);

  const sink = (bytes: Uint8Array): void => attempt(() => writeFileSync(descriptor, bytes));
  const writer =
    format === 'jupedsim'
      ? jupedsimWriter(await loadSqlite(), framesPerSecond, walkableGround(site), sink)
      : (format === 'pedpy' ? pedpyTextWriter : csvTrajectoryWriter)(framesPerSecond, sink);
  let room = format === 'jupedsim' ? MOST_SQLITE_ROWS : Infinity;
  return succeed({
    problems,
    row(id, frame, x, y) {
      if (room-- > 0) writer.row(id, frame, x, y);
      else if (problems.length === 0) problems.push(tooManyRows(file));
    },
    close() {
      attempt(() => writer.flush());
      closeSync(descriptor);
      return problems;
    },
  });
}

export const RUN_FRAMES_PER_SECOND = 10;

/** Call what it returns at the start and after every tick. That answers false once the file has failed. */
export function followDrill(drill: Drill, file: TrajectoryFile): () => boolean {
  let lastFrame = -1;
  return () => {
    const frame = (drill.ticks * RUN_FRAMES_PER_SECOND) / TICKS_PER_SECOND;
    if (Number.isInteger(frame) && frame > lastFrame) {
      lastFrame = frame;
      drill.forEachPerson((id, x, y) => file.row(id, frame, x, y));
    }
    return file.problems.length === 0;
  };
}
