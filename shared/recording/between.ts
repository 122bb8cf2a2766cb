import type { Snapshot } from '../drill/result.ts';

/** The crowd at a time between two frames. Counts are the earlier one's; so is anybody who has gone by the later. */
export function between(before: Snapshot, after: Snapshot, seconds: number): Snapshot {
  const share = (seconds - before.seconds) / (after.seconds - before.seconds);
  if (!(share > 0)) return before;
  if (share >= 1) return after;
  const positions = before.positions.slice();
  const speeds = before.speeds.slice();
  for (let i = 0; i < positions.length; i++) {
    if (Number.isNaN(after.positions[i])) continue;
    positions[i] += share * (after.positions[i] - positions[i]);
    speeds[i >> 1] = after.speeds[i >> 1];
  }
  const posesAround = [before, after].flatMap(({ seconds: at, poses }) =>
    poses ? [{ seconds: at, poses }] : [],
  );
  return { ...before, seconds, positions, speeds, ...(before.poses && { posesAround }) };
}
