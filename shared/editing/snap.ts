import type { Segment } from '../geometry/lines.ts';
import { distance, nearestOnSegment } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { sidesOfPath, type Path } from './figure.ts';
import { axisAt, coincide, fromAxis, GRAIN, least, midpoint, tidy, toAxis, type Axis } from './points.ts';
import { gapToSide } from './polyline.ts';

export interface Snap {
  at: Point;
  to: 'corner' | 'midpoint' | 'edge' | 'angle' | 'grid' | 'nothing';
}

export interface Magnets {
  paths: readonly Path[];
  /** The points drawn so far. Angles are taken from the last, against east and against the last side. */
  trail: readonly Point[];
  /** Metres within which something attracts. */
  reach: number;
  /** Metres between the grid's lines. */
  grid: number;
  /** Corners and sides that touch this point are being moved, and do not attract. */
  moving?: Point;
}

const ANGLE_STEP = Math.PI / 4;

const rounded = (value: number, step: number): number => Math.round(value / step) * step;

const onGrid = ([x, y]: Point, step: number): Point => tidy([rounded(x, step), rounded(y, step)]);

export const unsnapped = (at: Point): Snap => ({ at: onGrid(at, GRAIN), to: 'nothing' });

/** The least of 1, 2, 5, 10, 20… that is at least `metres`. */
export function gridStep(metres: number): number {
  const power = 10 ** Math.floor(Math.log10(metres));
  return ([1, 2, 5].find((digit) => digit * power >= metres) ?? 10) * power;
}

function rayNear(at: Point, { trail, reach }: Magnets): Axis | null {
  const from = trail.at(-1);
  if (!from || distance(from, at) < 2 * reach) return null;
  const headingOf = (a: Point, b: Point): number => Math.atan2(b[1] - a[1], b[0] - a[0]);
  const bases = trail.length > 1 ? [headingOf(trail[trail.length - 2], from), 0] : [0];
  const rays = bases.map((base) => axisAt(from, base + rounded(headingOf(from, at) - base, ANGLE_STEP)));
  return least(rays, (ray) => Math.abs(toAxis(ray, at)[1]), reach);
}

function crossing(ray: Axis, [a, b]: Segment): Point | null {
  const [[aheadA, leftA], [aheadB, leftB]] = [toAxis(ray, a), toAxis(ray, b)];
  if (leftA * leftB > 0 || Math.abs(leftA - leftB) < GRAIN) return null;
  return fromAxis(ray, [aheadA + ((aheadB - aheadA) * leftA) / (leftA - leftB), 0]);
}

/** A round length along the ray, or the length that comes level with the first point and so closes a square. */
function alongRay(ray: Axis, at: Point, { trail, reach, grid }: Magnets): Point {
  const [ahead] = toAxis(ray, at);
  const [level] = toAxis(ray, trail[0]);
  return fromAxis(ray, [
    trail.length > 2 && Math.abs(level - ahead) < reach ? level : rounded(ahead, grid),
    0,
  ]);
}

/** Corners attract first, then midpoints, edges, angles and the grid. */
export function snap(at: Point, magnets: Magnets): Snap {
  const { paths, trail, reach, grid, moving } = magnets;
  const stays = (point: Point): boolean => !moving || !coincide(point, moving);
  const nearest = (points: Point[]): Point | null => least(points, (point) => distance(point, at), reach);

  const corner = nearest([...trail, ...paths.flatMap(({ points }) => points)].filter(stays));
  if (corner) return { at: corner, to: 'corner' };

  const sides = paths
    .flatMap(sidesOfPath)
    .filter((side) => gapToSide(at, side) <= reach && side.every(stays));
  const middle = nearest(sides.map((side) => midpoint(...side)));
  if (middle) return { at: middle, to: 'midpoint' };

  const ray = rayNear(at, magnets);
  const side = least(sides, (candidate) => gapToSide(at, candidate));
  if (side) {
    const met = ray && crossing(ray, side);
    if (met && distance(met, at) <= 2 * reach) return { at: met, to: 'edge' };
    return { at: tidy(nearestOnSegment(onGrid(at, grid), ...side)), to: 'edge' };
  }
  return ray ? { at: alongRay(ray, at, magnets), to: 'angle' } : { at: onGrid(at, grid), to: 'grid' };
}
