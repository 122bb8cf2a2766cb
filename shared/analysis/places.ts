import { footprintOf } from '../city/footprint.ts';
import { distance, nearestOnSegment, ringContains } from '../geometry/measure.ts';
import { distanceToRing } from '../geometry/ring-distance.ts';
import type { Point, Ring } from '../geometry/shapes.ts';
import type { Site } from '../project/site.ts';
import type { Place } from './analysis.ts';

/** Metres within which something lends a place its name. */
const NEARBY = 15;
/** A way through names a queue better than the wall beside it, so a building counts as this much further. */
const BUILDING_HANDICAP = 6;

export const placeOf = (kind: Place['kind'], { id, name }: { id: string; name?: string }): Place => ({
  kind,
  id,
  title: name || id,
});

/** Nothing from within. */
export const distanceToArea = (area: Ring, point: Point): number =>
  ringContains(area, ...point) ? 0 : distanceToRing(area, point);

const distanceToLine = (line: Point[], point: Point): number =>
  line
    .slice(1)
    .reduce(
      (least, end, i) => Math.min(least, distance(point, nearestOnSegment(point, line[i], end))),
      Infinity,
    );

/** What a reader would know a point by. */
export function placeNear(site: Site, point: Point): Place | null {
  let nearest: Place | null = null;
  let least = NEARBY;
  function consider(kind: Place['kind'], item: { id: string }, metres: number): void {
    if (metres < least) [nearest, least] = [placeOf(kind, item), metres];
  }
  for (const gate of site.gates) consider('gate', gate, distanceToLine(gate.line, point));
  for (const line of site.countingLines) consider('countingLine', line, distanceToLine(line.line, point));
  for (const exit of site.exits) consider('exit', exit, distanceToArea(exit.area, point));
  for (const area of site.assemblyAreas) consider('assemblyArea', area, distanceToArea(area.area, point));
  for (const building of site.buildings) {
    for (const { outline } of footprintOf(building))
      consider('building', building, distanceToArea(outline, point) + BUILDING_HANDICAP);
  }
  return nearest;
}
