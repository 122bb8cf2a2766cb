import { drawnOn, pointsOf } from '../../formats/plan/plan.ts';
import { boundsOf, centreOf, distance, signedArea } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import { quantile } from '../../maths/numbers.ts';
import type { RoledLayer } from '../layers/assign-roles.ts';

/** Where and how large a plan is in its own coordinates, undisturbed by a few stray shapes. */
export interface Spread {
  /** The centre of a shape in the thick of the plan. */
  middle: Point;
  bounds: Bounds;
  /** The longer side of the plan's box. */
  across: number;
  /** The area of the median building, if any are drawn as outlines. */
  building?: number;
}

/** A shape this many times as far out as half of the others is a stray. */
const STRAY = 100;

/** Rivers and roads run on far beyond a site. */
const setsExtent = ({ role }: RoledLayer): boolean => !['water', 'road', 'stair', 'gate'].includes(role);

const cornersOf = ([minX, minY, maxX, maxY]: Bounds): Point[] => [
  [minX, minY],
  [maxX, maxY],
];

/** Gives nothing if nothing is drawn. */
export function spreadOf(layers: RoledLayer[]): Spread | undefined {
  const built = drawnOn(layers.filter(setsExtent));
  const boxes = (built.length > 0 ? built : drawnOn(layers))
    .map((shape) => boundsOf(pointsOf(shape)))
    .filter(([minX, minY, maxX, maxY]) => minX < maxX || minY < maxY);
  if (boxes.length === 0) return undefined;

  const centres = boxes.map(centreOf);
  const [x, y] = [0, 1].map((axis) =>
    quantile(
      centres.map((centre) => centre[axis]),
      0.5,
    ),
  );
  const middle = centres.reduce((a, b) => (distance(b, [x, y]) < distance(a, [x, y]) ? b : a));
  const radii = boxes.map(([minX, minY], i) => distance(centres[i], [minX, minY]));
  const reaches = centres.map((centre, i) => distance(centre, middle) + radii[i]);
  const farthest = STRAY * quantile(reaches, 0.49);
  const kept = boxes.filter((_, i) => reaches[i] - 2 * radii[i] <= farthest);
  const [west, south, east, north] = boundsOf(kept.flatMap(cornersOf));

  const areas = drawnOn(layers.filter(({ role }) => role === 'footprint'))
    .flatMap((shape) =>
      shape.kind === 'outline'
        ? [shape.ring]
        : shape.kind === 'area' && shape.fill === 'hatch'
          ? shape.pieces[0].slice(0, 1)
          : [],
    )
    .map((ring) => Math.abs(signedArea(ring)))
    .filter((area) => area > 0);
  return {
    middle,
    bounds: [west, south, east, north],
    across: Math.max(east - west, north - south),
    building: areas.length > 0 ? quantile(areas, 0.5) : undefined,
  };
}
