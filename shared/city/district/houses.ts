// Puts buildings on divided blocks.
import { closedLine } from '../../geometry/lines.ts';
import { distance, polygonArea, signedArea } from '../../geometry/measure.ts';
import { grow } from '../../geometry/regions.ts';
import { solid, toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';
import type { SiteInput } from '../../project/site.ts';
import { rulesFor } from '../grammar/choose.ts';
import type { Dice } from './dice.ts';
import { outlineOf, type DividedBlock, type Lot } from './lots.ts';
import { called } from './names.ts';
import { streetFinder, type Street } from './streets.ts';
import { between, nearestStation, step, towards } from './vectors.ts';
import { rearWings } from './wings.ts';

export type BuildingPlan = NonNullable<SiteInput['buildings']>[number];

const STOREY = 3.1;

export interface HouseStyle {
  /** The storeys of a house whose door is at that point. */
  levels(door: Point, dice: Dice): number;
  /** The share of yards that have an archway to the street. */
  archways: number;
  /** Has the last word on each house. */
  finish?(house: BuildingPlan, block: DividedBlock): BuildingPlan;
}

/** Makes a house on an outline, named after the street that its door is on. */
type Builder = (outline: Ring, door: Point) => BuildingPlan;

export function builderFor(streets: readonly Street[], style: HouseStyle, dice: Dice): Builder {
  const numbers = new Map<string, number>();
  const streetAt = streetFinder(streets);
  return (outline, door) => {
    const street = streetAt(door).name;
    const number = (numbers.get(street) ?? 0) + 1;
    numbers.set(street, number);
    const levels = style.levels(door, dice);
    const height = Math.round((levels * STOREY + dice.between(0, 1.6)) * 10) / 10;
    const house = { ...called(`${street} ${number}`), outline, holes: [], levels, height };
    return { ...house, rules: rulesFor(house) };
  };
}

/** Houses round their yards, with addresses on `streets`. */
export function buildHouses(
  blocks: readonly DividedBlock[],
  streets: readonly Street[],
  style: HouseStyle,
  dice: Dice,
): BuildingPlan[] {
  const build = builderFor(streets, style, dice);
  const house: Builder = (outline, door) => ({ ...build(outline, door), holes: lightWells(outline) });

  const housesOn = ({ outline, yard, lots }: DividedBlock): BuildingPlan[] => {
    if (!yard) return [house(outline, outline[0])];
    const gateway = dice.chance(style.archways) ? (widestPlainLot(lots) ?? lots[0]) : undefined;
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
  };
  return blocks.flatMap((block) => housesOn(block).map((plan) => style.finish?.(plan, block) ?? plan));
}

/** One building round the whole yard, with an archway into it and its door on the far side. */
export function buildCourt(name: string, block: DividedBlock, occupants: number): BuildingPlan {
  const { outline, yard, lots } = block;
  const gateway = widestPlainLot(lots) ?? lots[0];
  const opposite = lots[(lots.indexOf(gateway) + (lots.length >> 1)) % lots.length];
  const door = nearestStation(closedLine(outline), middleOf(opposite.front)).point;
  return {
    ...called(name),
    outline,
    holes: yard ? [yard] : [],
    levels: 3,
    height: 13.5,
    rules: 'builtin:palazzo',
    passages: [{ line: lineThrough(gateway), width: 3.5 }],
    entrances: [{ at: toMillimetres(door), width: 1.8 }],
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
  return [toMillimetres(step(street, inwards, -1)), toMillimetres(step(yard, inwards, 1))];
}

/** A house too deep for daylight gets a courtyard of its own. */
function lightWells(outline: Ring): Ring[] {
  if (signedArea(outline) < 300) return [];
  return grow(grow([solid(outline)], -6.5), 1)
    .filter((well) => polygonArea(well) > 20)
    .map((well) => well.outline);
}
