// Rivers and roads run on for miles, so they take no part in drawing the boundary, and are cut to it.
import { pointsOf, type Details, type LineShape } from '../../formats/plan/plan.ts';
import { clipSegment } from '../../geometry/clip-segment.ts';
import { boundsOf, distance, polygonContains, ringContains } from '../../geometry/measure.ts';
import { band, intersect, subtract, union } from '../../geometry/regions.ts';
import { solid, type Bounds, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Report } from '../report.ts';
import { boundsOfAll, neighbourSearch } from '../shapes/neighbours.ts';
import { fill, rounded, tidy } from '../shapes/polygons.ts';
import { along, segmentsOf, withoutPauses } from '../shapes/segments.ts';
import type { Additions, Drawn } from './items.ts';
import { NOTES } from './notes.ts';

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
    const decks = within.length > 0 ? waysNear(boundsOfAll(within), 10).flatMap(deckOf) : [];
    return tidy(subtract(within, decks)).map((piece) => ({ ...body, ...piece }));
  });
  return {
    ...plan,
    water,
    roads: plan.roads.flatMap((road) => clipLine(road.line, box).map((line) => ({ ...road, line }))),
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

export function clipLine(line: Point[], box: Bounds): Point[][] {
  const lines: Point[][] = [];
  for (const [a, b] of segmentsOf(line)) {
    const part = clipSegment(a, b, box);
    if (!part) continue;
    const open = lines.at(-1);
    if (open?.at(-1) === part[0]) open.push(part[1]);
    else lines.push(part);
  }
  return lines.map((kept) => withoutPauses(kept.map(rounded))).filter((kept) => kept.length > 1);
}

/** The coast parts the site into pieces. Those on its right are sea. */
function seaOf(shores: Surroundings['shores'], boundary: Ring, report: Report): Additions['water'] {
  const sides = shores.flatMap(({ points }) => segmentsOf(withoutPauses(points)));
  const probes = sides.flatMap(([a, b]) => {
    const part = clipSegment(a, b, boundsOf(boundary));
    if (!part) return [];
    const [x, y] = along(part, 0.5);
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]].map((run) => (run / distance(a, b)) * 0.05);
    return [{ sea: [x + dy, y - dx] as Point, land: [x - dy, y + dx] as Point }];
  });
  if (probes.length === 0) return [];
  const coast = union(
    sides.flatMap((side) => deckOf({ kind: 'line', points: side, facts: { width: 0.02 } })),
  );
  return subtract([solid(boundary)], coast).flatMap((piece) => {
    const wet = probes.find(({ sea }) => polygonContains(piece, ...sea));
    const dry = probes.some(({ land }) => polygonContains(piece, ...land));
    if (wet && dry) report.tally(NOTES.openCoast, undefined, rounded(wet.sea));
    return wet && !dry ? [{ id: 'sea', ...piece, layer: shores[0].layer }] : [];
  });
}
