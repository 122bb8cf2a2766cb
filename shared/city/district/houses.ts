// Puts buildings on divided blocks.
import { distance, polygonArea, signedArea } from '../../geometry/measure.ts';
import { grow } from '../../geometry/regions.ts';
import { solid, type Point, type Ring } from '../../geometry/shapes.ts';
import type { SiteInput } from '../../project/site.ts';
import type { Dice } from './dice.ts';
import { outlineOf, type DividedBlock, type Lot } from './lots.ts';
import { called } from './names.ts';
import type { Street } from './streets.ts';
import { between, closed, nearestStation, rounded, step, towards } from './vectors.ts';
import { rearWings } from './wings.ts';

export type BuildingPlan = NonNullable<SiteInput['buildings']>[number];

const STOREY = 3.1;

/** Houses take their addresses from `streets`, and are tallest near `centre`. */
export function buildHouses(
  blocks: readonly DividedBlock[],
  streets: readonly Street[],
  centre: Point,
  dice: Dice,
): BuildingPlan[] {
  const numbers = new Map<string, number>();
  const house = (outline: Ring, door: Point): BuildingPlan => {
    const street = nearestStreet(streets, door).name;
    const number = (numbers.get(street) ?? 0) + 1;
    numbers.set(street, number);
    const usual = 4.1 - distance(door, centre) / 130;
    const levels = Math.max(2, Math.round(usual + dice.between(-1.1, 1.1)));
    const height = Math.round((levels * STOREY + dice.between(0, 1.6)) * 10) / 10;
    return { ...called(`${street} ${number}`), outline, holes: lightWells(outline), levels, height };
  };

  return blocks.flatMap(({ outline, yard, lots }) => {
    if (!yard) return [house(outline, outline[0])];
    const gateway = dice.chance(0.5) ? widestPlainLot(lots) : undefined;
    const wings = rearWings(
      lots.filter((lot) => lot !== gateway && isPlain(lot)),
      yard,
      dice,
    );
    return lots.map((lot) => {
      const wing = wings.get(lot);
      const back = wing ? [lot.back[0], ...wing, lot.back[1]] : lot.back;
      return {
        ...house(outlineOf({ ...lot, back }), middleOf(lot.front)),
        parts: wing ? [{ outline: wing, height: dice.chance(0.5) ? 3.4 : 5.6 }] : [],
        passages: lot === gateway ? [{ line: lineThrough(lot), width: 3 }] : [],
      };
    });
  });
}

/** One building round the whole yard, with an archway into it and its door on the far side. */
export function buildCourt(name: string, block: DividedBlock, occupants: number): BuildingPlan {
  const { outline, yard, lots } = block;
  const gateway = widestPlainLot(lots) ?? lots[0];
  const opposite = lots[(lots.indexOf(gateway) + (lots.length >> 1)) % lots.length];
  const door = nearestStation(closed(outline), middleOf(opposite.front)).point;
  return {
    ...called(name),
    outline,
    holes: yard ? [yard] : [],
    levels: 3,
    height: 11.5,
    passages: [{ line: lineThrough(gateway), width: 3.5 }],
    entrances: [{ at: rounded(door), width: 1.8 }],
    occupants,
  };
}

/** Of a line's longest straight. */
function middleOf(line: Point[]): Point {
  const lengths = line.slice(1).map((point, i) => distance(line[i], point));
  const longest = lengths.indexOf(Math.max(...lengths));
  return between(line[longest], line[longest + 1], 0.5);
}

const isPlain = ({ front, back }: Lot): boolean => front.length === 2 && back.length === 2;

const widestPlainLot = (lots: readonly Lot[]): Lot | undefined =>
  lots.filter(isPlain).toSorted((a, b) => signedArea(outlineOf(b)) - signedArea(outlineOf(a)))[0];

/** From just outside the front to just beyond the back. */
function lineThrough({ front, back }: Lot): Point[] {
  const [street, yard] = [middleOf(front), middleOf(back)];
  const inwards = towards(street, yard);
  return [rounded(step(street, inwards, -1)), rounded(step(yard, inwards, 1))];
}

/** A house too deep for daylight gets a courtyard of its own. */
function lightWells(outline: Ring): Ring[] {
  if (signedArea(outline) < 300) return [];
  return grow(grow([solid(outline)], -6.5), 1)
    .filter((well) => polygonArea(well) > 20)
    .map((well) => well.outline);
}

function nearestStreet(streets: readonly Street[], to: Point): Street {
  const gaps = streets.map(({ line, width }) => distance(nearestStation(line, to).point, to) - width / 2);
  return streets[gaps.indexOf(Math.min(...gaps))];
}
