import { TICKS_PER_SECOND, type Drill } from '../drill/drill.ts';
import type { Snapshot } from '../drill/result.ts';
import { secondsOfFrame, type RecordingSummary } from '../recording/recording.ts';
import type { Moment } from './darkroom.ts';

/** Gives the drill at a time. Times must not fall from one call to the next. After its end, all stands still. */
export type Footage = (seconds: number) => Promise<Moment>;

export const NOBODY: Footage = () => Promise.resolve({ snapshot: null, towards: null });

/** Seconds. Times that differ by less are the same, whatever their rounding. */
const INSTANT = 1e-6;

function momentBetween(before: Snapshot, after: Snapshot | null, seconds: number): Moment {
  const since = seconds - before.seconds;
  if (!after || after.seconds <= before.seconds || since < INSTANT)
    return { snapshot: before, towards: null };
  const share = Math.min(1, since / (after.seconds - before.seconds));
  return { snapshot: before, towards: { snapshot: after, share } };
}

/** Runs a drill as far as it is asked for. `breathe` is awaited before each tick, and may throw to stop it. */
export function footageOfDrill(drill: Drill, breathe: () => Promise<void> | void): Footage {
  let before: Snapshot | null = null;
  let after: Snapshot | null = null;
  return async (seconds) => {
    const stepTo = async (tick: number): Promise<Snapshot> => {
      const taken = [before, after].find(
        (held) => held && Math.round(held.seconds * TICKS_PER_SECOND) === tick,
      );
      if (taken) return taken;
      while (drill.ticks < tick && !drill.finished) {
        await breathe();
        drill.step();
      }
      return drill.snapshot();
    };
    const tick = Math.floor((seconds + INSTANT) * TICKS_PER_SECOND);
    before = await stepTo(tick);
    if (seconds - before.seconds >= INSTANT) after = await stepTo(tick + 1);
    return momentBetween(before, after, seconds);
  };
}

/** Reads each of a recording's frames at most once, and in order. */
export function footageOfRecording(
  summary: Pick<RecordingSummary, 'frames' | 'seconds' | 'framesPerSecond'>,
  snapshotOf: (frame: number) => Snapshot | Promise<Snapshot>,
): Footage {
  const held = new Map<number, Snapshot>();
  const last = summary.frames - 1;
  return async (seconds) => {
    const ended = seconds + INSTANT >= secondsOfFrame(summary, last);
    const first = ended ? last : Math.floor((seconds + INSTANT) * summary.framesPerSecond);
    for (const frame of held.keys()) if (frame < first) held.delete(frame);
    for (const frame of ended ? [first] : [first, first + 1]) {
      if (!held.has(frame)) held.set(frame, await snapshotOf(frame));
    }
    return momentBetween(held.get(first)!, held.get(first + 1) ?? null, seconds);
  };
}
