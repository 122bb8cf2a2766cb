// A corner is known by its place, so a loop stays closed and a building's parts keep the corners they share.
import { footprintOf } from '../city/footprint.ts';
import { lineLength, type Segment } from '../geometry/lines.ts';
import { distance, nearestOnSegment, ringContains, signedArea, totalArea } from '../geometry/measure.ts';
import { subtract } from '../geometry/regions.ts';
import { selfCrossing } from '../geometry/self-crossing.ts';
import { ringsOf, sidesOf, solid, withoutRepeats, type Point, type Ring } from '../geometry/shapes.ts';
import type { Building } from '../project/site.ts';
import { isRing, mapPaths, pathsOf, type Figure, type Path } from './figure.ts';
import { coincide, GRAIN, least, shifted, tidy } from './points.ts';
import { gapToSide, isLoop, withoutStutter } from './polyline.ts';

/** Metres from its building's wall within which an entrance counts as being in it. */
const IN_THE_WALL = 0.5;

export const moveFigure = (figure: Figure, by: Point): Figure =>
  mapPaths(figure, ({ points }) => points.map((point) => shifted(point, by)));

const wallsOf = (building: Building): Segment[] => footprintOf(building).flatMap(ringsOf).flatMap(sidesOf);

/** The nearest point of the building's walls. */
export function ontoWalls(building: Building, at: Point): Point {
  const side = least(wallsOf(building), (wall) => gapToSide(at, wall));
  return side ? tidy(nearestOnSegment(at, ...side)) : at;
}

/** Entrances go with the walls that they were in. One that was itself moved goes onto the nearest wall. */
function keepEntrances(before: Figure, after: Figure): Figure {
  if (before.kind !== 'building' || after.kind !== 'building') return after;
  const gapIn = (building: Building, at: Point): number => distance(at, ontoWalls(building, at));
  const entrances = after.item.entrances.map((entrance) => {
    const { at } = entrance;
    const moved = !before.item.entrances.some((old) => coincide(old.at, at));
    const was = gapIn(before.item, at);
    const leftBehind = was <= IN_THE_WALL && Math.abs(gapIn(after.item, at) - was) > GRAIN;
    return moved || leftBehind ? { ...entrance, at: ontoWalls(after.item, at) } : entrance;
  });
  return { kind: 'building', item: { ...after.item, entrances } };
}

/** A corner that lands on its neighbour becomes one with it. */
function merged(path: Path, points: Point[]): Point[] {
  if (isRing(path)) return withoutRepeats(points);
  return path.role === 'line' ? withoutStutter(points) : points;
}

const has = ({ points }: Path, corner: Point): boolean => points.some((point) => coincide(point, corner));

export function moveCorner(figure: Figure, from: Point, to: Point): Figure {
  const move = (point: Point): Point => (coincide(point, from) ? to : point);
  const moved = mapPaths(figure, (path) =>
    has(path, from) ? merged(path, path.points.map(move)) : path.points,
  );
  return keepEntrances(figure, moved);
}

export function insertCorner(figure: Figure, [a, b]: Segment, at: Point): Figure {
  const isSide = (p: Point, q: Point | undefined): boolean =>
    q !== undefined && ((coincide(p, a) && coincide(q, b)) || (coincide(p, b) && coincide(q, a)));
  const grown = mapPaths(figure, (path) => {
    const { role, points } = path;
    if (role === 'arrow' || !has(path, a)) return points;
    const next = (i: number): Point | undefined => points.at(isRing(path) ? (i + 1) % points.length : i + 1);
    return merged(
      path,
      points.flatMap((point, i) => (isSide(point, next(i)) ? [point, at] : [point])),
    );
  });
  return keepEntrances(figure, grown);
}

/** A hole that would have fewer than three corners goes altogether. */
export function deleteCorner(figure: Figure, at: Point): Figure {
  const shrunk = mapPaths(figure, (path) => {
    if (path.role === 'arrow' || !has(path, at)) return path.points;
    const left = merged(
      path,
      path.points.filter((point) => !coincide(point, at)),
    );
    if (path.role === 'hole') return left.length < 3 ? [] : left;
    if (path.role !== 'line' || !isLoop(path.points)) return left;
    const corners = withoutRepeats(left);
    return corners.length < 3 ? corners : [...corners, corners[0]];
  });
  return keepEntrances(figure, shrunk);
}

export function complaintAboutRing(ring: Ring): string | null {
  if (withoutRepeats(ring).length < 3) return 'An outline needs three corners.';
  if (selfCrossing(ring)) return 'An outline cannot cross itself.';
  return Math.abs(signedArea(ring)) < GRAIN ? 'An outline must enclose some ground.' : null;
}

function complaintAboutShape(figure: Figure): string | null {
  let outline: Ring = [];
  for (const path of pathsOf(figure)) {
    const { role, points } = path;
    if (role === 'point') continue;
    if (!isRing(path) && lineLength(points) < GRAIN) return 'A line needs two ends that are apart.';
    const complaint = isRing(path) ? complaintAboutRing(points) : null;
    if (complaint) return complaint;
    if (role === 'outline') outline = points;
    const strays = role === 'hole' && points.some((point) => !ringContains(outline, ...point));
    if (strays && totalArea(subtract([solid(points)], [solid(outline)])) > GRAIN * lineLength(points)) {
      return 'A hole must stay inside its outline.';
    }
  }
  return null;
}

/** Why a figure may not take its new shape. A faulty import can be mended by steps that are still faulty. */
export function complaintAboutChange(before: Figure, after: Figure): string | null {
  const complaint = complaintAboutShape(after);
  const storable = pathsOf(after).every(
    (path) => path.points.length >= (isRing(path) ? 3 : path.role === 'point' ? 1 : 2),
  );
  return storable && complaintAboutShape(before) !== null ? null : complaint;
}
