import type { Point } from '../../geometry/shapes.ts';
import { cross, type Vector } from '../../geometry/vectors.ts';
import { arcPoints, DEGREE, polylinePoints, sweepOf, TURN, verticesOf } from './curves.ts';
import { cornersOf, gridFaces, meshFaces, polyfaceFaces, triangulated } from './faces.ts';
import { hatchLoops } from './hatch.ts';
import { numberOf, numbersOf, sliceOf, textOf, type DxfRecord, type Groups } from './records.ts';
import { carry, extrusionOf, planeOf, vectorOf, within, type Frame } from './space.ts';
import { splinePoints } from './splines.ts';

export interface Insert {
  kind: 'insert';
  block: string;
  /** Placed and turned, but not yet scaled: the copies of an array are spaced in this frame. */
  frame: Frame;
  scale: Vector;
  columns: number;
  rows: number;
  spacing: Point;
}

/** What an entity draws, in the space of the block or the drawing that holds it. */
export type Figure =
  | { kind: 'path'; points: Vector[]; closed: boolean; stroke?: number }
  | { kind: 'hatch'; loops: Vector[][]; islands: boolean }
  | { kind: 'solid'; points: Vector[] }
  /** Three points for each triangle. */
  | { kind: 'faces'; points: Vector[] }
  | { kind: 'unread'; reason: string }
  | Insert;

const POLYLINE = { closed: 1, in3d: 8, grid: 16, polyface: 64 };
const IS_SPLINE_FRAME = 16;
const IGNORES_ISLANDS = 2;

/** A plane that is steeper than 60° shows a front or a section. */
const LEAST_UPRIGHTNESS = 0.5;

const unread = (reason: string): Figure => ({ kind: 'unread', reason });
const isClosed = (groups: Groups): boolean => (numberOf(groups, 70, 0) & POLYLINE.closed) !== 0;

function inPlane(groups: Groups, points: Point[], elevation: number): Vector[] {
  const plane = planeOf(groups);
  return points.map(([x, y]) => carry(plane, [x, y, elevation]));
}

function strokeOf(runs: Groups[]): number | undefined {
  const widths = runs.flatMap((run) => [40, 41, 43].flatMap((code) => numbersOf(run, code)));
  return widths.reduce((widest, width) => (width > widest && width < 1e15 ? width : widest), 0) || undefined;
}

function circular(groups: Groups, start: number, sweep: number): Figure {
  const [x, y, z] = vectorOf(groups, 10);
  const points = inPlane(groups, arcPoints([x, y], numberOf(groups, 40), start, sweep), z);
  return { kind: 'path', points, closed: sweep === TURN };
}

function ellipse(groups: Groups): Figure {
  const [major, normal, start] = [vectorOf(groups, 11), extrusionOf(groups), numberOf(groups, 41, 0)];
  const frame: Frame = [major, cross(normal, major), normal, vectorOf(groups, 10)];
  const [ratio, sweep] = [numberOf(groups, 40), sweepOf(start, numberOf(groups, 42, TURN))];
  const points = arcPoints([0, 0], 1, start, sweep).map(([x, y]) => carry(frame, [x, y * ratio, 0]));
  return { kind: 'path', points, closed: sweep > TURN - 1e-4 };
}

function lightPolyline(groups: Groups): Figure {
  const closed = isClosed(groups);
  const points = inPlane(groups, polylinePoints(verticesOf(groups), closed), numberOf(groups, 38, 0));
  return { kind: 'path', points, closed, stroke: strokeOf([groups]) };
}

const faces = (all: Vector[][]): Figure => ({ kind: 'faces', points: all.flatMap(triangulated) });

function polyline(groups: Groups, followers: Groups[]): Figure {
  const [flags, closed] = [numberOf(groups, 70, 0), isClosed(groups)];
  if (flags & POLYLINE.polyface) return faces(polyfaceFaces(followers));
  if (flags & POLYLINE.grid) return faces(gridFaces(groups, followers));
  const vertices = followers.filter((vertex) => !(numberOf(vertex, 70, 0) & IS_SPLINE_FRAME));
  if (flags & POLYLINE.in3d)
    return { kind: 'path', points: vertices.map((vertex) => vectorOf(vertex, 10)), closed };
  const corners = vertices.map((vertex) => ({
    x: numberOf(vertex, 10),
    y: numberOf(vertex, 20),
    bulge: numberOf(vertex, 42, 0),
  }));
  const points = inPlane(groups, polylinePoints(corners, closed), numberOf(groups, 30, 0));
  return { kind: 'path', points, closed, stroke: strokeOf([groups, ...vertices]) };
}

/** Its corners are listed in a zigzag. */
function solid(groups: Groups): Figure {
  const [a, b, c, d] = cornersOf(groups);
  return { kind: 'solid', points: [a, b, d, c].map((corner) => carry(planeOf(groups), corner)) };
}

function hatch(groups: Groups): Figure {
  const head = sliceOf(groups, 0, groups.codes.indexOf(92));
  const loops = hatchLoops(groups).map((loop) => inPlane(head, loop, numberOf(head, 30, 0)));
  return { kind: 'hatch', loops, islands: numberOf(groups, 75, 0) !== IGNORES_ISLANDS };
}

function insert(groups: Groups): Figure {
  const angle = numberOf(groups, 50, 0) * DEGREE;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned: Frame = [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1], vectorOf(groups, 10, 0)];
  const spacing: Point = [numberOf(groups, 44, 0), numberOf(groups, 45, 0)];
  const copies = (code: number, step: number): number =>
    step === 0 ? 1 : Math.max(1, Math.floor(numberOf(groups, code, 1)) || 1);
  return {
    kind: 'insert',
    block: textOf(groups, 2),
    frame: within(planeOf(groups), turned),
    scale: [numberOf(groups, 41, 1), numberOf(groups, 42, 1), numberOf(groups, 43, 1)],
    columns: copies(70, spacing[0]),
    rows: copies(71, spacing[1]),
    spacing,
  };
}

const READERS = new Map<string, (groups: Groups, vertices: Groups[]) => Figure>([
  [
    'LINE',
    (groups) => ({ kind: 'path', points: [vectorOf(groups, 10), vectorOf(groups, 11)], closed: false }),
  ],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', polyline],
  ['CIRCLE', (groups) => circular(groups, 0, TURN)],
  [
    'ARC',
    (groups) => {
      const start = numberOf(groups, 50) * DEGREE;
      return circular(groups, start, sweepOf(start, numberOf(groups, 51) * DEGREE));
    },
  ],
  ['ELLIPSE', ellipse],
  [
    'SPLINE',
    (groups) => {
      const closed = isClosed(groups);
      return { kind: 'path', points: splinePoints(groups, { degree: 71, weight: 41 }, closed), closed };
    },
  ],
  ['HATCH', hatch],
  ['SOLID', solid],
  ['TRACE', solid],
  ['3DFACE', (groups) => faces([cornersOf(groups)])],
  ['MESH', (groups) => faces(meshFaces(groups))],
  ['INSERT', insert],
]);

export const READ_TYPES = [...READERS.keys()];

/** The others are in world coordinates, whatever their extrusion. */
const IN_OWN_PLANE = new Set(['LWPOLYLINE', 'CIRCLE', 'ARC', 'ELLIPSE', 'HATCH', 'SOLID', 'TRACE']);

export function figureOf(record: DxfRecord, vertices: Groups[]): Figure {
  if (numberOf(record, 60) === 1) return unread('marked invisible');
  const flat =
    record.type === 'POLYLINE'
      ? numberOf(record, 70, 0) % 128 < POLYLINE.in3d
      : IN_OWN_PLANE.has(record.type);
  if (flat && Math.abs(extrusionOf(record)[2]) < LEAST_UPRIGHTNESS) return unread('not drawn in plan');
  return READERS.get(record.type)?.(record, vertices) ?? unread(`of type ${record.type}`);
}

export function pointCountOf(figure: Figure): number {
  if (figure.kind === 'hatch') return figure.loops.reduce((count, loop) => count + loop.length, 0);
  return 'points' in figure ? figure.points.length : 0;
}
