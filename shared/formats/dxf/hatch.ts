import { endsOf } from '../../geometry/lines.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import { checkCount } from '../plan/limits.ts';
import { arcPoints, DEGREE, polylinePoints, sweepOf, verticesOf } from './curves.ts';
import { numberOf, sliceOf, splitAt, type Groups } from './records.ts';
import { splinePoints } from './splines.ts';

const LOOP = { polyline: 2, textBox: 8 };
const EDGE = { line: 1, arc: 2, ellipse: 3, spline: 4 };

/** The loops of a hatch in its own plane, without the islands that only keep it off a label. */
export function hatchLoops(hatch: Groups): Ring[] {
  const start = hatch.codes.indexOf(92);
  if (start < 0) return [];
  // The pattern and the seed points that follow use the same codes again.
  const end = hatch.codes.findIndex((code, i) => i > start && (code === 75 || code === 76 || code === 98));
  let count = 0;
  const counted = (points: Point[]): Point[] => {
    checkCount((count += points.length), 'points');
    return points;
  };
  return splitAt(sliceOf(hatch, start, end < 0 ? undefined : end), 92)
    .filter((loop) => !(numberOf(loop, 92) & LOOP.textBox))
    .map((loop) =>
      numberOf(loop, 92) & LOOP.polyline
        ? counted(polylinePoints(verticesOf(loop), true))
        : chained(splitAt(loop, 72).map((edge) => counted(edgePoints(edge)))),
    );
}

const pointOf = (groups: Groups, code: number): Point => [
  numberOf(groups, code),
  numberOf(groups, code + 10),
];

function edgePoints(edge: Groups): Point[] {
  const kind = numberOf(edge, 72);
  if (kind === EDGE.line) return [pointOf(edge, 10), pointOf(edge, 11)];
  if (kind === EDGE.spline)
    return splinePoints(edge, { degree: 94, weight: 42 }, false).map(([x, y]) => [x, y]);
  if (kind !== EDGE.arc && kind !== EDGE.ellipse) return [[NaN, NaN]];

  const [x, y] = pointOf(edge, 10);
  const [majorX, majorY] = kind === EDGE.arc ? [numberOf(edge, 40), 0] : pointOf(edge, 11);
  const ratio = kind === EDGE.arc ? 1 : numberOf(edge, 40);
  // These are true angles, not the ellipse's parameter, and a clockwise edge counts them clockwise.
  const [start, end] = [50, 51]
    .map((code) => numberOf(edge, code) * DEGREE)
    .map((angle) => Math.atan2(Math.sin(angle) / ratio, Math.cos(angle)));
  const aside = numberOf(edge, 73, 1) === 0 ? -ratio : ratio;
  return arcPoints([0, 0], 1, start, sweepOf(start, end)).map(([cos, sin]) => [
    x + majorX * cos - majorY * aside * sin,
    y + majorY * cos + majorX * aside * sin,
  ]);
}

/** Some programs write an edge backwards. */
function chained(all: Point[][]): Ring {
  const edges = all.filter((edge) => edge.length > 0);
  let reached: Point | undefined;
  return edges.flatMap((edge, i) => {
    const [first, last] = endsOf(edge);
    const toNext = (point: Point): number =>
      Math.min(...endsOf(edges[(i + 1) % edges.length]).map((end) => distance(end, point)));
    const backwards = reached
      ? distance(last, reached) < distance(first, reached)
      : toNext(first) < toNext(last);
    reached = backwards ? first : last;
    return backwards ? edge.toReversed() : edge;
  });
}
