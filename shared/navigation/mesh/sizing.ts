// Decides how fine the mesh is where: coarse in the open, finer at walls, finest at narrow openings.
import { distance, nearestOnSegment, side } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { SPACINGS, type Lattice } from './lattice.ts';
import type { Scope } from './scope.ts';
import { indexSegments, MM, type Segment } from './segments.ts';

/** Level, and how far from any wall, exit or gate it reaches. */
const NEAR_WALLS = [
  [4, 14 * MM],
  [5, 48 * MM],
  [6, 160 * MM],
];

/** Corners are refined from this level down. */
const NEAR_CORNERS = 3;

/** Queues form at openings narrower than this, so the mesh round them is finer and reaches farther. */
const NARROW = 5 * MM;

/** The sine of the least turn that counts as a corner. */
const LEAST_TURN = 0.2;

/** A square in which triangles should be no larger than it is. In metres. */
export interface Detail {
  centre: Point;
  side: number;
  /** How many triangles of each size lie round it, outwards. */
  rings: number;
}

/**
 * `walls` run with the ground on their left, each ring's sides in order. `marks` are all other segments.
 * With a `scope`, those outside it are taken to have been seen to.
 */
export function sizeMesh(
  lattice: Lattice,
  walls: Segment[][],
  marks: Segment[],
  details: Detail[],
  scope?: Scope,
): void {
  const { width, height } = lattice;
  const isDue = (point: Point): boolean => scope?.holds(point) ?? true;
  for (const [level, radius] of NEAR_WALLS) {
    for (const chain of [...walls, ...marks.map((mark) => [mark])]) {
      for (const point of samplesAlong(chain, radius / 3))
        if (isDue(point)) lattice.refine(level, point, radius);
    }
  }

  const refineCorner = (corner: Point, opening: number): void => {
    const reach = opening < NARROW ? 4 : 1.75;
    const finest = Math.min(1 * MM, Math.max(SPACINGS[0], opening / 2));
    for (let level = NEAR_CORNERS; SPACINGS[level] >= finest; level--) {
      lattice.refine(level, corner, (level < 2 ? reach / 2 : reach) * SPACINGS[level]);
    }
  };
  const openingAt = openingMeasurer(walls.flat());
  for (const ring of walls) {
    ring.forEach(({ a, b }, i) => {
      const onward = ring[(i + 1) % ring.length].b;
      const turn = side(a, b, onward) / (distance(a, b) * distance(b, onward));
      if (turn < -LEAST_TURN && isDue(b)) refineCorner(b, openingAt(a, b, onward));
    });
  }
  for (const { a, b } of marks) {
    for (const end of [a, b]) if (isDue(end)) refineCorner(end, Infinity);
  }
  for (const { centre, side: metres, rings } of details) {
    const at: Point = [centre[0] * MM, centre[1] * MM];
    if (at[0] < 0 || at[1] < 0 || at[0] > width || at[1] > height) continue;
    for (let level = SPACINGS.length - 2; level >= 0 && SPACINGS[level] > 0.7 * metres * MM; level--) {
      lattice.refine(level, at, rings * SPACINGS[level]);
    }
  }
}

function samplesAlong(chain: Segment[], step: number): Point[] {
  const samples: Point[] = [];
  let next = 0;
  for (const { a, b } of chain) {
    const size = distance(a, b);
    for (; next < size; next += step) {
      samples.push([a[0] + ((b[0] - a[0]) * next) / size, a[1] + ((b[1] - a[1]) * next) / size]);
    }
    next -= size;
  }
  return samples;
}

/** Measures from a jutting corner to the nearest wall that faces it. */
function openingMeasurer(walls: Segment[]): (before: Point, corner: Point, after: Point) => number {
  const search = indexSegments(walls);
  return (before, corner, after) => {
    const [x, y] = corner;
    let opening = Infinity;
    for (const i of search(x - NARROW, y - NARROW, x + NARROW, y + NARROW)) {
      const { a, b } = walls[i];
      if (side(a, b, corner) <= 0) continue;
      const nearest = nearestOnSegment(corner, a, b);
      if (side(before, corner, nearest) > 0 && side(corner, after, nearest) > 0) {
        opening = Math.min(opening, distance(corner, nearest));
      }
    }
    return opening;
  };
}
