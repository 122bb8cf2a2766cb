import { Refusal } from '../../formats/plan/limits.ts';
import { indexBoxes } from '../../geometry/box-index.ts';
import type { Bounds } from '../../geometry/shapes.ts';

/** How many neighbours one index may give in all: far more than a plan needs, and few enough for seconds. */
const ALLOWANCE = { start: 3_000_000, perSearch: 200 };

export const boxesMeet = (a: Bounds, b: Bounds): boolean =>
  a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

export type Search<T> = (box: Bounds, reach?: number) => T[];

/** A search for the items whose boxes come within `reach` of a box, in the order given. */
export function neighbourSearch<T>(items: readonly T[], boxOf: (item: T) => Bounds): Search<T> {
  const search = indexBoxes(items.length, (i) => boxOf(items[i]));
  let allowance = ALLOWANCE.start;
  return ([minX, minY, maxX, maxY], reach = 0) => {
    const found = search(minX - reach, minY - reach, maxX + reach, maxY + reach);
    allowance += ALLOWANCE.perSearch - found.length;
    if (allowance < 0) {
      const remedy = 'Check the unit, leave out the layers of hatching, and delete what is drawn many times.';
      throw new Refusal('import.tooLarge', 'Thousands of shapes lie on top of each other.', remedy);
    }
    return found.toSorted((a, b) => a - b).map((i) => items[i]);
  };
}

/** Groups the items whose boxes touch, directly or through others. */
export function clustersOf<T>(items: readonly T[], boxOf: (item: T) => Bounds, reach: number): T[][] {
  const near = neighbourSearch(items, boxOf);
  const unvisited = new Set(items);
  const clusters: T[][] = [];
  for (const seed of unvisited) {
    unvisited.delete(seed);
    const cluster = [seed];
    for (const item of cluster) {
      for (const other of near(boxOf(item), reach)) if (unvisited.delete(other)) cluster.push(other);
    }
    clusters.push(cluster);
  }
  return clusters;
}
