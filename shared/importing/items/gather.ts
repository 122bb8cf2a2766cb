import { footprintOf } from '../../city/footprint.ts';
import { moveShape, pointsOf, type Details, type DrawnShape, type Shape } from '../../formats/plan/plan.ts';
import { boundsOfPolygons, distance } from '../../geometry/measure.ts';
import { toMillimetres, type Point } from '../../geometry/shapes.ts';
import type { RoledLayer } from '../layers/assign-roles.ts';
import type { Report } from '../report.ts';
import { neighbourSearch } from '../shapes/neighbours.ts';
import { addLayer } from './additions.ts';
import { openBarriers } from './barriers.ts';
import { noAdditions, type Additions } from './items.ts';
import { NOTES, skip } from './notes.ts';
import { attachEntrances, attachPassages } from './openings.ts';
import { attachParts } from './parts.ts';
import type { Surroundings } from './surroundings.ts';

/** Metres from the middle of a plan. A shape beyond is a slip, such as a point at 0° north, 0° east. */
export const FARTHEST = 50_000;

/** Turns the layers in use into items of a site. `middle` is in the plan's own coordinates. */
export function gatherAdditions(
  layers: RoledLayer[],
  details: Details,
  toSite: (point: Point) => Point,
  middle: Point,
  report: Report,
): { additions: Additions; surroundings: Surroundings } {
  const move = (point: Point): Point => toMillimetres(toSite(point));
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
    skip(report, layer, shape.reason, shape);
    return [];
  };
  const moved = <T extends { at: Point }>(nodes: T[]): T[] =>
    nodes.map((node) => ({ ...node, at: move(node.at) }));

  const additions = noAdditions();
  const shores: Surroundings['shores'] = [];
  for (const { name: layer, role, shapes } of layers) {
    const drawn = shapes.flatMap((shape) => readable(shape, layer));
    const others = drawn.filter(
      (shape) =>
        !(
          role === 'water' &&
          shape.kind === 'line' &&
          shape.facts?.shore &&
          shores.push({ ...shape, layer })
        ),
    );
    addLayer(others, { into: additions, layer, role, report });
  }
  additions.furniture = moved(details.furniture).map((piece) => ({ ...piece, layer: 'furniture' }));
  const ways = details.ways.flatMap((way) => placed(way, 'highway'));
  openBarriers(additions, { ...details, ways, openings: moved(details.openings) }, report);

  if (additions.buildings.length > 0) {
    const standing = additions.buildings.filter(({ underground }) => !underground);
    const near = neighbourSearch(standing, (building) => boundsOfPolygons(footprintOf(building)));
    attachParts(
      additions,
      details.parts.flatMap((part) => placed(part, 'building:part')),
      near,
      report,
    );
    attachPassages(
      details.passages.flatMap((passage) => placed(passage, 'highway')),
      near,
    );
    attachEntrances(moved(details.entrances), near);
  }
  return { additions, surroundings: { shores, ways } };
}
