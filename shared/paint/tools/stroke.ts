import type { Point } from '../../geometry/shapes.ts';
import { blankTile, WHITE, type Placement, type Raster, type Tile } from '../raster.ts';
import { toPixels } from '../scan.ts';
import { Coverage } from './coverage.ts';

/** A raster where it lies. */
export interface Canvas extends Placement {
  raster: Raster;
}

export interface Ink {
  /** The pixel that is laid down. 0 erases. */
  value: number;
  /** How far a scalar pixel goes towards `value`, from 0 to 1. All the way, if left out. */
  pressure?: number;
}

export interface Nib {
  /** Metres across. */
  size: number;
  /** The share of the radius that fades. A colour cannot fade, and ends half way. */
  softness: number;
}

function blend({ form }: Raster, under: Tile | null, cover: Uint16Array, { value, pressure = 1 }: Ink): Tile {
  const tile = under?.slice() ?? blankTile(form);
  for (let i = 0; i < cover.length; i++) {
    if (cover[i] === 0) continue;
    if (form === 'scalar') tile[i] = Math.round(tile[i] + ((value - tile[i]) * cover[i] * pressure) / WHITE);
    else if (2 * cover[i] > WHITE) tile[i] = value;
  }
  return tile;
}

function isWhole(cover: Uint16Array): boolean {
  const pairs = new Int32Array(cover.buffer);
  for (let i = 0; i < pairs.length; i++) if (pairs[i] !== -1) return false;
  return true;
}

function same(a: Tile, b: Tile): boolean {
  if (a === b) return true;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** One gesture with one ink. The canvas is left as it was. */
export class Stroke {
  readonly coverage: Coverage;
  private readonly canvas: Canvas;
  private readonly ink: Ink;
  /** What a tile that is all bare, or all ink, is replaced by, so that large areas take no memory. */
  private readonly plain: { bare: Tile; inked: Tile };
  private latest: Raster;

  constructor(canvas: Canvas, ink: Ink) {
    const { raster } = canvas;
    this.canvas = canvas;
    this.ink = ink;
    this.coverage = new Coverage(raster);
    this.plain = { bare: blankTile(raster.form), inked: blankTile(raster.form).fill(ink.value) };
    this.latest = raster;
  }

  /** In stored coordinates. With both ends alike, it is a dab. */
  line(from: Point, to: Point, { size, softness }: Nib): void {
    const { canvas } = this;
    this.coverage.line(toPixels(canvas, from), toPixels(canvas, to), size / 2 / canvas.cell, softness);
  }

  /** The picture so far. It is the canvas's own raster until a pixel changes. */
  raster(): Raster {
    const { coverage, plain, latest, ink } = this;
    const base = this.canvas.raster;
    const isOpaque = base.form === 'colour' || (ink.pressure ?? 1) === 1;
    let tiles: (Tile | null)[] | undefined;
    for (const index of coverage.touched) {
      const cover = coverage.tiles.get(index);
      if (!cover) continue;
      const tile = isOpaque && isWhole(cover) ? plain.inked : blend(base, base.tiles[index], cover, ink);
      if (same(tile, latest.tiles[index] ?? plain.bare)) continue;
      tiles ??= [...latest.tiles];
      tiles[index] = same(tile, plain.bare) ? null : same(tile, plain.inked) ? plain.inked : tile;
    }
    coverage.touched.clear();
    if (tiles) this.latest = { ...base, tiles };
    return this.latest;
  }
}
