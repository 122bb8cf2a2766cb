import type { Point } from '../../geometry/shapes.ts';
import { Pen } from '../pen.ts';
import type { Sink, Spool } from '../types.ts';

export const PER_METRE = 1000;

/** Metres over which the turn and scale between two grids are measured. */
const STEP = 100;

/** CityJSON's list of vertices, in whole millimetres from `translate`. */
export class Vertices {
  readonly translate: Point;
  private readonly toMap: (point: Point) => Point;
  private readonly spool: Spool;
  private readonly pen: Pen;
  private readonly least = [Infinity, Infinity, Infinity];
  private readonly most = [-Infinity, -Infinity, -Infinity];
  private count = 0;

  constructor(spool: Spool, toMap: (point: Point) => Point, middle: Point) {
    const [x, y] = toMap(middle);
    this.translate = [Math.round(x), Math.round(y)];
    this.toMap = toMap;
    this.spool = spool;
    this.pen = new Pen(spool);
  }

  /** Numbers the corners of one object, which are measured from `origin`. Equal corners share a number. */
  around(origin: Point): (x: number, y: number, z: number) => number {
    const [[x0, y0], east, north] = [
      [0, 0],
      [STEP, 0],
      [0, STEP],
    ].map(([x, y]) => this.toMap([origin[0] + x, origin[1] + y]));
    const [xx, xy, yx, yy] = [east[0] - x0, east[1] - y0, north[0] - x0, north[1] - y0].map(
      (metres) => metres / STEP,
    );
    const [dx, dy] = [x0 - this.translate[0], y0 - this.translate[1]];
    const buckets = new Map<number, number[]>();
    return (x, y, z) => {
      const i = Math.round((dx + xx * x + yx * y) * PER_METRE);
      const j = Math.round((dy + xy * x + yy * y) * PER_METRE);
      const k = Math.round(z * PER_METRE);
      // Small whole numbers make fast keys. Each bucket lists i, j, k and number of the corners under its key.
      const key = (Math.imul(i, 73856093) ^ Math.imul(j, 19349663) ^ Math.imul(k, 83492791)) & 0x3fffffff;
      const known = buckets.get(key);
      for (let at = 0; known && at < known.length; at += 4) {
        if (known[at] === i && known[at + 1] === j && known[at + 2] === k) return known[at + 3];
      }
      if (known) known.push(i, j, k, this.count);
      else buckets.set(key, [i, j, k, this.count]);
      return this.append([i, j, k]);
    };
  }

  /** Least x, y and z, then greatest. Undefined without vertices. */
  extent(): number[] | undefined {
    const offsets = [...this.translate, 0];
    const inMetres = (value: number, axis: number): number => (value + offsets[axis] * PER_METRE) / PER_METRE;
    return this.count > 0 ? [...this.least.map(inMetres), ...this.most.map(inMetres)] : undefined;
  }

  emptyInto(sink: Sink): void {
    this.pen.flush();
    this.spool.emptyInto(sink);
  }

  private append(corner: number[]): number {
    this.pen.word(this.count > 0 ? ',[' : '[');
    for (let axis = 0; axis < 3; axis++) {
      this.pen.number(corner[axis]).word(axis < 2 ? ',' : ']');
      this.least[axis] = Math.min(this.least[axis], corner[axis]);
      this.most[axis] = Math.max(this.most[axis], corner[axis]);
    }
    return this.count++;
  }
}
