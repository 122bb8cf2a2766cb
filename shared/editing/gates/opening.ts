// Finds where in a wall an opening can go, so that its whole width is clear.
import { groundFloorOf } from '../../city/footprint.ts';
import { clipSegment } from '../../geometry/clip-segment.ts';
import { lineLength, segmentsOf, type Segment } from '../../geometry/lines.ts';
import { distance, polygonContains, ringContains } from '../../geometry/measure.ts';
import { rectangle, ringsOf, sidesOf, solid, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Site, Wall } from '../../project/site.ts';
import { boundsOfFigure, type Figure } from '../figure.ts';
import { axisThrough, fromAxis, GRAIN, least, toAxis, type Axis } from '../points.ts';
import { gapToSide } from '../polyline.ts';
import { runAt, type Run } from './straighten.ts';

export interface Opening {
  line: Segment;
  wall: Wall;
  /** The wall's line, straightened if the opening is in a curve. */
  wallLine: Point[];
}

/** Metres of wall that stay on either side, as an opening without both its posts has no width. */
const POST = 0.05;

/** Metres by which an opening may give way, beyond what still leaves it over the place that was asked for. */
const GIVE = 1;

type Span = [from: number, to: number];

/** As `band` makes it, even for a wall of no thickness. */
export const halfThickness = ({ thickness }: Wall): number => Math.max(thickness / 2, 2 * GRAIN);

/** True within about a degree. */
export const runsAlong = (axis: Axis, [a, b]: Segment): boolean =>
  Math.abs(toAxis(axis, b)[1] - toAxis(axis, a)[1]) < 0.02 * distance(a, b);

export function wallAt(walls: readonly Wall[], at: Point, reach: number): Wall | null {
  const gapTo = (wall: Wall): number =>
    segmentsOf(wall.line).reduce((gap, side) => Math.min(gap, gapToSide(at, side)), Infinity);
  const wall = least(walls, (candidate) => gapTo(candidate) - halfThickness(candidate), reach);
  return wall && lineLength(wall.line) > POST / 2 ? wall : null;
}

function slab(side: Segment, half: number): Polygon {
  const axis = axisThrough(...side);
  return solid(rectangle(0, -half, distance(...side), half).map((corner) => fromAxis(axis, corner)));
}

/** What stands within `range` of a point. Walls that run along the axis are cut, so they are in nobody's way. */
function solidsNear(site: Site, walls: Wall[], axis: Axis, [x, y]: Point, range: number): Polygon[] {
  const isNear = (figure: Figure): boolean => {
    const [west, south, east, north] = boundsOfFigure(figure);
    return x > west - range && x < east + range && y > south - range && y < north + range;
  };
  return [
    ...site.buildings.filter((item) => isNear({ kind: 'building', item })).flatMap(groundFloorOf),
    ...[...site.obstacles, ...site.water].filter((item) => isNear({ kind: 'obstacle', item })),
    ...walls.flatMap((wall) =>
      segmentsOf(wall.line)
        .filter((side) => gapToSide([x, y], side) < range + wall.thickness && !runsAlong(axis, side))
        .map((side) => slab(side, halfThickness(wall))),
    ),
  ];
}

function clearSpans({ axis, length }: Run, half: number, solids: Polygon[], boundary: Point[]): Span[] {
  const blocked = [boundary, ...solids.flatMap(ringsOf)]
    .flatMap(sidesOf)
    .flatMap(([a, b]): Span[] => {
      const within = clipSegment(toAxis(axis, a), toAxis(axis, b), [0, -half, length, half]);
      return within ? [[Math.min(within[0][0], within[1][0]), Math.max(within[0][0], within[1][0])]] : [];
    })
    .toSorted((p, q) => p[0] - q[0]);
  const spans: Span[] = [];
  let reached = 0;
  for (const [from, to] of [...blocked, [length, length]]) {
    if (from > reached) spans.push([reached, from]);
    reached = Math.max(reached, to);
  }
  return spans.filter(([from, to]) => {
    const middle = fromAxis(axis, [(from + to) / 2, 0]);
    return ringContains(boundary, ...middle) && !solids.some((other) => polygonContains(other, ...middle));
  });
}

/** The opening of `width` in the wall that is nearest to `at`, clear of corners, ends and whatever adjoins. */
export function openingIn(site: Site, wall: Wall, at: Point, width: number): Opening | null {
  const needed = width + 2 * POST;
  const run = runAt(wall.line, at, needed + wall.thickness);
  const walls = site.walls.map((other) => (other === wall ? { ...wall, line: run.line } : other));
  const [asked] = toAxis(run.axis, at);
  const slide = needed / 2 + wall.thickness + GIVE;
  const solids = solidsNear(site, walls, run.axis, fromAxis(run.axis, [asked, 0]), slide + needed);
  const middles = clearSpans(run, halfThickness(wall), solids, site.boundary)
    .filter(([from, to]) => to - from >= needed - GRAIN)
    .map(([from, to]) => Math.max(from + needed / 2, Math.min(asked, to - needed / 2)));
  const middle = least(middles, (station) => Math.abs(station - asked), slide);
  if (middle === null) return null;
  const end = (sign: number): Point => fromAxis(run.axis, [middle + (sign * width) / 2, 0]);
  return { line: [end(-1), end(1)], wall, wallLine: run.line };
}
