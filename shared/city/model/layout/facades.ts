// A tier's walls as rectangles, each of which faces one kind of thing.
import { distance, ringContains } from '../../../geometry/measure.ts';
import { ringsOf, sidesOf, type Point, type Ring } from '../../../geometry/shapes.ts';
import { subkey } from '../../../maths/random.ts';
import type { FacadeFacts } from '../../grammar/expressions/scope.ts';
import { beside, runsOf, type Run } from './cover.ts';
import { TOUCHING } from './surroundings.ts';
import type { Tier } from './tiers.ts';

export interface Facade extends FacadeFacts {
  /** Its left and right ends as seen from outside, in stored coordinates. */
  from: Point;
  to: Point;
  /** The heights of its floors, and last of its top. */
  lines: number[];
  firstFloor: number;
  /** At each end: metres that something grows along the wall for each metre that it stands out. */
  mitres: [left: number, right: number];
  /** No rule is run on it. */
  isPlain: boolean;
  key: number;
}

/** Metres. A floor is behind its neighbour if that reaches the sills. */
const SILL = 1;

/** On a tall upper floor, they are at this share of its height. */
const TALL_SILL = 0.4;

/** Sharper corners are cut off. */
const MOST_MITRE = 2;

/** The tangent of half the turn at `b`. */
function mitreAt(a: Point, b: Point, c: Point): number {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]];
  const tangent = (ux * vy - uy * vx) / (distance(a, b) * distance(b, c) + ux * vx + uy * vy);
  return Math.min(MOST_MITRE, Math.max(-MOST_MITRE, tangent || 0));
}

function facingOf([ax, ay]: Point, [bx, by]: Point): FacadeFacts['facing'] {
  if (Math.abs(bx - ax) >= Math.abs(by - ay)) return bx > ax ? 'south' : 'north';
  return by > ay ? 'east' : 'west';
}

export const plainFacade = (from: Point, to: Point, lines: number[]): Facade => ({
  from,
  to,
  lines,
  width: distance(from, to),
  side: 'street',
  front: false,
  facing: facingOf(from, to),
  floors: 1,
  firstFloor: 0,
  mitres: [0, 0],
  isPlain: true,
  key: 0,
});

function floorsBehind({ lines, firstFloor }: Tier, hiddenTo: number): number {
  const free = lines.slice(1).findIndex((top, i) => {
    const height = top - lines[i];
    const sill = firstFloor + i === 0 ? SILL : Math.max(SILL, TALL_SILL * height);
    return lines[i] + Math.min(sill, height) > hiddenTo;
  });
  return free < 0 ? lines.length - 1 : free;
}

export function facadesOf(tier: Tier, yards: Ring[], isRuled: boolean): Facade[] {
  const { lines, firstFloor, floors, others } = tier;
  const eaves = lines[lines.length - 1];
  return ringsOf(tier.plan).flatMap((ring, hole) => {
    const sides = sidesOf(ring).filter((side) => distance(...side) > 0);
    const runs = sides.map(([a, b]) => runsOf(a, b, others, lines[0]));
    const isHidden = (run?: Run): boolean => run !== undefined && run.hiddenTo > (lines[0] + eaves) / 2;
    return sides.flatMap(([a, b], i) => {
      const [before, after] = [(i + sides.length - 1) % sides.length, (i + 1) % sides.length];
      return runs[i].flatMap(({ from, to, hiddenTo }, j): Facade[] => {
        const [isFirst, isLast] = [j === 0, j === runs[i].length - 1];
        const outside = beside(a, b, (from + to) / 2, 2 * TOUCHING);
        const whole: Facade = {
          ...plainFacade(isFirst ? a : beside(a, b, from, 0), isLast ? b : beside(a, b, to, 0), lines),
          side: hole > 0 || yards.some((yard) => ringContains(yard, ...outside)) ? 'courtyard' : 'street',
          floors,
          firstFloor,
          // Beside a neighbour, a cornice ends square.
          mitres: [
            isFirst && !isHidden(runs[before].at(-1)) ? mitreAt(sides[before][0], a, b) : 0,
            isLast && !isHidden(runs[after][0]) ? mitreAt(a, b, sides[after][1]) : 0,
          ],
          isPlain: tier.isSlab || !isRuled,
          key: subkey(subkey(subkey(tier.key, hole), i), j),
        };
        const hidden = floorsBehind(tier, hiddenTo);
        const party: Facade = { ...whole, side: 'party', lines: lines.slice(0, hidden + 1) };
        const free = { ...whole, lines: lines.slice(hidden), firstFloor: firstFloor + hidden };
        return [party, free].filter((facade) => facade.lines.length > 1);
      });
    });
  });
}
