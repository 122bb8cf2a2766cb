// How high the screens rise round one eye, by direction and distance. Directions are wedges through the sides
// of a square, and distance is the larger of |x| and |y|: within a wedge it is linear along any straight side.
import type { Screen } from './occluders.ts';

const PER_SIDE = 128;
const WEDGES = 4 * PER_SIDE;

/** Metres. Screens that are farther off are left out. */
const RANGE = 2000;

/** Metres. A box this near may hold the eye. */
const TOO_NEAR = 1;

/** Metres at which each band of distance ends. */
const BAND_ENDS = [0];
while (BAND_ENDS.at(-1)! < RANGE) BAND_ENDS.push(Math.ceil(1.09 * BAND_ENDS.at(-1)! + 2));
const BANDS = BAND_ENDS.length;

/** By whole metres, the last band that has ended. */
const BAND_WITHIN = Uint8Array.from({ length: RANGE + 1 }, (_, metres) =>
  BAND_ENDS.findLastIndex((end) => end <= metres),
);

const bandWithin = (metres: number): number => BAND_WITHIN[metres < RANGE ? metres | 0 : RANGE];

/** Quicker than `Math.max`, which must mind NaN and the sign of zero. */
const larger = (a: number, b: number): number => (a > b ? a : b);

/** Rises anticlockwise from 0 to `WEDGES`, starting in the south-east. */
function bearing(x: number, y: number): number {
  const turn = Math.abs(x) >= Math.abs(y) ? y / x + (x > 0 ? 1 : 5) : -x / y + (y > 0 ? 3 : 7);
  return (turn * PER_SIDE) / 2;
}

/** x, y at distance 1 along the first edge of each wedge. */
const EDGES = new Float64Array(2 * WEDGES);
for (let i = 0; i < PER_SIDE; i++) {
  const along = (2 * i) / PER_SIDE - 1;
  for (const [side, edge] of [
    [1, along],
    [-along, 1],
    [-1, -along],
    [along, -1],
  ].entries()) {
    EDGES.set(edge, 2 * (side * PER_SIDE + i));
  }
}

export class Horizon {
  /** For each band and wedge, the slope below which every ray has been stopped by the band's end. */
  private readonly slopes = new Float32Array(BANDS * WEDGES);
  private readonly firstInBand = new Int32Array(BANDS);
  private next = new Int32Array(0);
  /** What closes each wedge in a band that is yet to come, and for each band the wedges that have that. */
  private readonly closings = new Float32Array(BANDS * WEDGES).fill(-Infinity);
  private readonly closed = new Int16Array(BANDS * WEDGES);
  private readonly closedCounts = new Int32Array(BANDS);
  /** Where the band in hand starts among the slopes. */
  private row = 0;
  private x = 0;
  private y = 0;
  private z = 0;
  /** Of the box last aimed at. */
  nearest = 0;
  private farthest = 0;
  private firstWedge = 0;
  private lastWedge = 0;

  /** Works outwards, so that most screens are found hidden and never traced. */
  build(screens: readonly Screen[], x: number, y: number, z: number): void {
    [this.x, this.y, this.z] = [x, y, z];
    if (this.next.length < screens.length) this.next = new Int32Array(screens.length);
    const { slopes, firstInBand, next } = this;
    slopes.fill(-Infinity, 0, WEDGES);
    this.row = 0;
    firstInBand.fill(-1);
    for (let i = 0; i < screens.length; i++) {
      const { bounds } = screens[i];
      const nearest = Math.max(0, bounds[0] - x, x - bounds[2], bounds[1] - y, y - bounds[3]);
      if (nearest >= RANGE) continue;
      next[i] = firstInBand[bandWithin(nearest)];
      firstInBand[bandWithin(nearest)] = i;
    }
    for (let band = 0; band < BANDS; band++) {
      if (band > 0) this.enter(band);
      for (let i = firstInBand[band]; i >= 0; i = next[i]) {
        const { bounds, height } = screens[i];
        if (!this.hides(bounds[0], bounds[1], bounds[2], bounds[3], height)) this.trace(screens[i]);
      }
    }
  }

  /** Whether every ray from the eye to this box, which stands on the ground, meets a screen first. */
  hides(minX: number, minY: number, maxX: number, maxY: number, top: number): boolean {
    this.aim(minX, minY, maxX, maxY);
    return this.hidesTarget(top);
  }

  /** Sets the box that the next two ask about. */
  aim(minX: number, minY: number, maxX: number, maxY: number): void {
    const west = minX - this.x;
    const east = maxX - this.x;
    const south = minY - this.y;
    const north = maxY - this.y;
    this.nearest = larger(larger(0, larger(west, -east)), larger(south, -north));
    this.farthest = larger(larger(-west, east), larger(-south, north));
    if (this.nearest < TOO_NEAR) return;
    // The two corners that bound the box as the eye sees it.
    const first = bearing(
      south > 0 || (north >= 0 && east < 0) ? east : west,
      east < 0 || (west <= 0 && north < 0) ? north : south,
    );
    const last = bearing(
      south > 0 || (north >= 0 && west > 0) ? west : east,
      west > 0 || (east >= 0 && north < 0) ? north : south,
    );
    this.firstWedge = first | 0;
    this.lastWedge = (last | 0) + (last < first ? WEDGES : 0);
  }

  hidesTarget(top: number): boolean {
    if (this.nearest < TOO_NEAR) return false;
    const rise = top - this.z;
    const steepest = rise / (rise > 0 ? this.nearest : this.farthest);
    const row = bandWithin(this.nearest) * WEDGES;
    for (let wedge = this.firstWedge; wedge <= this.lastWedge; wedge++) {
      if (this.slopes[row + (wedge & (WEDGES - 1))] <= steepest) return false;
    }
    return true;
  }

  /** Whether nothing before the box or in it could hide any part of it up to `top`, so that none is worth asking about. */
  showsTarget(top: number): boolean {
    if (this.nearest < TOO_NEAR) return false;
    const rise = top - this.z;
    const flattest = rise / (rise > 0 ? this.farthest : this.nearest);
    const row = bandWithin(this.farthest) * WEDGES;
    for (let wedge = this.firstWedge; wedge <= this.lastWedge; wedge++) {
      if (this.slopes[row + (wedge & (WEDGES - 1))] > flattest) return false;
    }
    return true;
  }

  /** A band is the last one, but for the few wedges that close in it. */
  private enter(band: number): void {
    const { slopes, closings, closed } = this;
    const row = (this.row = band * WEDGES);
    slopes.copyWithin(row, row - WEDGES, row);
    for (let i = 0; i < this.closedCounts[band]; i++) {
      const at = row + closed[row + i];
      if (closings[at] > slopes[at]) slopes[at] = closings[at];
      closings[at] = -Infinity;
    }
    this.closedCounts[band] = 0;
  }

  /** An outline closes a wedge only where it runs from one edge of it to the other. No gap is too thin to count. */
  private trace({ corners, height }: Screen): void {
    const rise = height - this.z;
    const count = corners.length / 2 - 1;
    let ax = corners[0] - this.x;
    let ay = corners[1] - this.y;
    let from = bearing(ax, ay) | 0;
    // The edge last crossed, and the range of distances since.
    let entered = -1;
    let near = 0;
    let far = 0;
    // Past the first corner again, to finish the wedge in which the outline began.
    for (let i = 1, again = true; i <= count || (again && i <= 2 * count); i++) {
      const at = 2 * (i > count ? i - count : i);
      const bx = corners[at] - this.x;
      const by = corners[at + 1] - this.y;
      const to = bearing(bx, by) | 0;
      const turn = ax * by - ay * bx;
      if (Math.abs(turn) < 1e-6) entered = -1;
      else {
        const step = turn > 0 ? 1 : -1;
        for (let left = (step * (to - from)) & (WEDGES - 1), wedge = from; left > 0; left--, wedge += step) {
          const edge = (step > 0 ? wedge + 1 : wedge) & (WEDGES - 1);
          const distance = turn / (EDGES[2 * edge] * (by - ay) - EDGES[2 * edge + 1] * (bx - ax));
          if (entered >= 0 && entered !== edge) {
            this.close(wedge & (WEDGES - 1), Math.min(near, distance), Math.max(far, distance), rise);
          }
          entered = edge;
          near = far = distance;
          again = i <= count;
        }
      }
      const distance = Math.max(Math.abs(bx), Math.abs(by));
      near = Math.min(near, distance);
      far = Math.max(far, distance);
      ax = bx;
      ay = by;
      from = to;
      if (i === count && entered < 0) break;
    }
  }

  private close(wedge: number, near: number, far: number, rise: number): void {
    if (!(far < RANGE)) return;
    const slope = rise / (rise > 0 ? far : near);
    if (slope <= this.slopes[this.row + wedge]) return;
    const band = bandWithin(far) + 1;
    const at = band * WEDGES + wedge;
    if (slope <= this.closings[at]) return;
    if (this.closings[at] === -Infinity) this.closed[band * WEDGES + this.closedCounts[band]++] = wedge;
    this.closings[at] = slope;
  }
}
