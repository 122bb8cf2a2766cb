// Set operations on polygons, exact to a millimetre at any distance from the origin.
// Results have anticlockwise outlines and clockwise holes, and never overlap.
import {
  Clipper64,
  ClipperOffset,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  type Path64,
  type Paths64,
} from 'clipper2-ts';
import { signedArea } from './measure.ts';
import { nestByWinding } from './nest.ts';
import type { Point, Polygon, Ring } from './shapes.ts';

const PER_METRE = 1000;

/** Corners sharper than about 50° are cut off. Round corners would need `Math`'s trigonometry. */
const MITRE_LIMIT = 1.1;

export const union = (polygons: readonly Polygon[]): Polygon[] => combine(ClipType.Union, polygons, []);

export const subtract = (from: readonly Polygon[], cut: readonly Polygon[]): Polygon[] =>
  combine(ClipType.Difference, from, cut);

export const intersect = (a: readonly Polygon[], b: readonly Polygon[]): Polygon[] =>
  combine(ClipType.Intersection, a, b);

/** Moves every side outwards by `metres`, or inwards if negative. The polygons must not overlap. */
export function grow(polygons: readonly Polygon[], metres: number): Polygon[] {
  if (polygons.length === 0) return [];
  const origin = originNear(polygons[0].outline);
  const offset = new ClipperOffset(MITRE_LIMIT);
  offset.addPaths(toPaths(polygons, origin), JoinType.Miter, EndType.Polygon);
  return offsetPolygons(offset, metres, origin);
}

/** A band of `width` along a line, with its ends cut square at the end points. */
export function band(line: readonly Point[], width: number): Polygon[] {
  const origin = originNear(line);
  const [first, last] = [line[0], line[line.length - 1]];
  const closed = line.length > 3 && first[0] === last[0] && first[1] === last[1];
  const offset = new ClipperOffset(2);
  offset.addPath(toPath(line, origin), JoinType.Miter, closed ? EndType.Joined : EndType.Butt);
  // Two millimetres survive rounding at any angle.
  return offsetPolygons(offset, Math.max(width / 2, 2 / PER_METRE), origin);
}

function combine(operation: ClipType, subject: readonly Polygon[], clip: readonly Polygon[]): Polygon[] {
  if (subject.length === 0) return [];
  const origin = originNear(subject[0].outline);
  return fromPaths(execute(operation, toPaths(subject, origin), toPaths(clip, origin)), origin);
}

function execute(operation: ClipType, subject: Paths64, clip: Paths64): Paths64 {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  clipper.addSubject(subject);
  clipper.addClip(clip);
  const paths: Paths64 = [];
  clipper.execute(operation, FillRule.NonZero, paths);
  return paths;
}

function offsetPolygons(offset: ClipperOffset, metres: number, origin: Point): Polygon[] {
  const paths: Paths64 = [];
  offset.execute(metres * PER_METRE, paths);
  return fromPaths(paths, origin);
}

/** Whole metres, so that every operation rounds to the same millimetres. */
const originNear = (points: readonly Point[]): Point =>
  points.length > 0 ? [Math.round(points[0][0]), Math.round(points[0][1])] : [0, 0];

const toPath = (points: readonly Point[], origin: Point): Path64 =>
  points.map(([x, y]) => ({
    x: Math.round((x - origin[0]) * PER_METRE),
    y: Math.round((y - origin[1]) * PER_METRE),
  }));

function toPaths(polygons: readonly Polygon[], origin: Point): Paths64 {
  const turned = (ring: Ring, anticlockwise: boolean): Path64 =>
    signedArea(ring) >= 0 === anticlockwise ? toPath(ring, origin) : toPath(ring, origin).toReversed();
  return polygons.flatMap(({ outline, holes }) => [
    turned(outline, true),
    ...holes.map((hole) => turned(hole, false)),
  ]);
}

/** Clipper's own tree of polygons sometimes files a hole as an outline, which would erase an obstacle. */
const fromPaths = (paths: Paths64, origin: Point): Polygon[] =>
  nestByWinding(
    paths.map((path) =>
      path.map(({ x, y }) => [
        (origin[0] * PER_METRE + x) / PER_METRE,
        (origin[1] * PER_METRE + y) / PER_METRE,
      ]),
    ),
  );
