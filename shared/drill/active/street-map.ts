// Where extras may walk: the whole site in squares of about a metre, which is far cheaper than its mesh.
import { solidsOf } from '../../city/walkable.ts';
import { boundsOf, distance } from '../../geometry/measure.ts';
import { band } from '../../geometry/regions.ts';
import { ringsOf, sidesOf, solid, type Bounds, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Placement } from '../../paint/raster.ts';
import { crossingsOf, firstBeyond, toPixels } from '../../paint/scan.ts';
import type { Site } from '../../project/site.ts';

/** In rising order of liking. */
export const Footing = { none: 0, road: 1, free: 2 } as const;

const UNVISITED = 3;

const MOST_SQUARES = 9_000_000;

/** Open ground that is less than this share of the largest piece is a yard, where nobody walks. */
const YARD = 0.1;

/** In stored coordinates. */
export class StreetMap implements Placement {
  readonly bounds: Bounds;
  readonly origin: Point;
  readonly cell: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly squares: Uint8Array;

  constructor(site: Site) {
    const [west, south, east, north] = (this.bounds = boundsOf(site.boundary));
    const cell = (this.cell = Math.max(1, Math.sqrt(((east - west) * (north - south)) / MOST_SQUARES)));
    // A rim of empty squares spares the search for yards any test of bounds.
    this.origin = [west - cell, south - cell];
    [this.columns, this.rows] = [east - west, north - south].map((metres) => Math.ceil(metres / cell) + 2);
    this.squares = new Uint8Array(this.columns * this.rows);

    this.cover(solid(site.boundary), (from, to) => this.squares.fill(UNVISITED, from, to));
    for (const shape of solidsOf(site)) this.block(shape);
    this.closeYards();
    this.pave(site, true);
    this.pave(site, false);
  }

  footingAt(x: number, y: number): number {
    return this.squares[this.squareAt(x, y)];
  }

  /** Square metres. */
  freeAreaIn([west, south, east, north]: Bounds): number {
    const { cell } = this;
    let count = 0;
    for (let y = south + cell / 2; y < north; y += cell) {
      for (let x = west + cell / 2; x < east; x += cell) if (this.footingAt(x, y) === Footing.free) count++;
    }
    return count * cell * cell;
  }

  /** Beyond the map, one of its rim. */
  private squareAt(x: number, y: number): number {
    const column = (x - this.origin[0]) / this.cell;
    const row = (y - this.origin[1]) / this.cell;
    const isOnIt = column >= 0 && row >= 0 && column < this.columns && row < this.rows;
    return isOnIt ? (row | 0) * this.columns + (column | 0) : 0;
  }

  /** Visits each run of squares whose centres lie in a polygon. */
  private cover(polygon: Polygon, visit: (from: number, to: number) => void): void {
    const { columns, rows } = this;
    const rings = ringsOf(polygon).map((ring) => ring.map((point) => toPixels(this, point)));
    const [, low, , high] = boundsOf(rings[0]);
    const first = Math.max(0, Math.floor(low));
    const sides = rings.flatMap((ring) => sidesOf(ring.map(([x, y]): Point => [x, y - first])));
    const columnAt = (x: number): number => Math.max(0, Math.min(columns, firstBeyond(x)));
    crossingsOf(sides, Math.max(0, Math.min(rows, Math.ceil(high)) - first)).forEach((xs, line) => {
      const start = (first + line) * columns;
      for (let i = 0; i < xs.length; i += 2) visit(start + columnAt(xs[i]), start + columnAt(xs[i + 1]));
    });
  }

  /** With every square that its outline passes, or thin walls would be lost. */
  private block(shape: Polygon): void {
    this.cover(shape, (from, to) => this.squares.fill(Footing.none, from, to));
    for (const [a, b] of ringsOf(shape).flatMap(sidesOf)) {
      const steps = Math.ceil((3 * distance(a, b)) / this.cell);
      for (let step = 0; step < steps; step++) {
        const share = step / steps;
        this.squares[this.squareAt(a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]))] =
          Footing.none;
      }
    }
  }

  private closeYards(): void {
    const { squares, columns } = this;
    const found = new Int32Array(squares.length);
    const pieces: Int32Array[] = [];
    let count = 0;
    const visit = (square: number): void => {
      if (squares[square] !== UNVISITED) return;
      squares[square] = Footing.free;
      found[count++] = square;
    };
    for (let seed = squares.indexOf(UNVISITED); seed >= 0; seed = squares.indexOf(UNVISITED, seed)) {
      const first = count;
      visit(seed);
      for (let i = first; i < count; i++) {
        visit(found[i] - 1);
        visit(found[i] + 1);
        visit(found[i] - columns);
        visit(found[i] + columns);
      }
      pieces.push(found.subarray(first, count));
    }
    const largest = pieces.reduce((most, { length }) => Math.max(most, length), 0);
    for (const piece of pieces) {
      if (piece.length < YARD * largest) for (const square of piece) squares[square] = Footing.none;
    }
  }

  /** Either the carriageways, or the pavements and crossings that lie over them. */
  private pave({ roads }: Site, carriageways: boolean): void {
    const { squares } = this;
    const footing = carriageways ? Footing.road : Footing.free;
    const shapes = roads.flatMap(({ kind, line, width }) =>
      (kind === 'road') === carriageways ? band(line, width) : [],
    );
    for (const shape of shapes) {
      this.cover(shape, (from, to) => {
        for (let square = from; square < to; square++)
          if (squares[square] !== Footing.none) squares[square] = footing;
      });
    }
  }
}
