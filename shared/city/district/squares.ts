// Where furniture is wished for in the town's open places, and outside its wall.
import { sidesOf, toMillimetres, type Point } from '../../geometry/shapes.ts';
import type { Layout, Place } from './layout.ts';
import type { Spot } from './street-furniture.ts';
import { between, leftOf, step, towards } from './vectors.ts';

const row = (kind: Spot['kind'], { frame }: Place, places: Point[], rotation = 0): Spot[] =>
  places.map(([x, y]) => ({ kind, at: frame.at(x, y), rotation }));

const across = (xs: number[], ...ys: number[]): Point[] => ys.flatMap((y) => xs.map((x): Point => [x, y]));

/** Metres from the line of the town wall to the trees outside it. */
const AVENUE = 10;

export function spotsInSquares({ market, green, outline }: Layout): Spot[] {
  const facingNorth = market.turn + 180;
  const avenue = sidesOf(outline).flatMap(([a, b]) =>
    [0.12, 0.26, 0.38, 0.62, 0.74, 0.88].map((share, i): Spot => ({
      kind: 'tree',
      at: toMillimetres(step(between(a, b, share), leftOf(towards(a, b)), -AVENUE)),
      rotation: 0,
      height: 9 + (i % 3) * 1.5,
    })),
  );
  return [
    ...row('tree', market, [...across([-40, -30, -20, -10, 0, 30, 40], -30), ...across([15], 4, 14, 24)]),
    ...row('bench', market, across([-35, -25, -15, -5, 35], -30), facingNorth),
    ...row('lamp', market, [...across([-42, -24, -6, 12, 30], -25, -5), ...across([-30, -6, 17, 40], 31)]),
    ...row('bin', market, across([-8, 10], -16)),
    ...row('planter', market, across([24, 27.5, 39.5, 43], -6.5), market.turn),
    ...row('bollard', market, across([-32, -29.5, -27, -17, -14.5, -12], -1)),
    ...row('tree', green, [...across([-32, -16, 16, 32], -33, 33), ...across([-44, 44], 4, 18)]),
    ...row('lamp', green, [...across([-24, -8, 8, 24], -31, 31), ...across([-41, 41], -24, -3, 11, 25)]),
    ...row('lamp', green, across([-34, 34], -19, 12)),
    ...avenue,
  ];
}
