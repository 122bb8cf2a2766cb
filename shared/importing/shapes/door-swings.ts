import { segmentsOf } from '../../geometry/lines.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { neighbourSearch } from './neighbours.ts';
import { along } from './segments.ts';

interface DoorSwing {
  arc: Point[];
  radius: number;
}

/** Of the radius: a leaf has some thickness, and a swing is seldom an exact quarter. */
const SLACK = 0.1;

/** The centre of a line that is about a quarter of a circle. */
function hingeOf(line: Point[]): Point | undefined {
  if (line.length < 8) return undefined;
  const [first, last] = [line[0], line[line.length - 1]];
  const [x, y] = along([first, last], 0.5);
  const [dx, dy] = [(last[0] - first[0]) / 2, (last[1] - first[1]) / 2];
  const radius = distance(first, last) * Math.SQRT1_2;
  const centres: Point[] = [
    [x - dy, y + dx],
    [x + dy, y - dx],
  ];
  return centres.find((centre) =>
    line.every((point) => Math.abs(distance(point, centre) - radius) < (radius * SLACK) / 2),
  );
}

/** The quarter circles that have a door's leaf from their centre to one end. A rounded corner has none. */
export function doorSwings(lines: Point[][]): DoorSwing[] {
  const arcs = lines.flatMap((arc) => {
    const hinge = hingeOf(arc);
    return hinge ? [{ arc, hinge, radius: distance(hinge, arc[0]) }] : [];
  });
  if (arcs.length === 0) return [];
  const tips = lines.flatMap(segmentsOf).flatMap(([a, b]) => [
    { tip: a, heel: b },
    { tip: b, heel: a },
  ]);
  const near = neighbourSearch(tips, ({ tip }) => [...tip, ...tip]);
  return arcs.filter(({ arc, hinge, radius }) => {
    const hasLeaf = (end: Point): boolean =>
      near([...end, ...end], radius * SLACK).some(({ tip, heel }) => {
        // A leaf is often drawn in one line with the jamb behind it.
        const share = radius / distance(tip, heel);
        return (
          share <= 1 + SLACK &&
          share > 0.5 &&
          distance(along([tip, heel], share), hinge) < radius * SLACK * 1.5
        );
      });
    return hasLeaf(arc[0]) !== hasLeaf(arc[arc.length - 1]);
  });
}
