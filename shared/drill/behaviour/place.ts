import { markZone } from '../../navigation/mesh/mark.ts';
import type { Ground } from '../ground/ground.ts';
import type { PaintedSpot } from '../paint/spots.ts';

/** Somewhere to go. A route leads to its triangles, and people walk straight on to one of its spots. */
export interface Place {
  zone: number;
  spots: PaintedSpot[];
  /** The spots' weights, summed up to and including each. */
  upTo: number[];
}

/** Marks a place on the ground's mesh. Call it before anything is solved or opened on that. */
export function markPlace(
  { mesh, patches, zones }: Ground,
  spots: PaintedSpot[],
  triangles = spots.map(({ triangle }) => triangle),
): Place {
  const zone = zones.count++;
  const split = markZone(mesh, zone, triangles);
  for (const old of split) patches.push(patches[old]);
  return { zone, spots, upTo: runningSums(spots.map(({ weight }) => weight)) };
}

export function runningSums(weights: readonly number[]): number[] {
  let sum = 0;
  return weights.map((weight) => (sum += weight));
}

/** Turns a number between 0 and 1 into an index, by weight. */
export function pickBy(upTo: readonly number[], share: number): number {
  const wanted = share * upTo[upTo.length - 1];
  let low = 0;
  for (let high = upTo.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (upTo[middle] <= wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}
