// Each volume's floors, setbacks and roof.
import { distance, polygonArea, totalArea } from '../../../geometry/measure.ts';
import { intersect } from '../../../geometry/regions.ts';
import type { Polygon } from '../../../geometry/shapes.ts';
import { subkey } from '../../../maths/random.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { Building } from '../../../project/site.ts';
import { HEADROOM } from '../../footprint.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { Part, RuleSet, Setback } from '../../grammar/rule-set.ts';
import { insetPlan } from '../../roofs/inset.ts';
import type { SideTest } from '../../roofs/types.ts';
import { beside, heightAt } from './cover.ts';
import { crownOver, heightOf, type Crown } from './crowns.ts';
import { roofRuleFor, storeysFor, type Storeys } from './storeys.ts';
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
  crown: Crown;
}

export interface Stack {
  tiers: Tier[];
  floors: number;
  floorArea: number;
  facade?: Part;
  problems: Problem[];
}

interface Brief {
  id: string;
  rules: RuleSet | null;
  scope: Scope;
  storeys: Storeys;
  problems: Problem[];
}

/** Metres. A roof never squeezes the floors below this. */
const LOWEST_STOREY = 2.5;

/** Square metres. A setback that leaves less is not made. */
const SMALLEST_TIER = 12;

/** A neighbour that reaches this share of the height shares the ridge. */
const SHARES_RIDGE = 0.6;

/** Metres by which a part may miss the top of the one below it. */
const SEAT = 0.5;

export function stackUp(
  building: Building,
  volumes: Volume[],
  around: Volume[],
  rules: RuleSet | null,
  scope: Scope,
): Stack {
  const storeys = storeysFor(building, rules, scope);
  const brief: Brief = { id: building.id, rules, scope, storeys, problems: [] };
  const lowestFirst = around.toSorted((a, b) => a.bottom - b.bottom);
  const stacks = volumes.map((volume, i) =>
    tiersOf(
      volume,
      lowestFirst.filter((other) => other !== volume),
      subkey(scope.dice, i),
      brief,
    ),
  );
  const lost = stacks.reduce((sum, stack, i) => sum + (volumes[i].isBody ? stack.lost : 0), 0);
  const { floors, facade } = storeys;
  return {
    tiers: stacks.flatMap(({ tiers }) => tiers),
    floors,
    floorArea: Math.max(0, floors * scope.building.area - lost),
    facade,
    problems: brief.problems.slice(0, 1),
  };
}

const standsOn = (upper: Volume, lower: Volume): boolean =>
  upper.bottom > lower.bottom + SEAT &&
  upper.bottom < lower.top + SEAT &&
  upper.top > lower.top &&
  totalArea(intersect([upper.plan], [lower.plan])) > 1;

/** `lost` is the floor area that setbacks take. */
function tiersOf(
  volume: Volume,
  others: Volume[],
  key: number,
  brief: Brief,
): { tiers: Tier[]; lost: number } {
  const { plan, bottom, top } = volume;
  const { rules, storeys, problems } = brief;
  const isSlab = top - bottom < HEADROOM;
  const scope = { ...brief.scope, width: longestSideOf(plan.outline), height: top };
  const rule = isSlab ? undefined : roofRuleFor(rules, scope);
  const count = storeys.countIn(bottom, top, rule, scope);

  const reaching =
    (least: number): SideTest =>
    (a, b) =>
      heightAt(others, beside(a, b, distance(a, b) / 2, TOUCHING), bottom) > least;
  const roofing = {
    subject: brief.id,
    rule,
    scope,
    problems,
    isPartyWall: reaching(bottom + SHARES_RIDGE * (top - bottom)),
  };
  const isBuiltOn = others.some((other) => standsOn(other, volume));
  const whole = crownOver(plan, isBuiltOn ? 0 : Math.max(0, top - bottom - count * LOWEST_STOREY), roofing);
  const eaves = top - heightOf(whole);

  const firstFloor = bottom < HEADROOM ? 0 : Math.max(1, Math.round(bottom / storeys.upper));
  const first = firstFloor === 0 ? storeys.ground : storeys.upper;
  const scale = (eaves - bottom) / (first + (count - 1) * storeys.upper);
  const lineOf = (floor: number): number =>
    floor === 0 ? bottom : floor === count ? eaves : bottom + scale * (first + (floor - 1) * storeys.upper);

  const floors = firstFloor + count;
  const steps = stepsOf(rules?.setbacks ?? [], { ...scope, facade: { ...scope.facade, floors } }, firstFloor);
  const tiers: Tier[] = [];
  let lost = 0;
  const addTier = (piece: Polygon, from: number): void => {
    const step = steps.find(({ floor }) => floor > from && floor < count);
    const inset = step ? insetPlan(piece, step.depth, reaching(lineOf(step.floor))) : [];
    const above = inset.filter((part) => polygonArea(part) >= SMALLEST_TIER);
    const to = step && above.length > 0 ? step.floor : count;
    const roof = (): Crown => (from === 0 ? whole : crownOver(piece, top - eaves, roofing));
    tiers.push({
      plan: piece,
      lines: Array.from({ length: to - from + 1 }, (_, i) => lineOf(from + i)),
      firstFloor: firstFloor + from,
      floors,
      others,
      isBase: from === 0,
      isSlab,
      key: subkey(key, tiers.length),
      crown: step && to < count ? { kind: 'terrace', setback: step.setback, above } : roof(),
    });
    lost += (count - to) * (polygonArea(piece) - totalArea(above));
    for (const part of above) addTier(part, to);
  };
  addTier(plan, 0);
  return { tiers, lost };
}

/** The setbacks that apply, lowest first, with floors counted from the bottom of the volume. */
const stepsOf = (
  setbacks: Setback[],
  scope: Scope,
  firstFloor: number,
): { setback: Setback; floor: number; depth: number }[] =>
  setbacks
    .filter(({ when }) => when?.(scope) ?? true)
    .map((setback) => {
      const floor = Math.round(setback.floor(scope));
      return {
        setback,
        floor: (floor < 0 ? scope.facade.floors + floor : floor) - firstFloor,
        depth: setback.depth(scope),
      };
    })
    .filter(({ depth }) => depth > 0.01)
    .toSorted((a, b) => a.floor - b.floor);
