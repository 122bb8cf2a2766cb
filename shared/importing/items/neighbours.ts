import Flatbush from 'flatbush';
import { boundsOf } from '../../geometry/measure.ts';
import type { Bounds, Polygon } from '../../geometry/shapes.ts';

export const boundsOfAll = (polygons: readonly Polygon[]): Bounds =>
  boundsOf(polygons.flatMap(({ outline }) => outline));

/** A search for the items whose boxes come within `reach` of a box, in the order given. */
export function neighbourSearch<T>(
  items: readonly T[],
  boxOf: (item: T) => Bounds,
): (box: Bounds, reach?: number) => T[] {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  for (const item of items) index.add(...boxOf(item));
  index.finish();
  return ([minX, minY, maxX, maxY], reach = 0) =>
    index
      .search(minX - reach, minY - reach, maxX + reach, maxY + reach)
      .toSorted((a, b) => a - b)
      .map((i) => items[i]);
}
