import type { Bounds, Point } from '../../geometry/shapes.ts';

/** Millimetres between the points of each level. Every level contains the points of the next. */
export const SPACINGS = [250, 500, 1000, 2000, 4000, 8000, 16_000, 32_000];

const COARSEST = SPACINGS.length - 1;

/** Rows are this share of the spacing apart, which makes the triangles equilateral. */
const ROW_SHARE = 0.868;

/** Keeps rows and columns positive just outside the site. */
const MARGIN = 32;

/** Nested triangular lattices. The coarsest covers the site; finer ones exist only where asked for. */
export class Lattice {
  /** Per level: the points of the site's first lattice, which all later ones share; and those gained since. */
  private readonly first: Set<number>[];
  private readonly gained: Set<number>[];
  private readonly isFirst: boolean;
  private readonly strides: number[];

  /** For a site from (0, 0) to (`width`, `height`). It starts with the points of an `earlier` one of that site. */
  constructor(
    readonly width: number,
    readonly height: number,
    earlier?: Lattice,
  ) {
    this.isFirst = earlier === undefined;
    this.first = earlier?.first ?? SPACINGS.map(() => new Set());
    this.gained = SPACINGS.map((_, level) => new Set(earlier?.gained[level]));
    this.strides = SPACINGS.map((spacing) => Math.ceil(width / spacing) + 2 * MARGIN);
    this.cover(SPACINGS[COARSEST]);
  }

  /** Adds, all over the site, the points of every level down to this many millimetres. */
  cover(finest: number): void {
    for (let level = COARSEST; level >= 0 && SPACINGS[level] >= finest; level--) {
      for (let row = -2; row <= this.height / rowHeight(level) + 2; row++) {
        for (let column = -2; column <= this.width / SPACINGS[level] + 2; column++) {
          this.add(level, this.key(level, column, row));
        }
      }
    }
  }

  /** Adds the points of one level that lie within `radius` of a place. */
  refine(level: number, [x, y]: Point, radius: number): void {
    const spacing = SPACINGS[level];
    const rise = rowHeight(level);
    for (let row = Math.ceil((y - radius) / rise); row * rise <= y + radius; row++) {
      const dy = row * rise - y;
      const half = Math.sqrt(Math.max(0, radius * radius - dy * dy));
      const shift = (row & 1) / 2;
      const last = (x + half) / spacing - shift;
      for (let column = Math.ceil((x - half) / spacing - shift); column <= last; column++) {
        this.add(level, this.key(level, column, row));
      }
    }
  }

  /** The spacing of the finest level that is present at a place. */
  spacingAt([x, y]: Point): number {
    for (let level = 0; level < COARSEST; level++) {
      const row = Math.round(y / rowHeight(level));
      const column = Math.round(x / SPACINGS[level] - (row & 1) / 2);
      const key = this.key(level, column, row);
      if (this.first[level].has(key) || this.gained[level].has(key)) return SPACINGS[level];
    }
    return SPACINGS[COARSEST];
  }

  /** Visits each point once. A place that is refined to one level must be refined to all coarser ones. */
  forEachPoint(visit: (point: Point) => void): void {
    this.first.forEach((keys, level) => {
      for (const key of [...keys, ...this.gained[level]]) {
        const row = Math.floor(key / this.strides[level]) - MARGIN;
        const column = (key % this.strides[level]) - MARGIN;
        const alsoCoarser = level < COARSEST && (row & 1) === 0 && (column & 1) === ((row >> 1) & 1);
        if (!alsoCoarser) visit(this.pointOf(level, key));
      }
    });
  }

  /** The surroundings of each point that it has gained since it was made from `earlier`. */
  gainsOver(earlier: Lattice): Bounds[] {
    return this.gained.flatMap((keys, level) =>
      [...keys].slice(earlier.gained[level].size).map((key): Bounds => {
        const [[x, y], reach] = [this.pointOf(level, key), SPACINGS[level]];
        return [x - reach, y - reach, x + reach, y + reach];
      }),
    );
  }

  private add(level: number, key: number): void {
    if (this.isFirst) this.first[level].add(key);
    else if (!this.first[level].has(key)) this.gained[level].add(key);
  }

  private pointOf(level: number, key: number): Point {
    const row = Math.floor(key / this.strides[level]) - MARGIN;
    const column = (key % this.strides[level]) - MARGIN;
    return [(column + (row & 1) / 2) * SPACINGS[level], row * rowHeight(level)];
  }

  private key(level: number, column: number, row: number): number {
    return (row + MARGIN) * this.strides[level] + column + MARGIN;
  }
}

const rowHeight = (level: number): number => Math.round(SPACINGS[0] * ROW_SHARE) << level;
