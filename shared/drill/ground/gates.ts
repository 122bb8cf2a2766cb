import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Gate } from '../../project/site.ts';

/** The sign of a crossing that the gate forbids, or 0. From the left is 1. */
export const forbiddenSign = ({ direction }: Gate): number =>
  ({ both: 0, leftToRight: -1, rightToLeft: 1 })[direction];

/** The unit vector in which a one-way gate is passed. */
export function wayThrough(gate: Gate): Point | null {
  const [first, last] = [gate.line[0], gate.line[gate.line.length - 1]];
  const scale = -forbiddenSign(gate) / distance(first, last);
  return gate.direction === 'both' ? null : [scale * (last[1] - first[1]), -scale * (last[0] - first[0])];
}

/** A gate that holds people back reaches a body's half-width past its ends, as a wall does. */
export function effectiveLine({ line, direction, rate }: Gate): Point[] {
  if (direction === 'both' && rate === undefined) return line;
  const beyond = (points: Point[]): Point => {
    const [end] = points;
    const inner = points.find((point) => distance(end, point) > 0) ?? end;
    const scale = WALL_CLEARANCE / distance(inner, end);
    return [end[0] + scale * (end[0] - inner[0]), end[1] + scale * (end[1] - inner[1])];
  };
  return [beyond(line), ...line.slice(1, -1), beyond(line.toReversed())];
}
