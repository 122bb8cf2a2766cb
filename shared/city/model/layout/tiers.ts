// Each volume's floors, setbacks and roof.
import { distance, polygonArea, totalArea } from '../../../geometry/measure.ts';
import { intersect } from '../../../geometry/regions.ts';
import type { Point, Polygon } from '../../../geometry/shapes.ts';
import { keyOf, subkey, uniform } from '../../../maths/random.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { Building } from '../../../project/site.ts';
import { STOREY, storeysOf } from '../../floor-area.ts';
import { footprintOf, HEADROOM } from '../../footprint.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { Part, RoofRule, RuleSet, Setback } from '../../grammar/rule-set.ts';
import { chooseByWeight } from '../../grammar/splits.ts';
import { insetPlan } from '../../roofs/inset.ts';
import { buildRoof } from '../../roofs/roof.ts';
import type { Roof, SideTest } from '../../roofs/types.ts';
import { beside, heightAt } from './cover.ts';
import { TOUCHING } from './surroundings.ts';
import { longestSideOf, type Volume } from './volumes.ts';

/** Floors that share one plan. */
export interface Tier {
  plan: Polygon;
  /** The heights of its floors, and last of its eaves. */
  lines: number[];
  firstFloor: number;
  /** Of its whole volume, with those that a raised one leaves out below it. */
  floors: number;
  /** What else stands round it, lowest underside first. */
  others: Volume[];
  /** It is the lowest tier of its volume. */
  isBase: boolean;
  /** Too low for a storey, as a canopy is. */
  isSlab: boolean;
  key: number;
  crown:
    | { kind: 'terrace'; setback: Setback; above: Polygon[] }
    | { kind: 'flat'; rule?: RoofRule; parapet: number }
    | { kind: 'pitched'; rule: RoofRule; roof: Roof };
}

export interface Stack {
  tiers: Tier[];
  floors: number;
  floorArea: number;
  /** What each facade is derived from, if not floor by floor. */
  facade?: Part;
  problems: Problem[];
}

/** Metres. A roof never squeezes the floors below this. */
const LOWEST_STOREY = 2.5;

/** Metres. With less room than this, a roof is flat. */
const LOWEST_ROOF = 0.4;

/** Square metres. A setback that leaves less is not made. */
const SMALLEST_TIER = 12;

/** A neighbour that reaches this share of the height shares the ridge. */
const SHARES_RIDGE = 0.6;

const MOST_FLOORS = 500;

export function stackUp(
  building: Building,
  volumes: Volume[],
  around: Volume[],
  rules: RuleSet | null,
  scope: Scope,
): Stack {
  const storeys = rules?.storeys.find(({ when }) => when?.(scope) ?? true);
  const upper = storeys?.height?.(scope) ?? STOREY;
  const stacker = new Stacker(building, rules, scope, upper, storeys?.ground?.(scope) ?? upper);
  const lowestFirst = around.toSorted((a, b) => a.bottom - b.bottom);
  const stacks = volumes.map((volume, i) =>
    stacker.stack(
      volume,
      lowestFirst.filter((other) => other !== volume),
      subkey(scope.dice, i),
    ),
  );
  const bodies = volumes.flatMap(({ isBody, plan }, i) =>
    isBody ? [{ area: polygonArea(plan), ...stacks[i] }] : [],
  );
  const [main] = bodies.toSorted((a, b) => b.area - a.area);
  const stated = !rules || building.levels !== undefined || storeysOf(building) === 0;
  const floors = stated
    ? storeysOf(building)
    : (main?.count ?? stacker.count(building.minHeight, building.height, 0));
  const lost = bodies.reduce((sum, body) => sum + body.lost, 0);
  return {
    tiers: stacks.flatMap(({ tiers }) => tiers),
    floors,
    floorArea: Math.max(0, floors * totalArea(footprintOf(building)) - lost),
    facade: storeys?.facade,
    problems: stacker.problems.slice(0, 1),
  };
}

/** Metres by which a part may miss the top of the one below it. */
const SEAT = 0.5;

const standsOn = (upper: Volume, lower: Volume): boolean =>
  upper.bottom > lower.bottom + SEAT &&
  upper.bottom < lower.top + SEAT &&
  upper.top > lower.top &&
  totalArea(intersect([upper.plan], [lower.plan])) > 1;

class Stacker {
  readonly problems: Problem[] = [];

  /** `upper` and `ground` are the heights that the rules would like their floors to have. */
  constructor(
    private readonly building: Building,
    private readonly rules: RuleSet | null,
    private readonly scope: Scope,
    private readonly upper: number,
    private readonly ground: number,
  ) {}

  /** The floors between two heights, under a roof that takes `crown` metres. */
  count(bottom: number, top: number, crown: number): number {
    const first = bottom < HEADROOM ? this.ground : this.upper;
    // A floor may be a little low, sooner than be lost to the roof.
    const spare = Math.min(crown, 0.3 * this.upper) + 1e-9;
    return Math.min(
      MOST_FLOORS,
      Math.max(1, 1 + Math.floor((top - crown + spare - bottom - first) / this.upper)),
    );
  }

  /** `lost` is the floor area that setbacks take. */
  stack(volume: Volume, others: Volume[], key: number): { tiers: Tier[]; count: number; lost: number } {
    const { plan, bottom, top } = volume;
    const { levels, height, minHeight } = this.building;
    const storey = levels && height > minHeight ? (height - minHeight) / levels : undefined;
    const stated = storey && Math.min(MOST_FLOORS, Math.max(1, Math.round((top - bottom) / storey)));
    const isSlab = top - bottom < HEADROOM;
    const standsAgainst =
      (least: number): SideTest =>
      (a: Point, b: Point) =>
        heightAt(others, beside(a, b, distance(a, b) / 2, TOUCHING), bottom) > least;
    const isPartyWall = standsAgainst(bottom + SHARES_RIDGE * (top - bottom));

    const scope = { ...this.scope, width: longestSideOf(plan.outline), height: top };
    const rule = isSlab
      ? undefined
      : chooseByWeight(this.rules?.roofs ?? [], scope, uniform(scope.dice, keyOf(0, 'roof')));
    const room =
      top - bottom - (stated ? stated * LOWEST_STOREY : Math.max(LOWEST_STOREY, (top - bottom) / 2));
    const isBuiltOn = others.some((other) => standsOn(other, volume));
    const crownOver = (piece: Polygon, most: number): Tier['crown'] =>
      this.crownOf(piece, rule, scope, most, isPartyWall);
    const whole = crownOver(plan, isBuiltOn ? 0 : Math.max(0, room));
    const taken = whole.kind === 'pitched' ? whole.roof.height : whole.kind === 'flat' ? whole.parapet : 0;
    const count = stated ?? this.count(bottom, top, taken);
    const firstFloor = bottom < HEADROOM ? 0 : Math.max(1, Math.round(bottom / (storey ?? this.upper)));
    const first = firstFloor === 0 ? this.ground : this.upper;
    const scale = (top - taken - bottom) / (first + (count - 1) * this.upper);
    const lineOf = (floor: number): number =>
      floor === 0
        ? bottom
        : floor === count
          ? top - taken
          : bottom + scale * (first + (floor - 1) * this.upper);

    const floors = firstFloor + count;
    const steps = this.setbacksOf({ ...scope, facade: { ...scope.facade, floors } }, firstFloor, count);
    const tiers: Tier[] = [];
    let lost = 0;
    const addTier = (piece: Polygon, from: number): void => {
      const step = steps.find(({ floor }) => floor > from);
      const inset = step ? insetPlan(piece, step.depth, standsAgainst(lineOf(step.floor))) : [];
      const above = inset.filter((part) => polygonArea(part) >= SMALLEST_TIER);
      const to = step && above.length > 0 ? step.floor : count;
      tiers.push({
        plan: piece,
        lines: Array.from({ length: to - from + 1 }, (_, i) => lineOf(from + i)),
        firstFloor: firstFloor + from,
        floors,
        others,
        isBase: from === 0,
        isSlab,
        key: subkey(key, tiers.length),
        crown:
          step && to < count
            ? { kind: 'terrace', setback: step.setback, above }
            : from === 0
              ? whole
              : crownOver(piece, taken),
      });
      lost += (count - to) * (polygonArea(piece) - totalArea(above));
      for (const part of above) addTier(part, to);
    };
    addTier(plan, 0);
    return { tiers, count, lost };
  }

  /** Lowest first, with floors counted from the bottom of the volume. */
  private setbacksOf(
    scope: Scope,
    firstFloor: number,
    count: number,
  ): { setback: Setback; floor: number; depth: number }[] {
    return (this.rules?.setbacks ?? [])
      .filter(({ when }) => when?.(scope) ?? true)
      .map((setback) => {
        const floor = Math.round(setback.floor(scope));
        return {
          setback,
          floor: floor < 0 ? count + floor : floor - firstFloor,
          depth: setback.depth(scope),
        };
      })
      .filter(({ floor, depth }) => floor > 0 && floor < count && depth > 0.01)
      .toSorted((a, b) => a.floor - b.floor);
  }

  private crownOf(
    plan: Polygon,
    rule: RoofRule | undefined,
    scope: Scope,
    room: number,
    isPartyWall: SideTest,
  ): Tier['crown'] {
    const maxHeight = Math.min(room, rule?.height?.(scope) ?? 4);
    if (rule && rule.shape !== 'flat' && maxHeight >= LOWEST_ROOF) {
      const [pitch, overhang] = [rule.pitch?.(scope) ?? 30, rule.overhang?.(scope) ?? 0];
      const design = {
        shape: rule.shape,
        pitch,
        overhang,
        maxHeight,
        lowerHeight: Math.min(2.8, 0.8 * maxHeight),
        isPartyWall,
      };
      const { roof, problems } = buildRoof(plan, design, this.building.id);
      this.problems.push(...problems.map((problem) => ({ ...problem, ...rule.source })));
      if (roof.shape !== 'flat') return { kind: 'pitched', rule, roof };
    }
    return { kind: 'flat', rule, parapet: Math.min(room, rule?.parapet?.(scope) ?? 0) };
  }
}
