import type { Point } from '../../geometry/shapes.ts';
import type { Vertex } from './entity-readers.ts';

/** Chords of 4° lose under 0.1 % of a circle's area. */
const STEP = Math.PI / 45;

/** Both ends included. A positive `sweep` (radians) runs anticlockwise. */
export function arcPoints([x, y]: Point, radius: number, start: number, sweep: number): Point[] {
  const steps = Math.max(1, Math.ceil(Math.abs(sweep) / STEP));
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = start + (sweep * i) / steps;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

export function polylinePoints(vertices: Vertex[], closed: boolean): Point[] {
  return vertices.flatMap((vertex, i): Point[] => {
    const next = vertices.at(i + 1) ?? (closed ? vertices[0] : vertex);
    return [[vertex.x, vertex.y], ...bulgePoints(vertex, next)];
  });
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
