import { triangulate } from '../../city/massing/triangulate.ts';
import { distance, polygonArea, polygonContains, signedArea } from '../../geometry/measure.ts';
import type { Point, Polygon } from '../../geometry/shapes.ts';
import { sumOf } from '../../maths/numbers.ts';
import { createCutter, cutSquare, type Cut } from './cutter.ts';

/** Metres. */
export const CELL = 0.5;
export const NO_PATCH = -1;

const TILE_BITS = 4;
const TILE_CELLS = 1 << TILE_BITS;
/** m². Smaller pieces are what rounding leaves along a wall. */
const SLIVER = 1e-3;

interface Piece {
  shape: Polygon;
  area: number;
  middle: Point;
}

/** The centre of gravity, or for a bent piece that of its largest triangle. */
function middleOf(shape: Polygon): Point {
  const { corners, triangles } = triangulate(shape, [0, 0]);
  const parts = Array.from({ length: triangles.length / 3 }, (_, i) => {
    const ring = triangles.slice(3 * i, 3 * i + 3).map((at): Point => [corners[2 * at], corners[2 * at + 1]]);
    const centre = [0, 1].map((axis) => sumOf(ring.map((point) => point[axis])) / 3) as Point;
    return { centre, area: Math.abs(signedArea(ring)) };
  }).toSorted((a, b) => b.area - a.area);
  const whole = sumOf(parts.map(({ area }) => area));
  const [x, y] = [0, 1].map((axis) => sumOf(parts.map(({ centre, area }) => centre[axis] * area)) / whole);
  return polygonContains(shape, x, y) ? [x, y] : (parts.at(0)?.centre ?? shape.outline[0]);
}

/** Numbers the pieces into which walls cut a grid. Tiles are cut when first asked for, so empty ground is free. */
export class Patches {
  readonly column: number[] = [];
  readonly row: number[] = [];
  /** Null for a whole square. */
  readonly pieces: (Piece | null)[] = [];
  /** Per cell of a tile, its first patch; and one more entry, so that every cell has an end. */
  private readonly tiles = new Map<number, Int32Array>();
  private readonly cutTile: ReturnType<typeof createCutter>;

  constructor(ground: Polygon[]) {
    this.cutTile = createCutter(ground);
  }

  get count(): number {
    return this.column.length;
  }

  areaOf(patch: number): number {
    return this.pieces[patch]?.area ?? CELL * CELL;
  }

  middleOf(patch: number): Point {
    return this.pieces[patch]?.middle ?? [(this.column[patch] + 0.5) * CELL, (this.row[patch] + 0.5) * CELL];
  }

  /** Adds the patches of one cell to `found`. */
  collect(column: number, row: number, found: number[]): void {
    const starts = this.tileOf(column, row);
    const cell = cellInTile(column, row);
    for (let patch = starts[cell]; patch < starts[cell + 1]; patch++) found.push(patch);
  }

  /** The patch that holds a point, or else the nearest in its cell. */
  at(x: number, y: number): number {
    const column = Math.floor(x / CELL);
    const row = Math.floor(y / CELL);
    const starts = this.tileOf(column, row);
    const cell = cellInTile(column, row);
    if (starts[cell + 1] - starts[cell] === 1) return starts[cell];
    let nearest = NO_PATCH;
    let least = Infinity;
    for (let patch = starts[cell]; patch < starts[cell + 1]; patch++) {
      const { shape, middle } = this.pieces[patch] as Piece;
      const metres = polygonContains(shape, x, y) ? -1 : distance(middle, [x, y]);
      if (metres < least) [nearest, least] = [patch, metres];
    }
    return nearest;
  }

  private tileOf(column: number, row: number): Int32Array {
    // Unique over 250 km, and small enough to be a fast key.
    const key = (((column >> TILE_BITS) & 0x7fff) << 15) | ((row >> TILE_BITS) & 0x7fff);
    let starts = this.tiles.get(key);
    if (!starts) this.tiles.set(key, (starts = this.layTile(column & -TILE_CELLS, row & -TILE_CELLS)));
    return starts;
  }

  private layTile(firstColumn: number, firstRow: number): Int32Array {
    const cells = Array.from({ length: TILE_CELLS ** 2 }, (): Cut => 'whole');
    function divide(ground: Cut, column: number, row: number, size: number): void {
      if (ground === 'whole') return;
      if (size === 1) return void (cells[cellInTile(column, row)] = ground);
      const half = size / 2;
      for (const x of [column, column + half])
        for (const y of [row, row + half])
          divide(cutSquare(ground, x * CELL, y * CELL, half * CELL), x, y, half);
    }
    const tile = this.cutTile(firstColumn * CELL, firstRow * CELL, TILE_CELLS * CELL);
    divide(tile, firstColumn, firstRow, TILE_CELLS);

    const starts = new Int32Array(cells.length + 1).fill(this.count);
    cells.forEach((cut, cell) => {
      for (const shape of cut === 'whole' ? [null] : cut.filter((piece) => polygonArea(piece) > SLIVER)) {
        this.pieces.push(shape && { shape, area: polygonArea(shape), middle: middleOf(shape) });
        this.row.push(firstRow + (cell >> TILE_BITS));
        this.column.push(firstColumn + (cell % TILE_CELLS));
      }
      starts[cell + 1] = this.count;
    });
    return starts;
  }
}

const cellInTile = (column: number, row: number): number =>
  ((row & (TILE_CELLS - 1)) << TILE_BITS) | (column & (TILE_CELLS - 1));
