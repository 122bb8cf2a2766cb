import { footprintOf } from '../../city/footprint.ts';
import {
  moveShape,
  pointsOf,
  type BuildingDetails,
  type DrawnShape,
  type Shape,
} from '../../formats/plan/plan.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { RoledLayer } from '../layers/assign-roles.ts';
import type { Report } from '../report.ts';
import { addLayer, noAdditions, type Additions } from './additions.ts';
import { boundsOfAll, neighbourSearch } from './neighbours.ts';
import { NOTES } from './notes.ts';
import { attachEntrances, attachPassages } from './openings.ts';
import { attachParts } from './parts.ts';
import { rounded } from './polygons.ts';

/** Metres from the middle of a plan. A shape beyond is a slip, such as a point at 0° north, 0° east. */
export const FARTHEST = 50_000;

/** Turns the layers in use into items of a site. `middle` is in the plan's own coordinates. */
export function gatherAdditions(
  layers: RoledLayer[],
  details: BuildingDetails,
  toSite: (point: Point) => Point,
  middle: Point,
  report: Report,
): Additions {
  const move = (point: Point): Point => rounded(toSite(point));
  const centre = toSite(middle);
  const metresPerUnit = distance(centre, toSite([middle[0] + 1, middle[1]]));
  const placed = <S extends DrawnShape>(shape: S, layer: string): S[] => {
    const moved = moveShape(shape, move);
    if (pointsOf(moved).every((point) => distance(point, centre) <= FARTHEST)) {
      return [shape.stroke ? { ...moved, stroke: shape.stroke * metresPerUnit } : moved];
    }
    report.tally(NOTES.skipped(layer, `more than ${FARTHEST / 1000} km from the rest`), shape.id);
    return [];
  };
  const readable = (shape: Shape, layer: string): DrawnShape[] => {
    if (shape.kind !== 'unread') return placed(shape, layer);
    report.tally(NOTES.skipped(layer, shape.reason), shape.id);
    return [];
  };

  const additions = noAdditions();
  for (const { name, role, shapes } of layers) {
    const drawn = shapes.flatMap((shape) => readable(shape, name));
    addLayer(additions, name, role, drawn, report);
  }
  if (additions.buildings.length === 0) return additions;

  const standing = additions.buildings.filter(({ underground }) => !underground);
  const near = neighbourSearch(standing, (building) => boundsOfAll(footprintOf(building)));
  const parts = details.parts.flatMap((part) => placed(part, 'building:part'));
  const passages = details.passages.flatMap((passage) => placed(passage, 'highway'));
  const entrances = details.entrances.map((entrance) => ({ ...entrance, at: move(entrance.at) }));
  attachParts(additions, parts, near, report);
  attachPassages(passages, near);
  attachEntrances(entrances, near);
  return additions;
}
