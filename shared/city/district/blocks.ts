// Cuts land into blocks, driving lanes through whatever is too large.
import { distance, signedArea } from '../../geometry/measure.ts';
import { band, subtract } from '../../geometry/regions.ts';
import { sidesOf, solid, toMillimetres, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Dice } from './dice.ts';
import { streetName } from './names.ts';
import { crooked, type Street } from './streets.ts';
import { between, dot, leftOf, step, stretch, towards, type Station } from './vectors.ts';

interface Blocks {
  /** Anticlockwise. */
  blocks: Ring[];
  lanes: Street[];
}

export interface Grain {
  /** Square metres. Each block is split if it exceeds a size drawn from this range. */
  largestBlock: readonly [number, number];
  /** Metres, for a lane through so many square metres of land. */
  laneWidth(area: number): number;
}

/** Metres: the width of the face that replaces a sharp tip. */
const TIP_WIDTH = 7;

/** `land` has no holes: streets already cross it. */
export function cutBlocks(land: readonly Polygon[], grain: Grain, dice: Dice): Blocks {
  const blocks: Ring[] = [];
  const lanes: Street[] = [];
  const pending = land.map(({ outline }) => outline);
  for (const ring of pending) {
    const area = signedArea(ring);
    const chord = area > dice.between(...grain.largestBlock) ? bestChord(ring, dice) : null;
    if (chord) {
      const width = grain.laneWidth(area);
      const line = crooked(...chord, dice);
      const pieces = subtract([solid(ring)], band(overshot(line, width), width));
      if (pieces.length > 1) {
        lanes.push({ name: streetName(lanes.length, width), line, width });
        pending.push(...pieces.map(({ outline }) => outline));
        continue;
      }
    }
    if (area > 150) blocks.push(blunted(ring));
  }
  return { blocks, lanes };
}

/** A short way across that halves the ring fairly and meets both streets squarely. */
function bestChord(ring: Ring, dice: Dice): [Point, Point] | null {
  const area = signedArea(ring);
  const sides = sidesOf(ring);
  let best: [Point, Point] | null = null;
  let lowestCost = Infinity;
  for (const [side, [a, b]] of sides.entries()) {
    const inwards = leftOf(towards(a, b));
    const metres = distance(a, b);
    for (let along = 6; along < metres - 6; along += 5) {
      const start = { side, point: between(a, b, along / metres) };
      const end = firstHit(ring, start, inwards);
      if (!end) continue;
      const share = signedArea(stretch(ring, start, end)) / area;
      const squareness = Math.abs(dot(inwards, leftOf(towards(...sides[end.side]))));
      const cost =
        distance(start.point, end.point) / (share * (1 - share) * squareness * dice.between(1, 1.2));
      if (share > 0.25 && share < 0.75 && cost < lowestCost)
        [best, lowestCost] = [[start.point, end.point], cost];
    }
  }
  return best;
}

function firstHit(ring: Ring, from: Station, direction: Point): Station | null {
  const across = leftOf(direction);
  const [level, start] = [dot(from.point, across), dot(from.point, direction)];
  let hit: Station | null = null;
  for (let side = 0; side < ring.length; side++) {
    const next = ring[(side + 1) % ring.length];
    const before = dot(ring[side], across) - level;
    const after = dot(next, across) - level;
    if (side === from.side || before > 0 === after > 0) continue;
    const point = between(ring[side], next, before / (before - after));
    const reach = dot(point, direction);
    if (reach > start && (!hit || reach < dot(hit.point, direction))) hit = { side, point };
  }
  return hit;
}

/** Lengthens both ends, so that a band along the line cuts clean through a slanting side. */
function overshot(line: Point[], metres: number): Point[] {
  const beyond = (inner: Point, end: Point): Point => step(end, towards(inner, end), metres);
  return [
    beyond(line[1], line[0]),
    ...line.slice(1, -1),
    beyond(line[line.length - 2], line[line.length - 1]),
  ];
}

/** Cuts off corners under 60°, where no house could stand. */
function blunted(ring: Ring): Ring {
  return ring.flatMap((corner, i) => {
    const [before, after] = [ring[(i + ring.length - 1) % ring.length], ring[(i + 1) % ring.length]];
    const [back, on] = [towards(corner, before), towards(corner, after)];
    if (dot(back, on) < 0.5 || dot(leftOf(on), back) < 0) return [corner];
    const cut = (direction: Point, neighbour: Point): Point =>
      toMillimetres(
        step(corner, direction, Math.min(TIP_WIDTH / distance(back, on), 0.45 * distance(corner, neighbour))),
      );
    return [cut(back, before), cut(on, after)];
  });
}
