import { distance, nearestOnSegment, polygonContains, boundsOf, side } from '../../../geometry/measure.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../../../geometry/shapes.ts';
import { sequence } from '../../../maths/random.ts';
import { LONGEST_MITRE } from '../eaves.ts';
import type { Roof, RoofDesign, RoofFace } from '../types.ts';

type Vector = number[];

const minus = (a: Vector, b: Vector) => a.map((value, i) => value - b[i]);
const dot = (a: Vector, b: Vector) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const cross = (a: Vector, b: Vector) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

const trianglesOf = ({ positions, triangles }: RoofFace): Vector[][] =>
  Array.from({ length: triangles.length / 3 }, (_, i) =>
    triangles.slice(3 * i, 3 * i + 3).map((corner) => positions.slice(3 * corner, 3 * corner + 3)),
  );

const areaVector = ([a, b, c]: Vector[]) => cross(minus(b, a), minus(c, a)).map((value) => value / 2);

export const areaOf = (face: RoofFace) =>
  trianglesOf(face).reduce((sum, triangle) => sum + Math.hypot(...areaVector(triangle)), 0);

/** What is wrong with a roof, judged from its triangles alone. */
export function faultsOf(roof: Roof, plan: Polygon, design: RoofDesign): string[] {
  const faults = new Set<string>();
  const walls = ringsOf(plan).flatMap(sidesOf);
  const fromWalls = (point: Point) =>
    Math.min(...walls.map(([a, b]) => distance(point, nearestOnSegment(point, a, b))));
  const sideways = [0, 0];
  for (const face of roof.faces) {
    for (const triangle of trianglesOf(face)) {
      const area = areaVector(triangle);
      if (!(dot(area, face.normal) > 0)) faults.add('inverted');
      for (const axis of [0, 1]) sideways[axis] += area[axis];
      for (const [x, y, z] of triangle) {
        if (!(z >= 0 && z <= design.maxHeight && z <= roof.height)) faults.add('too high or low');
        const outside = polygonContains(plan, x, y) ? 0 : fromWalls([x, y]);
        if (outside > LONGEST_MITRE * design.overhang + 0.006) faults.add('overshoots');
      }
    }
  }
  // A surface whose rim is level shows as much to the east as to the west, unless it has a gap.
  const perimeter = walls.reduce((sum, [a, b]) => sum + distance(a, b), 0);
  if (Math.hypot(...sideways) > 5e-4 * perimeter) faults.add('open at the side');
  const tops = roof.faces.filter(({ normal }) => normal[2] > 0).flatMap(trianglesOf) as Point[][];
  const [west, south, east, north] = boundsOf(plan.outline);
  const random = sequence(1);
  for (let i = 0; i < 40; i++) {
    const point: Point = [west + random() * (east - west), south + random() * (north - south)];
    if (!polygonContains(plan, ...point) || fromWalls(point) < 0.005) continue;
    const margins = tops.map((corners) =>
      Math.min(...sidesOf(corners).map(([a, b]) => side(a, b, point) / distance(a, b))),
    );
    if (!margins.some((margin) => margin > -2e-4)) faults.add('gap');
    if (margins.filter((margin) => margin > 2e-4).length > 1) faults.add('overlap');
  }
  return [...faults];
}
