// Follows the sides of pixels. Points are pixel corners, as column and row.
import type { Point, Ring } from '../../geometry/shapes.ts';
import { forEachPainted, pixelAt, type Raster } from '../../paint/raster.ts';

/** East, north, west, south. */
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** For each heading: where a pixel's side starts if the pixel lies on its left. */
const STARTS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The sides that are still to be followed: per corner, the headings that leave it, as bits. */
class Sides {
  readonly leaving = new Map<number, number>();
  private readonly stride: number;

  constructor({ width }: Raster) {
    this.stride = width + 1;
  }

  add(column: number, row: number, heading: number): void {
    const corner = row * this.stride + column;
    this.leaving.set(corner, this.at(corner) | (1 << heading));
  }

  at(corner: number): number {
    return this.leaving.get(corner) ?? 0;
  }

  /** Uses a side up, and returns the corner at its end. */
  follow(corner: number, heading: number): number {
    this.leaving.set(corner, this.at(corner) & ~(1 << heading));
    return corner + STEPS[heading][1] * this.stride + STEPS[heading][0];
  }

  pointOf(corner: number): Point {
    return [corner % this.stride, Math.floor(corner / this.stride)];
  }
}

/** The sides with a higher pixel on their left that `differs` from the one on their right. Null if over `most`. */
function sidesWhere(
  raster: Raster,
  differs: (high: number, low: number) => boolean,
  most: number,
  bothWays: boolean,
): Sides | null {
  const sides = new Sides(raster);
  let count = 0;
  forEachPainted(raster, (column, row, value) => {
    for (let heading = 0; heading < 4 && count <= most; heading++) {
      const [east, north] = STEPS[heading];
      const beside = pixelAt(raster, column + north, row - east);
      if (beside >= value || !differs(value, beside)) continue;
      count++;
      const [x, y] = [column + STARTS[heading][0], row + STARTS[heading][1]];
      sides.add(x, y, heading);
      if (bothWays) sides.add(x + east, y + north, (heading + 2) % 4);
    }
  });
  return count > most ? null : sides;
}

const firstOf = (headings: number): number => 31 - Math.clz32(headings & -headings);

/** The outlines of the pixels from `least` up, anticlockwise round them. Pixels that meet at a corner are joined. */
export function outlinesOf(raster: Raster, least: number, most: number): Ring[] | null {
  const sides = sidesWhere(raster, (high, low) => high >= least && low < least, most, false);
  if (!sides) return null;
  const rings: Ring[] = [];
  const all = new Map(sides.leaving);
  for (const start of all.keys()) {
    while (sides.at(start) !== 0) {
      const ring: Ring = [];
      for (let [corner, heading] = [start, firstOf(sides.at(start))]; sides.at(corner) & (1 << heading);) {
        corner = sides.follow(corner, heading);
        const [headings, right] = [all.get(corner) ?? 0, (heading + 3) % 4];
        const next = headings & (1 << right) ? right : firstOf(headings);
        if (next !== heading) ring.push(sides.pointOf(corner));
        heading = next;
      }
      rings.push(ring);
    }
  }
  return rings;
}

/** The lines between pixels that differ, each from one end or fork to the next. */
export function bordersOf(
  raster: Raster,
  differs: (high: number, low: number) => boolean,
  most: number,
): Point[][] | null {
  const sides = sidesWhere(raster, differs, most, true);
  if (!sides) return null;
  const isTwo = (headings: number): boolean => [3, 5, 6, 9, 10, 12].includes(headings);
  const ends = new Set([...sides.leaving].flatMap(([corner, headings]) => (isTwo(headings) ? [] : [corner])));
  const lines: Point[][] = [];
  for (const start of [...ends, ...sides.leaving.keys()]) {
    while (sides.at(start) !== 0) {
      const line = [sides.pointOf(start)];
      let [corner, heading] = [start, firstOf(sides.at(start))];
      for (let done = false; !done;) {
        corner = sides.follow(corner, heading);
        sides.follow(corner, (heading + 2) % 4);
        done = corner === start || ends.has(corner);
        const next = done ? -1 : firstOf(sides.at(corner));
        if (next !== heading) line.push(sides.pointOf(corner));
        heading = next;
      }
      lines.push(line);
    }
  }
  return lines;
}
