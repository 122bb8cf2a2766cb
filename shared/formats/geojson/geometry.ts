import type { Point, Ring } from '../../geometry/shapes.ts';
import { isRecord } from '../../project/field-path.ts';
import { MOST } from '../plan/limits.ts';
import type { Shape } from '../plan/plan.ts';
import { itemsOf, textOf } from './json.ts';

class BadGeometry extends Error {}

interface Gathered {
  pieces: Ring[][];
  lines: Point[][];
  points: Point[];
}

/** A feature's polygons make one shape, and each of its lines another. `at` is set for a lone point. */
export function shapesOf(geometry: unknown): { shapes: Shape[]; at?: Point } {
  const gathered: Gathered = { pieces: [], lines: [], points: [] };
  try {
    if (geometry !== null && geometry !== undefined) gather(geometry, gathered, 0);
  } catch (fault) {
    if (!(fault instanceof BadGeometry)) throw fault;
    return { shapes: [{ kind: 'unread', reason: 'with malformed geometry' }] };
  }
  const { pieces, lines, points } = gathered;
  const shapes = lines.map((line): Shape => ({ kind: 'line', points: line }));
  if (pieces.length > 0) shapes.unshift({ kind: 'area', pieces });
  if (shapes.length > 0) return { shapes };
  const reason = points.length > 0 ? 'with only points' : 'without geometry';
  return { shapes: [{ kind: 'unread', reason }], at: points.length === 1 ? points[0] : undefined };
}

function gather(geometry: unknown, into: Gathered, depth: number): void {
  if (!isRecord(geometry) || depth > MOST.nesting) throw new BadGeometry();
  const type = textOf(geometry.type)?.toLowerCase() ?? '';
  if (type === 'geometrycollection') {
    for (const member of itemsOf(geometry.geometries)) gather(member, into, depth + 1);
    return;
  }
  const members = type.startsWith('multi') ? listOf(geometry.coordinates) : [geometry.coordinates];
  for (const member of members) {
    if (type.endsWith('polygon')) into.pieces.push(listOf(member).map(lineOf));
    else if (type.endsWith('linestring')) into.lines.push(lineOf(member));
    else if (type.endsWith('point')) into.points.push(pointOf(member));
    else throw new BadGeometry();
  }
}

function listOf(value: unknown): unknown[] {
  if (!Array.isArray(value) || value.length === 0) throw new BadGeometry();
  return value;
}

const lineOf = (value: unknown): Point[] => listOf(value).map(pointOf);

function pointOf(value: unknown): Point {
  const [x, y] = listOf(value).map((item) => (typeof item === 'number' ? item : Number(textOf(item))));
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw new BadGeometry();
  return [x, y];
}
