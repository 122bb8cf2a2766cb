import type { Point, Ring } from '../../geometry/shapes.ts';

/** Beyond this many corners, comparing every two sides costs more than clipping does. */
const MOST_CORNERS = 48;

/** Twice the triangle's area in mm², exact for corners on whole millimetres up to 50 km apart. */
function turnOf(a: Point, b: Point, c: Point): number {
  const whole = (metres: number): number => Math.round(metres * 1000);
  return whole(b[0] - a[0]) * whole(c[1] - a[1]) - whole(b[1] - a[1]) * whole(c[0] - a[0]);
}

const areApart = (a: Point, b: Point, c: Point, d: Point, axis: number): boolean =>
  Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis]) ||
  Math.max(c[axis], d[axis]) < Math.min(a[axis], b[axis]);

/** Whether a small ring turns at every corner and never touches itself, so that it needs no mending. */
export function isPlainlySimple(ring: Ring): boolean {
  const count = ring.length;
  if (count > MOST_CORNERS) return false;
  for (let i = 0; i < count; i++) {
    const [a, b] = [ring[i], ring[(i + 1) % count]];
    if (turnOf(a, b, ring[(i + 2) % count]) === 0) return false;
    for (let j = i + 2; j < (i === 0 ? count - 1 : count); j++) {
      const [c, d] = [ring[j], ring[(j + 1) % count]];
      if (areApart(a, b, c, d, 0) || areApart(a, b, c, d, 1)) continue;
      if (turnOf(a, b, c) * turnOf(a, b, d) <= 0 && turnOf(c, d, a) * turnOf(c, d, b) <= 0) return false;
    }
  }
  return true;
}
