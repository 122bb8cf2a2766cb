import type { Point } from '../../geometry/shapes.ts';
import type { Snapshot } from '../result.ts';
import { NOBODY, type Extras } from './extras.ts';

/** Turns a snapshot of the square's people into one of all figures. */
export function withExtras(own: Snapshot, extras: Extras, origin: Point, tick: number): Snapshot {
  const { count, player, shownFrom, x, y, speed, way, role } = extras;
  const positions = new Float32Array(2 * count).fill(NaN);
  const [speeds, headings, builds] = [0, 1, 2].map(() => new Uint8Array(count));
  const poses = own.poses && new Uint16Array(count);
  for (let i = 0; i < count; i++) {
    // A figure keeps its body, whoever plays it.
    builds[i] = own.builds?.[i % own.speeds.length] ?? 0;
    if (shownFrom[i] > tick) continue;
    const person = player[i];
    positions[2 * i] = x[i] - origin[0];
    positions[2 * i + 1] = y[i] - origin[1];
    speeds[i] = person === NOBODY ? Math.min(255, Math.round(50 * speed[i])) : own.speeds[person];
    headings[i] = person === NOBODY ? 1 + way[i] : (own.headings?.[person] ?? 0);
    if (poses && person !== NOBODY) poses[i] = own.poses?.[person] ?? 0;
  }
  // The square's exits are not the site's.
  return {
    ...own,
    origin,
    positions,
    speeds,
    headings,
    builds,
    roles: role.slice(),
    poses,
    targets: undefined,
    exits: {},
  };
}
