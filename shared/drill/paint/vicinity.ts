// A coarse map of where some layers have paint. It stays in the processor's cache, as their pictures would not.
import { TILE, tileCorner } from '../../paint/raster.ts';
import type { SiteFrame } from '../ground/frame.ts';
import type { Coat } from './coats.ts';

const MOST_SQUARES = 4_000_000;

/** Metres that cover rounding. */
const SLACK = 0.001;

/** In the drill's coordinates. */
export class Vicinity {
  private readonly perMetre: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly marked: Uint8Array;
  private coats = 0;

  constructor(private readonly frame: SiteFrame) {
    const [width, height] = frame.size;
    this.perMetre = Math.min(1, Math.sqrt(MOST_SQUARES / (width * height)));
    this.columns = Math.floor(width * this.perMetre) + 1;
    this.rows = Math.floor(height * this.perMetre) + 1;
    this.marked = new Uint8Array(this.columns * this.rows);
  }

  /** Takes in all within `margin` metres of a coat's paint. Returns its bit, which it shares if there are many. */
  add({ layer, raster }: Coat, margin: number): number {
    const bit = 1 << (this.coats++ % 8);
    const { cell } = layer;
    const origin = this.frame.local(layer.origin);
    raster.tiles.forEach((tile, index) => {
      if (!tile) return;
      const [column, row] = tileCorner(raster.width, index);
      const [west, south] = [origin[0] + column * cell, origin[1] + row * cell];
      for (let i = 0; i < tile.length; i++) {
        if (tile[i] === 0) continue;
        const first = i;
        while ((i + 1) % TILE !== 0 && tile[i + 1] !== 0) i++;
        const y = south + Math.floor(i / TILE) * cell;
        this.mark(
          west + (first % TILE) * cell,
          y,
          west + ((i % TILE) + 1) * cell,
          y + cell,
          margin + SLACK,
          bit,
        );
      }
    });
    return bit;
  }

  /** The bits of the coats near a point of the site, and perhaps of some a little farther off. */
  at(x: number, y: number): number {
    return this.marked[((y * this.perMetre) | 0) * this.columns + ((x * this.perMetre) | 0)];
  }

  private mark(minX: number, minY: number, maxX: number, maxY: number, margin: number, bit: number): void {
    const { perMetre, columns, rows, marked } = this;
    const west = Math.max(0, Math.floor((minX - margin) * perMetre));
    const east = Math.min(columns - 1, Math.floor((maxX + margin) * perMetre));
    const north = Math.min(rows - 1, Math.floor((maxY + margin) * perMetre));
    for (let row = Math.max(0, Math.floor((minY - margin) * perMetre)); row <= north; row++) {
      for (let column = west; column <= east; column++) marked[row * columns + column] |= bit;
    }
  }
}
