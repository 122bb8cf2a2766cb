// Rivers and roads run on for miles, so they take no part in drawing the boundary, and are cut to it.
import { pointsOf, type Details, type LineShape } from '../../formats/plan/plan.ts';
import { boundsOf, boundsOfPolygons, distance, ringContains } from '../../geometry/measure.ts';
import { band, intersect, subtract } from '../../geometry/regions.ts';
import { solid, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Report } from '../report.ts';
import { neighbourSearch } from '../shapes/neighbours.ts';
import { fill, tidy } from '../shapes/polygons.ts';
import { along, clipLine, withoutPauses } from '../shapes/segments.ts';
import type { Additions, Drawn } from './items.ts';
import { seaOf } from './sea.ts';

/** What needs the boundary before it can become an item. */
export interface Surroundings {
  shores: Drawn<LineShape>[];
  ways: Details['ways'];
}

export function fitToBoundary(
  plan: Additions,
  { shores, ways }: Surroundings,
  boundary: Ring,
  report: Report,
): Additions {
  const box = boundsOf(boundary);
  const isInside = (point: Point): boolean => ringContains(boundary, ...point);
  const waysNear = neighbourSearch(ways, (way) => boundsOf(pointsOf(way)));
  const water = [...plan.water, ...seaOf(shores, boundary, report)].flatMap((body) => {
    const within = intersect([body], [solid(boundary)]);
    const decks = within.length > 0 ? waysNear(boundsOfPolygons(within), 10).flatMap(deckOf) : [];
    return tidy(subtract(within, decks)).map((piece) => ({ ...body, ...piece }));
  });
  return {
    ...plan,
    water,
    roads: plan.roads.flatMap((road) => clipLine(road.line, box).map((line) => ({ ...road, line }))),
    furniture: plan.furniture.filter(({ at }) => isInside(at)),
    slopes: plan.slopes.filter(({ area }) => area.some(isInside)),
    gates: plan.gates.filter(({ line }) => line.some(isInside) || isInside(along([line[0], line[1]], 0.5))),
  };
}

/** A bridge that is cut square at a slanting bank would keep a wedge of water, so each end runs on a little. */
function deckOf(way: Details['ways'][number]): Polygon[] {
  if (way.kind === 'area') return fill(way.pieces).polygons;
  const line = withoutPauses(way.points);
  if (line.length < 2) return [];
  const width = way.facts?.width ?? 0;
  const beyond = (from: Point, end: Point): Point => along([from, end], 1 + width / 2 / distance(from, end));
  return band(
    [beyond(line[1], line[0]), ...line, beyond(line[line.length - 2], line[line.length - 1])],
    width,
  );
}
