import fc from 'fast-check';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { siteSchema, type SiteInput } from '../../project/site.ts';
import { axisAt, fromAxis } from '../points.ts';

export const SEEDED = { seed: 4, numRuns: 150 };

/** x and y in turn. */
export const path = (...values: number[]) =>
  values.flatMap((x, i): Point[] => (i % 2 === 0 ? [[x, values[i + 1]]] : []));

export const siteWith = (parts: Partial<SiteInput>) =>
  siteSchema.parse({ boundary: rectangle(-100, -100, 100, 100), ...parts });

export const between = (min: number, max: number) =>
  fc.integer({ min: Math.round(min * 1000), max: Math.round(max * 1000) }).map((value) => value / 1000);

/** Turns points by any angle, and leaves them near zero or puts them at UTM-sized coordinates. */
export const placings = fc
  .tuple(fc.constantFrom<Point>([0, 0], [691_234.567, 5_334_567.891]), between(0, 6.283))
  .map(
    ([origin, angle]) =>
      (point: Point) =>
        fromAxis(axisAt(origin, angle), point),
  );
