import earcut, { flatten } from 'earcut';
import { signedArea } from './measure.ts';
import { ringsOf, type Point, type Polygon } from './shapes.ts';

type Triangle = [Point, Point, Point];

function trianglesOf(polygon: Polygon): Triangle[] {
  const { vertices, holes } = flatten(ringsOf(polygon));
  const corners = earcut(vertices, holes);
  const point = (corner: number): Point => [vertices[2 * corners[corner]], vertices[2 * corners[corner] + 1]];
  return Array.from({ length: corners.length / 3 }, (_, i) => [
    point(3 * i),
    point(3 * i + 1),
    point(3 * i + 2),
  ]);
}

/** Picks points evenly from polygons of any shape. */
export class AreaSampler {
  readonly area: number;
  private readonly triangles: Triangle[];
  private readonly areaUpTo: number[] = [];

  constructor(polygons: readonly Polygon[]) {
    this.triangles = polygons.flatMap(trianglesOf);
    let area = 0;
    for (const triangle of this.triangles) this.areaUpTo.push((area += Math.abs(signedArea(triangle))));
    this.area = area;
  }

  /** Turns three numbers between 0 and 1 into a point. The first sweeps through the whole area. */
  pointAt(sweep: number, u: number, v: number): Point {
    let low = 0;
    for (let high = this.triangles.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.areaUpTo[middle] < sweep * this.area) low = middle + 1;
      else high = middle;
    }
    const [a, b, c] = this.triangles[low];
    if (u + v > 1) [u, v] = [1 - u, 1 - v];
    return [a[0] + u * (b[0] - a[0]) + v * (c[0] - a[0]), a[1] + u * (b[1] - a[1]) + v * (c[1] - a[1])];
  }

  /** Visits the points inside that belong to a triangular lattice of this spacing. */
  forEachLatticePoint(spacing: number, visit: (x: number, y: number) => void): void {
    const rise = (spacing * Math.sqrt(3)) / 2;
    for (const triangle of this.triangles) {
      const [low, middle, high] = triangle.toSorted((p, q) => p[1] - q[1]);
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
}
