import { distance } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import { MM, type Segment } from './segments.ts';

const LEAST_SIDE = 8 * MM;
const MOST_ALONG = 512;

/** The squares of a site in which its mesh is to be made anew. In millimetres. */
export class Scope {
  private readonly side: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly marked: Uint8Array;
  /** Per corner of a square: how many are marked to its south-west. */
  private readonly sums: Int32Array;

  /** Round all that is marked. Most questions end here. */
  private readonly bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];

  /** It holds the boxes, and all within `margin` of the segments. */
  constructor(width: number, height: number, boxes: Bounds[], segments: Segment[], margin: number) {
    this.side = Math.max(LEAST_SIDE, Math.ceil(Math.max(width, height) / MOST_ALONG));
    const columns = (this.columns = Math.floor(width / this.side) + 1);
    const rows = (this.rows = Math.floor(height / this.side) + 1);
    const marked = (this.marked = new Uint8Array(columns * rows));
    for (const box of boxes) this.mark(...box);
    for (const { a, b } of segments) {
      const steps = Math.ceil(distance(a, b) / margin);
      for (let step = 0; step <= steps; step++) {
        const x = a[0] + ((b[0] - a[0]) * step) / steps;
        const y = a[1] + ((b[1] - a[1]) * step) / steps;
        this.mark(x - margin, y - margin, x + margin, y + margin);
      }
    }
    const sums = (this.sums = new Int32Array((columns + 1) * (rows + 1)));
    for (let row = 0; row < rows; row++) {
      for (let column = 0, inRow = 0; column < columns; column++) {
        inRow += marked[row * columns + column];
        sums[(row + 1) * (columns + 1) + column + 1] = sums[row * (columns + 1) + column + 1] + inRow;
      }
    }
  }

  /** Of the whole site. */
  get share(): number {
    return this.sums[this.sums.length - 1] / this.marked.length;
  }

  /** A bit for each side on which a point lies beyond all that is marked. */
  sidesBeyond(point: Point): number {
    const { bounds } = this;
    return (
      Number(point[0] < bounds[0]) |
      (Number(point[1] < bounds[1]) << 1) |
      (Number(point[0] > bounds[2]) << 2) |
      (Number(point[1] > bounds[3]) << 3)
    );
  }

  holds(point: Point): boolean {
    return this.touches(point[0], point[1], point[0], point[1]);
  }

  touches(minX: number, minY: number, maxX: number, maxY: number): boolean {
    const { side, columns, rows, sums, bounds } = this;
    if (maxX < bounds[0] || maxY < bounds[1] || minX > bounds[2] || minY > bounds[3]) return false;
    const west = Math.max(0, Math.floor(minX / side));
    const east = Math.min(columns, Math.floor(maxX / side) + 1);
    const south = (columns + 1) * Math.max(0, Math.floor(minY / side));
    const north = (columns + 1) * Math.min(rows, Math.floor(maxY / side) + 1);
    if (west >= east || south >= north) return false;
    return sums[north + east] - sums[north + west] > sums[south + east] - sums[south + west];
  }

  private mark(minX: number, minY: number, maxX: number, maxY: number): void {
    const { side, columns, rows, bounds } = this;
    bounds[0] = Math.min(bounds[0], minX - side);
    bounds[1] = Math.min(bounds[1], minY - side);
    bounds[2] = Math.max(bounds[2], maxX + side);
    bounds[3] = Math.max(bounds[3], maxY + side);
    const west = Math.max(0, Math.floor(minX / side));
    const east = Math.min(columns, Math.floor(maxX / side) + 1);
    for (let row = Math.max(0, Math.floor(minY / side)); row < rows && row * side <= maxY; row++) {
      if (west < east) this.marked.fill(1, row * columns + west, row * columns + east);
    }
  }
}
