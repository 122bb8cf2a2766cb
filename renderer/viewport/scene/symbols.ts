// Signs on the ground, as lines in stored coordinates.
import { axisAt, axisThrough, fromAxis, midpoint } from '../../../shared/editing/points.ts';
import { endsOf, lineLength, segmentsOf } from '../../../shared/geometry/lines.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import type { Gate } from '../../../shared/project/site.ts';

/** Through the gate, the way that people may go. None for a gate that lets them go both ways. */
export function oneWayArrow({ line, direction }: Gate): Point[][] {
  if (direction === 'both') return [];
  const axis = axisThrough(...endsOf(line));
  const middle = lineLength(endsOf(line)) / 2;
  const size = Math.min(2, Math.max(0.6, middle));
  const onward = direction === 'leftToRight' ? -size : size;
  const at = (aside: number, ahead: number): Point => fromAxis(axis, [middle + aside * size, ahead * onward]);
  return [
    [at(0, -1), at(0, 1)],
    [at(-0.45, 0.5), at(0, 1), at(0.45, 0.5)],
  ];
}

const CIRCLE_SIDES = 24;

const circle = (centre: Point, radius: number): Point[] =>
  Array.from({ length: CIRCLE_SIDES + 1 }, (_, i) =>
    fromAxis(axisAt(centre, (2 * Math.PI * i) / CIRCLE_SIDES), [radius, 0]),
  );

/** A circle round each waypoint, and arrows from one to the next. */
export function routeLines({ route }: CrowdPlan): Point[][] {
  if (!route) return [];
  const stops = route.waypoints.map(({ at }) => at);
  const legs = segmentsOf(route.laps > 1 && stops.length > 2 ? [...stops, stops[0]] : stops);
  const heads = legs.map(([from, to]) => {
    const axis = axisThrough(midpoint(from, to), to);
    const size = Math.min(2, lineLength([from, to]) / 12);
    return [fromAxis(axis, [-size, size / 2]), axis.origin, fromAxis(axis, [-size, -size / 2])];
  });
  return [...route.waypoints.map(({ at, radius }) => circle(at, radius)), ...legs, ...heads];
}
