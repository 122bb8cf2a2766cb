import type { Point } from '../../geometry/shapes.ts';

/** Metres between the centres of people who are put on the ground: at most about 7 persons/m². */
export const START_SPACING = 0.4;

const CELL = 2 * START_SPACING;

/** Remembers where people stand, to keep the next ones clear of them. */
export class Occupancy {
  private readonly lastIn = new Map<number, number>();
  private readonly previous: number[] = [];
  private readonly xs: number[] = [];
  private readonly ys: number[] = [];
  private readonly columns: number;

  /** For a site from (0, 0) to `size`. */
  constructor(size: Point) {
    this.columns = Math.ceil(size[0] / CELL) + 2;
  }

  /** Whether nobody stands within `spacing`, which is at most `START_SPACING`. */
  isFree(x: number, y: number, spacing = START_SPACING): boolean {
    const corner = this.cellAt(x - START_SPACING, y - START_SPACING);
    for (let k = 0; k < 4; k++) {
      const cell = corner + (k & 1) + (k >> 1) * this.columns;
      for (let i = this.lastIn.get(cell) ?? -1; i >= 0; i = this.previous[i]) {
        const dx = this.xs[i] - x;
        const dy = this.ys[i] - y;
        if (dx * dx + dy * dy < spacing * spacing - 1e-9) return false;
      }
    }
    return true;
  }

  add(x: number, y: number): void {
    const cell = this.cellAt(x, y);
    this.previous.push(this.lastIn.get(cell) ?? -1);
    this.lastIn.set(cell, this.xs.length);
    this.xs.push(x);
    this.ys.push(y);
  }

  /** Forgets the `count` people who were added last. */
  takeBack(count: number): void {
    for (let i = this.xs.length - 1; count > 0; i--, count--) {
      this.lastIn.set(this.cellAt(this.xs[i], this.ys[i]), this.previous[i]);
      this.previous.length = this.xs.length = this.ys.length = i;
    }
  }

  private cellAt(x: number, y: number): number {
    return Math.floor(y / CELL) * this.columns + Math.floor(x / CELL);
  }
}
