import { clipSegment } from '../../geometry/clip-segment.ts';
import { segmentsOf, type Segment } from '../../geometry/lines.ts';
import { toMillimetres, type Bounds, type Point } from '../../geometry/shapes.ts';

/** Millimetres. Two such numbers fit into one exactly, and no plan is as wide. */
const SPAN = 90_000_000;

const wrapped = (metres: number): number => ((Math.round(metres * 1000) % SPAN) + SPAN) % SPAN;

/** The same for points on the same millimetre. */
export const keyOf = ([x, y]: Point): number => wrapped(x) * SPAN + wrapped(y);

export const boxOf = ([a, b]: Segment): Bounds => [
  Math.min(a[0], b[0]),
  Math.min(a[1], b[1]),
  Math.max(a[0], b[0]),
  Math.max(a[1], b[1]),
];

/** The point at `share` of the way from the first end to the second. */
export const along = ([a, b]: Segment, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** How far along each of two segments their endless lines meet. Not finite if they are parallel. */
export function meeting([a, b]: Segment, [c, d]: Segment): [number, number] {
  const across = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  const [dx, dy] = [c[0] - a[0], c[1] - a[1]];
  return [
    (dx * (d[1] - c[1]) - dy * (d[0] - c[0])) / across,
    (dx * (b[1] - a[1]) - dy * (b[0] - a[0])) / across,
  ];
}

export function crossingOf(one: Segment, other: Segment): Point | undefined {
  const shares = meeting(one, other);
  return shares.every((share) => share >= -1e-9 && share <= 1 + 1e-9) ? along(one, shares[0]) : undefined;
}

export const withoutPauses = (line: Point[]): Point[] =>
  line.filter(([x, y], i) => i === 0 || x !== line[i - 1][0] || y !== line[i - 1][1]);

export function clipLine(line: Point[], box: Bounds): Point[][] {
  const lines: Point[][] = [];
  for (const [a, b] of segmentsOf(line)) {
    const part = clipSegment(a, b, box);
    if (!part) continue;
    const open = lines.at(-1);
    if (open?.at(-1) === part[0]) open.push(part[1]);
    else lines.push(part);
  }
  return lines.map((kept) => withoutPauses(kept.map(toMillimetres))).filter((kept) => kept.length > 1);
}
