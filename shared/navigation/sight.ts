// Who can see whom: people on two sides of a fence must not push or slow each other.
import { distance } from '../geometry/measure.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../geometry/shapes.ts';
import { groupInBuckets, type Buckets } from '../maths/buckets.ts';
import { sharedFloat64, sharedInt32 } from '../maths/memory.ts';

/** The real walls and the gates, filed under every grid cell from which they are within `range`. */
export interface Screens {
  /** x and y of both ends. A screen blocks the view from its left. */
  ends: Float64Array;
  /** The gate that a screen belongs to, or -1 for a wall. */
  gate: Int32Array;
  range: number;
  cellSize: number;
  columns: number;
  cells: Buckets;
  mostInCell: number;
}

const MOST_CELLS = 2_000_000;

/** For a site from (0, 0) to `size`. */
export function fileScreens(walkable: Polygon[], gates: Point[][], size: Point, range: number): Screens {
  const screens = walkable
    .flatMap(ringsOf)
    .flatMap(sidesOf)
    .map(([a, b]) => ({ a, b, gate: -1 }));
  gates.forEach((line, gate) => {
    for (const [a, b] of sidesOf(line).slice(0, -1)) screens.push({ a, b, gate }, { a: b, b: a, gate });
  });

  const cellSize = Math.max(3, Math.sqrt((size[0] * size[1]) / MOST_CELLS));
  const [columns, rows] = size.map((metres) => Math.floor(metres / cellSize) + 1);
  const cellOf = (metres: number, count: number): number =>
    Math.min(count - 1, Math.max(0, Math.floor(metres / cellSize)));
  const cells = groupInBuckets(columns * rows, (put) => {
    const lastIn = new Int32Array(columns * rows).fill(-1);
    screens.forEach(({ a, b }, screen) => {
      const steps = Math.max(1, Math.ceil(distance(a, b) / 2));
      const reach = range + 1;
      for (let step = 0; step <= steps; step++) {
        const x = a[0] + ((b[0] - a[0]) * step) / steps;
        const y = a[1] + ((b[1] - a[1]) * step) / steps;
        for (let row = cellOf(y - reach, rows); row <= cellOf(y + reach, rows); row++) {
          for (let column = cellOf(x - reach, columns); column <= cellOf(x + reach, columns); column++) {
            const cell = row * columns + column;
            if (lastIn[cell] !== screen) put(cell, screen);
            lastIn[cell] = screen;
          }
        }
      }
    });
  });

  const ends = sharedFloat64(4 * screens.length);
  const gate = sharedInt32(screens.length);
  screens.forEach((screen, i) => {
    ends.set([...screen.a, ...screen.b], 4 * i);
    gate[i] = screen.gate;
  });
  let mostInCell = 0;
  for (let cell = 0; cell < columns * rows; cell++)
    mostInCell = Math.max(mostInCell, cells.start[cell + 1] - cells.start[cell]);
  return { ends, gate, range, cellSize, columns, cells, mostInCell };
}

/** The view from one place at a time. */
export class View {
  /** The ends of the screens in range, relative to the viewer. */
  private readonly near: number[] = [];
  private used = 0;
  /** Per screen in range: its number, the offset to its nearest point, and that distance squared. */
  private readonly closest: number[] = [];

  constructor(
    private readonly screens: Screens,
    private readonly gateClosed: Uint8Array,
  ) {}

  /** Returns whether anything could block the view from here. */
  lookFrom(x: number, y: number): boolean {
    const { ends, gate, range, cellSize, columns, cells } = this.screens;
    const cell = Math.floor(y / cellSize) * columns + Math.floor(x / cellSize);
    const { near, closest } = this;
    let used = 0;
    for (let i = cells.start[cell]; i < cells.start[cell + 1]; i++) {
      const screen = cells.items[i];
      if (gate[screen] >= 0 && this.gateClosed[gate[screen]] === 0) continue;
      const ax = ends[4 * screen] - x;
      const ay = ends[4 * screen + 1] - y;
      const bx = ends[4 * screen + 2] - x;
      const by = ends[4 * screen + 3] - y;
      const left = ax * by - ay * bx;
      if (left <= 0 || left * left > range * range * ((bx - ax) * (bx - ax) + (by - ay) * (by - ay)))
        continue;
      const along = -(ax * (bx - ax) + ay * (by - ay)) / ((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
      const share = along < 0 ? 0 : along > 1 ? 1 : along;
      const offsetX = ax + share * (bx - ax);
      const offsetY = ay + share * (by - ay);
      if (offsetX * offsetX + offsetY * offsetY > range * range) continue;
      closest[used] = screen;
      closest[used + 1] = offsetX;
      closest[used + 2] = offsetY;
      closest[used + 3] = offsetX * offsetX + offsetY * offsetY;
      near[used++] = ax;
      near[used++] = ay;
      near[used++] = bx;
      near[used++] = by;
    }
    this.used = used;
    return used > 0;
  }

  /** Writes the nearest screen within `reach`, then the nearest on the opposite side; -1 where there is none. */
  flanks(reach: number, into: Int32Array, at: number): void {
    const { closest, used } = this;
    let first = -1;
    for (let side = 0; side < 2; side++) {
      let best = -1;
      let least = reach * reach;
      for (let i = 0; i < used; i += 4) {
        if (closest[i + 3] >= least) continue;
        if (first >= 0 && closest[i + 1] * closest[first + 1] + closest[i + 2] * closest[first + 2] >= 0)
          continue;
        best = i;
        least = closest[i + 3];
      }
      into[at + side] = best < 0 ? -1 : closest[best];
      first = best;
    }
  }

  /** Whether the point at this offset from the viewer is in sight. */
  sees(dx: number, dy: number): boolean {
    const near = this.near;
    for (let i = 0; i < this.used; i += 4) {
      const ax = near[i];
      const ay = near[i + 1];
      const bx = near[i + 2];
      const by = near[i + 3];
      const behind = (bx - ax) * (dy - ay) - (by - ay) * (dx - ax) < 0;
      if (behind && ax * dy - ay * dx >= 0 && dx * by - dy * bx >= 0) return false;
    }
    return true;
  }
}
