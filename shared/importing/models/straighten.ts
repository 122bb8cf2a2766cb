// Turns a stair-stepped contour into straight sides. All lengths are in cells.
import { between, dot, leftOf, step } from '../../city/district/vectors.ts';
import { boundsOf, distance, nearestOnSegment, signedArea } from '../../geometry/measure.ts';
import { rectangle, type Point, type Ring } from '../../geometry/shapes.ts';

/** The contour from one point to a later one, and the line that fits it best. */
interface Side {
  from: number;
  to: number;
  middle: Point;
  direction: Point;
  /** Of the point farthest from the line. */
  error: number;
}

/** The steps of a straight wall stay within one cell of a chord, and about half of that of the best line. */
const TOLERANCE = { chord: 1.01, line: 0.7 };

/** How far outside the likeliest place of a wall its side is put, so that a thin fence keeps a thickness. */
const SKIN = 0.12;

/** Sides meet at a corner if it lies this near to where the contour turns. */
const CORNER_REACH = 3;

/** A contour of no more points is a post. */
const POST = 12;

/** Longer stretches are split unseen, which bounds the work. Straight ones are joined again. */
const LONGEST_STRETCH = 4000;

/** The shape lies on the contour's left. A pinhole gives no points. */
export function straighten(contour: Ring): Ring {
  if (contour.length <= POST) {
    const [west, south, east, north] = boundsOf(contour);
    const inset = 0.5 - SKIN;
    return signedArea(contour) > 0 ? rectangle(west + inset, south + inset, east - inset, north - inset) : [];
  }
  const at = (i: number): Point => contour[i % contour.length];
  const turns = turningPoints(contour);
  const fitted = turns.slice(1).map((to, i) => fit(contour, turns[i], to));
  const sides = withoutChamfers(joined(fitted, contour), at).map(movedIn);
  return sides.flatMap((side, i) => {
    const before = sides[(i + sides.length - 1) % sides.length];
    return cornerOf(before, side, between(at(before.to), at(side.from), 0.5));
  });
}

/** By Douglas and Peucker, from one end of the shape round to the same point. */
function turningPoints(contour: Ring): number[] {
  const { length } = contour;
  const farthest = (from: number, to: number, a: Point, b: Point): [number, number] => {
    let [best, most] = [from, 0];
    for (let i = from; i < to; i++) {
      const gap = distance(contour[i % length], nearestOnSegment(contour[i % length], a, b));
      if (gap > most) [best, most] = [i, gap];
    }
    return [best, most];
  };
  const [first] = farthest(0, length, contour[0], contour[0]);
  const turns = [first];
  const pending = [first + length];
  while (pending.length > 0) {
    const [from, to] = [turns[turns.length - 1], pending[pending.length - 1]];
    const [split, gap] =
      to - from > LONGEST_STRETCH
        ? [(from + to) >> 1, Infinity]
        : farthest(from, to, contour[from % length], contour[to % length]);
    if (gap > TOLERANCE.chord) pending.push(split);
    else turns.push(...pending.splice(-1));
  }
  return turns;
}

/** By least squares. The ends are left out, since they may lie round the corner. */
function fit(contour: Ring, from: number, to: number): Side {
  const trim = to - from > 4 ? 1 : 0;
  const points = Array.from(
    { length: to - from + 1 - 2 * trim },
    (_, i) => contour[(from + trim + i) % contour.length],
  );
  const mean = (value: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const middle: Point = [mean(([x]) => x), mean(([, y]) => y)];
  const offset = ([x, y]: Point): Point => [x - middle[0], y - middle[1]];
  const moment = (i: number, j: number): number =>
    mean((point) => (point[i] - middle[i]) * (point[j] - middle[j]));
  const angle = Math.atan2(2 * moment(0, 1), moment(0, 0) - moment(1, 1)) / 2;
  const axis: Point = [Math.cos(angle), Math.sin(angle)];
  const isForwards = dot(offset(points[points.length - 1]), axis) >= dot(offset(points[0]), axis);
  const direction: Point = isForwards ? axis : [-axis[0], -axis[1]];
  const error = points.reduce((most, point) => Math.max(most, Math.abs(dot(offset(point), leftOf(axis)))), 0);
  return { from, to, middle, direction, error };
}

/** Joins neighbours that one line fits. The two faces of a thin fence run opposite ways, and stay apart. */
function joined(sides: Side[], contour: Ring): Side[] {
  const join = (a: Side, b: Side): Side | undefined => {
    if (dot(a.direction, b.direction) < 0.5) return undefined;
    const both = fit(contour, a.from, a.to + b.to - b.from);
    // One step just before a corner hardly turns the line, so it may stray as far as from a chord.
    const isStub = Math.min(a.to - a.from, b.to - b.from) <= 2 * CORNER_REACH;
    return both.error <= (isStub ? TOLERANCE.chord : TOLERANCE.line) ? both : undefined;
  };
  const kept = [sides[0]];
  for (const side of sides.slice(1)) {
    const both = join(kept[kept.length - 1], side);
    if (both) kept[kept.length - 1] = both;
    else kept.push(side);
  }
  const round = kept.length > 2 ? join(kept[kept.length - 1], kept[0]) : undefined;
  return round ? [...kept.slice(1, -1), round] : kept;
}

/** Drops the short sides that the cells cut across a corner. */
function withoutChamfers(sides: Side[], at: (i: number) => Point): Side[] {
  const isShort = ({ from, to }: Side): boolean => distance(at(from), at(to)) <= CORNER_REACH;
  return sides.filter((side, i) => {
    const [before, after] = [sides[(i + sides.length - 1) % sides.length], sides[(i + 1) % sides.length]];
    if (sides.length <= 3 || !isShort(side) || isShort(before) || isShort(after)) return true;
    return !(distance(crossing(before, after), side.middle) <= CORNER_REACH / 2);
  });
}

/** A wall fills every cell that it touches, so on average the contour lies this far outside it. */
function movedIn(side: Side): Side {
  const [x, y] = side.direction;
  return {
    ...side,
    middle: step(side.middle, leftOf(side.direction), (Math.abs(x) + Math.abs(y)) / 2 - SKIN),
  };
}

const alongTo = ({ middle, direction }: Side, [x, y]: Point): number =>
  dot([x - middle[0], y - middle[1]], direction);

/** Not finite for parallel sides. */
function crossing(a: Side, b: Side): Point {
  const across = leftOf(b.direction);
  const gap = dot([b.middle[0] - a.middle[0], b.middle[1] - a.middle[1]], across);
  return step(a.middle, a.direction, gap / dot(a.direction, across));
}

function cornerOf(before: Side, after: Side, turn: Point): Point[] {
  const alike = dot(before.direction, after.direction);
  const corner = crossing(before, after);
  if (alike > -0.95 && distance(corner, turn) <= CORNER_REACH) return [corner];
  // The end of a fence is moved in like any other side.
  const back = alike < -0.95 ? 0.5 - SKIN : 0;
  const end = step(before.middle, before.direction, alongTo(before, turn) - back);
  const start = step(after.middle, after.direction, alongTo(after, turn) + back);
  return alike > 0.5 && distance(end, start) < 1 ? [between(end, start, 0.5)] : [end, start];
}
