import type { Point } from '../../geometry/shapes.ts';
import { indexInTile, TILE, tileIndex, WHITE, type Size } from '../raster.ts';
import { firstBeyond } from '../scan.ts';

/** Pixels. A line of this radius covers every pixel that it passes through, so it has no gaps. */
const THINNEST = Math.SQRT1_2;

/**
 * How fully a gesture covers each pixel, from 0 to `WHITE`. It keeps the most that any part gave, so the
 * pace of the pointer does not matter. Lengths are in pixels.
 */
export class Coverage {
  readonly tiles = new Map<number, Uint16Array>();
  /** The tiles that have gained since this was last emptied. */
  readonly touched = new Set<number>();
  private readonly size: Size;

  constructor(size: Size) {
    this.size = size;
  }

  /** Covers the columns from `start` up to but not including `end`. */
  span(row: number, start: number, end: number): void {
    const stop = Math.min(end, this.size.width);
    for (let column = Math.max(0, start); column < stop;) {
      const count = Math.min(stop - column, TILE - (column % TILE));
      const at = indexInTile(column, row);
      this.tileAt(column, row).fill(WHITE, at, at + count);
      column += count;
    }
  }

  /** Covers what lies within `radius` of a segment. The outer `softness` (0 to 1) of the radius fades. */
  line(from: Point, to: Point, radius: number, softness: number): void {
    const outer = Math.max(radius, THINNEST);
    const inner = Math.max(radius * (1 - softness), THINNEST);
    const [ax, ay] = from;
    const [dx, dy] = [to[0] - ax, to[1] - ay];
    const inverse = 1 / (dx * dx + dy * dy || 1);
    const top = Math.min(this.size.height - 1, Math.floor(Math.max(ay, ay + dy) + outer));
    for (let row = Math.max(0, firstBeyond(Math.min(ay, ay + dy) - outer)); row <= top; row++) {
      const y = row + 0.5 - ay;
      // Only the stretch of the segment within `outer` of this row can reach it.
      const [low, high] = dy === 0 ? [0, dx] : [share((y - outer) / dy) * dx, share((y + outer) / dy) * dx];
      const last = Math.min(this.size.width - 1, Math.floor(ax + Math.max(low, high) + outer));
      let tile: Uint16Array | null = null;
      for (
        let column = Math.max(0, firstBeyond(ax + Math.min(low, high) - outer));
        column <= last;
        column++
      ) {
        if (column % TILE === 0) tile = null;
        const x = column + 0.5 - ax;
        const along = share((x * dx + y * dy) * inverse);
        const offX = x - along * dx;
        const offY = y - along * dy;
        const away = Math.sqrt(offX * offX + offY * offY);
        if (away > outer) continue;
        const t = away <= inner ? 1 : (outer - away) / (outer - inner);
        const cover = Math.round(WHITE * t * t * (3 - 2 * t));
        tile ??= this.tileAt(column, row);
        const at = indexInTile(column, row);
        if (cover > tile[at]) tile[at] = cover;
      }
    }
  }

  private tileAt(column: number, row: number): Uint16Array {
    const index = tileIndex(this.size.width, column, row);
    this.touched.add(index);
    let tile = this.tiles.get(index);
    if (!tile) this.tiles.set(index, (tile = new Uint16Array(TILE * TILE)));
    return tile;
  }
}

const share = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);
