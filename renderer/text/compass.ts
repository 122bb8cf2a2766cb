import type { Point } from '../../shared/geometry/shapes.ts';

const POINTS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

/** Degrees clockwise from north, from 0 up to 360. */
export const bearingOf = (from: Point, to: Point): number =>
  ((Math.atan2(to[0] - from[0], to[1] - from[1]) * 180) / Math.PI + 360) % 360;

export const compassPoint = (bearing: number): string => POINTS[Math.round(bearing / 45) % POINTS.length];

/** Where someone heads who crosses the line each way. Left and right are seen from its first point. */
export function waysAcross(line: Point[]): { leftToRight: string; rightToLeft: string } {
  const along = bearingOf(line[0], line[line.length - 1]);
  return { leftToRight: compassPoint(along + 90), rightToLeft: compassPoint(along + 270) };
}
