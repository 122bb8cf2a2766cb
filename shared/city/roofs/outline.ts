// A plan made fit for a skeleton: near the origin, wound the right way, and without idle corners.
import { distance, nearestOnSegment, side, signedArea } from '../../geometry/measure.ts';
import { grow, union } from '../../geometry/regions.ts';
import { selfCrossing } from '../../geometry/self-crossing.ts';
import { ringsOf, sidesOf, withoutRepeats, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Corner } from './skeleton/front.ts';
import type { SideTest } from './types.ts';

/** Metres. A corner this close to the line between its neighbours is rounding, not design. */
const IDLE = 0.001;

/** Metres. Enough to open the points at which rings touch each other. */
const SWELL = 0.003;

export const originOf = ({ outline }: Polygon): Point =>
  outline.length > 0 ? [Math.round(outline[0][0]), Math.round(outline[0][1])] : [0, 0];

/** Readings of a plan to try in turn: as it is, then mended. Coordinates are measured from `originOf`. */
export function* readingsOf(plan: Polygon, stands: SideTest | undefined): Generator<Corner[][]> {
  const [x0, y0] = originOf(plan);
  const read = (polygons: Polygon[], test: SideTest | undefined): Corner[][] =>
    tidied(
      polygons
        .flatMap((polygon) =>
          ringsOf(polygon).map((ring, i) => ({ ring: withoutRepeats(ring), hole: i > 0 })),
        )
        .map(({ ring, hole }) => (signedArea(ring) < 0 === hole ? ring : ring.toReversed()))
        .map((ring) => sidesOf(ring).map(([a, b]) => ({ x: a[0] - x0, y: a[1] - y0, moves: !test?.(a, b) }))),
    );
  if (!ringsOf(plan).some(selfCrossing) && !touchesItself(plan)) yield read([plan], stands);
  const mended = grow(union([plan]), SWELL);
  yield read(mended, stands);
  if (stands) yield read(mended, undefined);
}

/** Nudging such a plan would make its sides cross. */
function touchesItself(plan: Polygon): boolean {
  const sides = ringsOf(plan).map(withoutRepeats).flatMap(sidesOf);
  const touches = (corner: Point, [a, b]: [Point, Point]): boolean =>
    Math.abs(side(a, b, corner)) < IDLE * distance(a, b) &&
    corner !== a &&
    corner !== b &&
    distance(corner, nearestOnSegment(corner, a, b)) < IDLE / 2;
  return sides.some(([corner]) => sides.some((other) => touches(corner, other)));
}

export const tidied = (rings: readonly Corner[][]): Corner[][] =>
  rings.map(withoutIdleCorners).filter((ring) => ring.length >= 3);

function withoutIdleCorners(ring: Corner[]): Corner[] {
  const kept = ring.map((corner) => ({ ...corner }));
  /** How far the side that starts at each corner has already been moved. */
  const strayed = ring.map(() => 0);
  for (let i = kept.length - 1; i >= 0 && kept.length >= 3; i--) {
    const before = (i || kept.length) - 1;
    const [a, b, c] = [before, i, (i + 1) % kept.length].map((at): Point => [kept[at].x, kept[at].y]);
    const stray = distance(b, nearestOnSegment(b, a, c)) + Math.max(strayed[before], strayed[i]);
    const stub = distance(a, b) < IDLE;
    if (!stub && distance(b, c) >= IDLE && (stray >= IDLE || kept[before].moves !== kept[i].moves)) continue;
    if (stub) kept[before].moves = kept[i].moves;
    strayed[before] = stray;
    kept.splice(i, 1);
    strayed.splice(i, 1);
  }
  return kept;
}
