import type { Point } from '../../geometry/shapes.ts';
import { checkCount } from '../plan/limits.ts';
import { toNumber, type Groups } from './records.ts';

interface Vertex {
  x: number;
  y: number;
  /** The tangent of a quarter of the angle that the following side turns through. */
  bulge: number;
}

export const TURN = 2 * Math.PI;
export const DEGREE = Math.PI / 180;

/** Chords of 4° lose under 0.1 % of a circle's area. */
const STEP = Math.PI / 45;

/** Radians anticlockwise from one angle to another. Equal angles, to within rounding, mean a whole turn. */
export function sweepOf(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-6 ? TURN : sweep;
}

/** Both ends included. A positive `sweep` (radians) runs anticlockwise. */
export function arcPoints([x, y]: Point, radius: number, start: number, sweep: number): Point[] {
  const steps = Math.ceil(Math.abs(sweep) / STEP) || 1;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = start + (sweep * i) / steps;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** Each starts at a group 10. */
export function verticesOf({ codes, values }: Groups): Vertex[] {
  const vertices: Vertex[] = [];
  codes.forEach((code, i) => {
    const vertex = vertices.at(-1);
    if (code === 10) vertices.push({ x: toNumber(values[i]), y: NaN, bulge: 0 });
    else if (code === 20 && vertex) vertex.y = toNumber(values[i]);
    else if (code === 42 && vertex) vertex.bulge = toNumber(values[i]);
  });
  return vertices;
}

export function polylinePoints(vertices: Vertex[], closed: boolean): Point[] {
  const points: Point[] = [];
  vertices.forEach((vertex, i) => {
    const next = vertices.at(i + 1) ?? (closed ? vertices[0] : vertex);
    checkCount(points.push([vertex.x, vertex.y], ...bulgePoints(vertex, next)), 'points');
  });
  return points;
}

/** The points strictly between two vertices. */
function bulgePoints({ x, y, bulge }: Vertex, to: Vertex): Point[] {
  const [dx, dy] = [to.x - x, to.y - y];
  if (Math.abs(bulge) < 1e-6 || (dx === 0 && dy === 0)) return [];
  const aside = (1 / bulge - bulge) / 4;
  const centre: Point = [x + dx / 2 - dy * aside, y + dy / 2 + dx * aside];
  const [fromX, fromY] = [x - centre[0], y - centre[1]];
  return arcPoints(centre, Math.hypot(fromX, fromY), Math.atan2(fromY, fromX), 4 * Math.atan(bulge)).slice(
    1,
    -1,
  );
}
