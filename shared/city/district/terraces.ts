// Fills a block with houses that stand back to back, leaving no yard.
import { boundsOf, distance, polygonArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import { sidesOf, solid, type Point, type Ring } from '../../geometry/shapes.ts';
import { between, dot, frameAt, leftOf, towards } from './vectors.ts';

interface Plot {
  outline: Ring;
  /** On the street. */
  door: Point;
}

/** Metres. A thinner block takes one row of houses. */
const TWO_ROWS = 20;

/** Metres of area per metre of outline. Less is a sliver at a block's tip, and stays open ground. */
const LEAST_GIRTH = 1;

/** Party walls stand square to the block's longest side. */
export function terracesOf(block: Ring, lotWidth: number): Plot[] {
  const [start, end] = longest(sidesOf(block));
  const axis = towards(start, end);
  const frame = frameAt([0, 0], axis);
  const [left, near, right, far] = boundsOf(
    block.map((point) => [dot(point, axis), dot(point, leftOf(axis))]),
  );
  const xs = cuts(left, right, Math.max(1, Math.round((right - left) / lotWidth)));
  const ys = cuts(near, far, far - near < TWO_ROWS ? 1 : 2);
  return ys
    .slice(1)
    .flatMap((y, row) => xs.slice(1).map((x, column) => frame.box(xs[column], ys[row], x, y)))
    .flatMap((strip) => intersect([solid(block)], [solid(strip)]))
    .filter((plot) => polygonArea(plot) >= LEAST_GIRTH * perimeterOf(plot.outline))
    .map(({ outline }) => {
      const fronts = sidesOf(outline).filter(([a, b]) => distanceToRing(block, between(a, b, 0.5)) < 0.01);
      return { outline, door: fronts.length > 0 ? between(...longest(fronts), 0.5) : outline[0] };
    });
}

/** The outer two lie clear of the block, so that its own sides are kept. */
const cuts = (from: number, to: number, pieces: number): number[] => [
  from - 1,
  ...Array.from({ length: pieces - 1 }, (_, i) => from + ((to - from) * (i + 1)) / pieces),
  to + 1,
];

const longest = (sides: [Point, Point][]): [Point, Point] =>
  sides.reduce((best, side) => (distance(...side) > distance(...best) ? side : best));

const perimeterOf = (ring: Ring): number => sidesOf(ring).reduce((sum, side) => sum + distance(...side), 0);
