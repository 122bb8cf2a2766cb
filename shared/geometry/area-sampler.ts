import earcut, { flatten } from 'earcut';
import { boundsOf, signedArea } from './measure.ts';
import { intersect } from './regions.ts';
import { rectangle, ringsOf, solid, type Point, type Polygon } from './shapes.ts';

/** Ear cutting takes a time that grows with the square of the holes, so a polygon with more is halved first. */
const MOST_HOLES = 256;

function halved(polygon: Polygon): Polygon[] {
  if (polygon.holes.length <= MOST_HOLES) return [polygon];
  const [minX, minY, maxX, maxY] = boundsOf(polygon.outline);
  const [x, y] = [(minX + maxX) / 2, (minY + maxY) / 2];
  const halves =
    maxX - minX > maxY - minY
      ? [rectangle(minX, minY, x, maxY), rectangle(x, minY, maxX, maxY)]
      : [rectangle(minX, minY, maxX, y), rectangle(minX, y, maxX, maxY)];
  return halves.flatMap((half) => intersect([polygon], [solid(half)])).flatMap(halved);
}

/** Six numbers per triangle. */
function trianglesOf(polygon: Polygon): number[] {
  const { vertices, holes } = flatten(ringsOf(polygon));
  return earcut(vertices, holes).flatMap((corner) => [vertices[2 * corner], vertices[2 * corner + 1]]);
}

/** Picks points evenly from polygons of any shape. */
export class AreaSampler {
  readonly area: number;
  private readonly corners: Float64Array;
  private readonly areaUpTo: Float64Array;

  constructor(polygons: readonly Polygon[]) {
    this.corners = Float64Array.from(polygons.flatMap(halved).flatMap(trianglesOf));
    let area = 0;
    this.areaUpTo = new Float64Array(this.corners.length / 6).map(
      (_, i) => (area += Math.abs(signedArea(this.triangle(i)))),
    );
    this.area = area;
  }

  /** Turns three numbers between 0 and 1 into a point. The first sweeps through the whole area. */
  pointAt(sweep: number, u: number, v: number): Point {
    let low = 0;
    for (let high = this.areaUpTo.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.areaUpTo[middle] < sweep * this.area) low = middle + 1;
      else high = middle;
    }
    const { corners } = this;
    const along = u + v > 1 ? 1 - u : u;
    const across = u + v > 1 ? 1 - v : v;
    const blend = (at: number): number =>
      corners[at] + along * (corners[at + 2] - corners[at]) + across * (corners[at + 4] - corners[at]);
    return [blend(6 * low), blend(6 * low + 1)];
  }

  /** Visits the points inside that belong to a triangular lattice of this spacing. */
  forEachLatticePoint(spacing: number, visit: (x: number, y: number) => void): void {
    const rise = (spacing * Math.sqrt(3)) / 2;
    for (let i = 0; i < this.areaUpTo.length; i++) {
      const [low, middle, high] = this.triangle(i).toSorted((p, q) => p[1] - q[1]);
      for (let row = Math.ceil(low[1] / rise); row * rise < high[1]; row++) {
        const y = row * rise;
        const xOn = (p: Point, q: Point): number => p[0] + ((q[0] - p[0]) * (y - p[1])) / (q[1] - p[1]);
        const ends = [xOn(low, high), y < middle[1] ? xOn(low, middle) : xOn(middle, high)];
        const shift = (row & 1) / 2;
        const last = Math.max(...ends) / spacing - shift;
        for (let column = Math.ceil(Math.min(...ends) / spacing - shift); column < last; column++) {
          visit((column + shift) * spacing, y);
        }
      }
    }
  }

  private triangle(i: number): Point[] {
    return [6 * i, 6 * i + 2, 6 * i + 4].map((at) => [this.corners[at], this.corners[at + 1]]);
  }
}
