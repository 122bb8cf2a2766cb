// The town's quarters, each with its own rules and heights.
import { boundsOf, centreOf, distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { BuiltinPath } from '../grammar/catalogue.ts';
import type { Dice } from './dice.ts';
import type { BuildingPlan } from './houses.ts';
import type { DividedBlock } from './lots.ts';

interface Quarter {
  rules: BuiltinPath;
  /** How many blocks it takes. */
  blocks: number;
  /** The fewest and the most storeys. */
  levels: [number, number];
  /** Metres. */
  storey: number;
  roof: number;
}

const OLD_TOWN: Quarter = {
  rules: 'builtin:old-town',
  blocks: Infinity,
  levels: [2, 4],
  storey: 2.9,
  roof: 5.2,
};

/** What has been built since, in order round the edge of the town. */
const NEWER: Quarter[] = [
  { rules: 'builtin:19th-century-block', blocks: 4, levels: [4, 5], storey: 3.35, roof: 3.8 },
  { rules: 'builtin:glass-office', blocks: 1, levels: [5, 6], storey: 3.8, roof: 1.2 },
  { rules: 'builtin:modernist-slab', blocks: 2, levels: [5, 5], storey: 3, roof: 0.8 },
  { rules: 'builtin:warehouse', blocks: 1, levels: [2, 2], storey: 4.5, roof: 1.2 },
  { rules: 'builtin:terrace', blocks: 4, levels: [2, 3], storey: 2.9, roof: 3.6 },
];

/** The share of the blocks, nearest the market, that are all old. */
const HEART = 0.4;

/** Rises with the angle from the east, without trigonometry. */
function turnOf(x: number, y: number): number {
  const share = x / (Math.abs(x) + Math.abs(y) || 1);
  return y < 0 ? 3 + share : 1 - share;
}

/** Gives a house the rules and the height of its block's quarter. */
export function quarterer(
  blocks: readonly DividedBlock[],
  market: Point,
  dice: Dice,
): (house: BuildingPlan, block: DividedBlock) => BuildingPlan {
  const outer = blocks
    .map((block) => ({ block, middle: centreOf(boundsOf(block.outline)) }))
    .toSorted((a, b) => distance(a.middle, market) - distance(b.middle, market))
    .slice(Math.ceil(HEART * blocks.length))
    .map(({ block, middle }) => ({ block, turn: turnOf(middle[0] - market[0], middle[1] - market[1]) }))
    .toSorted((a, b) => a.turn - b.turn);
  const inTurn = NEWER.flatMap((quarter) => Array.from({ length: quarter.blocks }, () => quarter));
  const quarters = new Map(outer.map(({ block }, i) => [block, inTurn.at(i)]));
  return (house, block) => {
    const {
      rules,
      levels: [fewest, most],
      storey,
      roof,
    } = quarters.get(block) ?? OLD_TOWN;
    const levels = Math.min(most, Math.max(fewest, house.levels ?? fewest));
    return {
      ...house,
      rules,
      levels,
      height: Math.round(10 * (levels * storey + roof + dice.between(0, 0.8))) / 10,
    };
  };
}
