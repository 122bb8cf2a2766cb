import { boundsOf } from '../geometry/measure.ts';
import type { Point, Ring } from '../geometry/shapes.ts';
import type { Occluder } from './occluders.ts';
import type { Targets } from './target-tree.ts';
import { PERSON } from './occlusion.ts';

/** All that visibility depends on. */
export interface OccludingCity {
  occluders: readonly Occluder[];
  boundary: Ring;
  /** The stored point from which eyes and targets are measured. */
  origin: Point;
}

/** Metres, on sites up to `MOST_CELLS` of them across. Larger sites get larger cells. */
const PERSON_CELL = 2;
const BUILDING_CELL = 32;
const MOST_CELLS = 1024;

/** Metres over the roofs, for chimneys and trees. */
const ABOVE_ROOFS = 5;

/** The target cells for people, and the coarser and taller ones for buildings. */
export function targetsOf({
  occluders,
  boundary,
  origin,
}: OccludingCity): Record<'people' | 'buildings', Targets> {
  const corners = occluders.flatMap(({ cores }) =>
    cores.flatMap(({ plan }) => plan.flatMap((p) => p.outline)),
  );
  const [west, south, east, north] = boundsOf([...boundary, ...corners]);
  let size = 2 * BUILDING_CELL;
  while (size < Math.max(east - west, north - south) + 2 * BUILDING_CELL) size *= 2;
  const square = { minX: west - origin[0] - BUILDING_CELL, minY: south - origin[1] - BUILDING_CELL, size };
  const scale = Math.max(1, size / PERSON_CELL / MOST_CELLS);

  const tops = occluders.map(({ top }) => top).toSorted((a, b) => a - b);
  const above = (share: number): number => (tops[Math.floor(share * (tops.length - 1))] ?? 0) + ABOVE_ROOFS;
  const { radius, height } = PERSON;
  return {
    people: { ...square, leaf: scale * PERSON_CELL, margin: radius, heights: [height, height] },
    buildings: { ...square, leaf: scale * BUILDING_CELL, margin: 0, heights: [above(0.97), above(1)] },
  };
}
