import type { Details, LineShape } from '../../formats/plan/plan.ts';
import { segmentsOf, type Segment } from '../../geometry/lines.ts';
import { boundsOf, distance, nearestOnSegment } from '../../geometry/measure.ts';
import { toMillimetres, type Point } from '../../geometry/shapes.ts';
import type { Report } from '../report.ts';
import { neighbourSearch, type Search } from '../shapes/neighbours.ts';
import { along, boxOf, crossingOf, withoutPauses } from '../shapes/segments.ts';
import { defined, type Additions } from './items.ts';
import { NOTES } from './notes.ts';

/** Metres: within which a gate lies on a wall; of a gate that no way passes; of the widest that is assumed. */
const ON_WALL = 0.1;
const USUAL_GATE = 1.2;
const WIDEST_GATE = 4;

type Wall = Additions['walls'][number];
type Side = { wall: Wall; ends: Segment };
type Way = { ends: Segment; width: number };

/** Takes from a wall whatever of it lies within `radius` of `centre`. */
interface Cut {
  centre: Point;
  radius: number;
}

const gapTo = (point: Point, { ends }: { ends: Segment }): number =>
  distance(point, nearestOnSegment(point, ...ends));

/** Opens the walls at their gates, and where a mapped way passes through or over them. */
export function openBarriers(into: Additions, { openings, ways }: Details, report: Report): void {
  if (openings.length + ways.length + into.gates.length === 0) return;
  const sides = into.walls.flatMap((wall) => segmentsOf(wall.line).map((ends) => ({ wall, ends })));
  const sidesNear = neighbourSearch(sides, ({ ends }) => boxOf(ends));
  const waysNear = neighbourSearch(waySegments(ways), ({ ends }) => boxOf(ends));
  const wallsAt = (at: Point): Wall[] => [
    ...new Set(
      sidesNear([...at, ...at], ON_WALL).flatMap((side) => (gapTo(at, side) <= ON_WALL ? [side.wall] : [])),
    ),
  ];
  const cuts = new Map<Wall, Cut[]>();
  const cut = (walls: Wall[], hole: Cut): void => {
    for (const wall of walls) if (!cuts.get(wall)?.push(hole)) cuts.set(wall, [hole]);
  };

  const gateways: Cut[] = [];
  for (const ends of into.gates.flatMap(({ line }) => segmentsOf(line))) {
    const hole = { centre: along(ends, 0.5), radius: distance(...ends) / 2 };
    cut(wallsAt(hole.centre), hole);
    gateways.push(hole);
  }
  for (const { id = '', name, at, width, locked } of openings) {
    const walls = wallsAt(at);
    if (walls.length === 0) continue;
    gateways.push({ centre: at, radius: 0 });
    if (locked) continue;
    const through = waysNear([...at, ...at], ON_WALL).filter((way) => gapTo(at, way) <= ON_WALL);
    const assumed = through.reduce((widest, way) => Math.max(widest, Math.min(way.width, WIDEST_GATE)), 0);
    const { hole, line } = gateway(walls, at, width ?? (assumed || USUAL_GATE));
    cut(walls, hole);
    if (line) into.gates.push(defined({ id, name, line, direction: 'both', layer: walls[0].layer }));
    if (line && width === undefined) report.tally(NOTES.gateWidth, id || undefined, at);
  }

  const gatewaysNear = neighbourSearch(gateways, ({ centre: [x, y], radius }) => [
    x - radius,
    y - radius,
    x + radius,
    y + radius,
  ]);
  for (const [wall, hole] of crossings(sides, waysNear)) {
    const known = gatewaysNear(boundsOf([hole.centre]), ON_WALL).length > 0;
    if (known || cuts.get(wall)?.some(({ centre }) => distance(centre, hole.centre) < ON_WALL)) continue;
    cut([wall], hole);
    report.tally(NOTES.wayThrough, wall.id || undefined, hole.centre);
  }
  into.walls = into.walls.flatMap((wall) =>
    (cuts.get(wall) ?? [])
      .reduce((lines, hole) => lines.flatMap((line) => outside(line, hole)), [wall.line])
      .map((line) => ({ ...wall, line })),
  );
}

const waySegments = (ways: Details['ways']): Way[] =>
  ways
    .filter((way): way is LineShape => way.kind === 'line')
    .flatMap(({ points, facts }) =>
      segmentsOf(points).map((ends) => ({ ends, width: facts?.width ?? USUAL_GATE })),
    );

function* crossings(sides: Side[], waysNear: Search<Way>): Iterable<[Wall, Cut]> {
  for (const { wall, ends } of sides) {
    const met = waysNear(boxOf(ends)).flatMap((way) => {
      const centre = crossingOf(ends, way.ends);
      return centre ? [{ way, centre }] : [];
    });
    for (const { way, centre } of met) {
      // A way that ends at the wall does not pass it.
      const endsHere = way.ends.some((end) => distance(end, centre) < 0.01);
      const goesOn = met.some((other) => other.way !== way && distance(other.centre, centre) < 0.01);
      if (!endsHere || goesOn) yield [wall, { centre, radius: way.width / 2 }];
    }
  }
}

/** The cut that leaves `width` between the posts, also at a corner or at the end of a fence. */
function gateway(walls: Wall[], centre: Point, width: number): { hole: Cut; line?: Segment } {
  const postsAt = (radius: number): Segment | undefined => {
    const posts = walls
      .flatMap(({ line }) => outside(line, { centre, radius }))
      .flatMap((line) => [line[0], line[line.length - 1]])
      .filter((end) => Math.abs(distance(end, centre) - radius) < 0.002);
    const pairs = posts.flatMap((a) => [centre, ...posts].map((b): Segment => [a, b]));
    return pairs.toSorted((a, b) => distance(...b) - distance(...a)).at(0);
  };
  const first = postsAt(width / 2);
  const radius = first ? (width / 2) * (width / distance(...first)) : width / 2;
  const line = postsAt(radius);
  return line ? { hole: { centre, radius }, line } : { hole: { centre, radius: width / 2 }, line: first };
}

function outside(line: Point[], { centre, radius }: Cut): Point[][] {
  const lines: Point[][] = [[]];
  for (const ends of segmentsOf(line)) {
    const [a, b] = ends;
    const size = distance(a, b);
    const foot = ((centre[0] - a[0]) * (b[0] - a[0]) + (centre[1] - a[1]) * (b[1] - a[1])) / size ** 2;
    const half = Math.sqrt(radius ** 2 - distance(centre, along(ends, foot)) ** 2) / size;
    const [enters, leaves] = [foot - half, foot + half];
    if (!(enters < 1 && leaves > 0)) {
      lines[lines.length - 1].push(a, b);
      continue;
    }
    if (enters > 0) lines[lines.length - 1].push(a, toMillimetres(along(ends, enters)));
    lines.push(leaves < 1 ? [toMillimetres(along(ends, leaves)), b] : []);
  }
  return lines
    .map(withoutPauses)
    .filter((rest) => rest.length > 2 || (rest.length === 2 && distance(rest[0], rest[1]) > 0.01));
}
