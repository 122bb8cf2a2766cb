// How many floors a building has. It needs no geometry and looks at no neighbour, as it decides the occupants.
import { keyOf, uniform } from '../../../maths/random.ts';
import type { Building } from '../../../project/site.ts';
import { STOREY, storeysOf } from '../../floor-area.ts';
import { HEADROOM } from '../../footprint.ts';
import type { Scope } from '../../grammar/expressions/scope.ts';
import type { Part, RoofRule, RuleSet } from '../../grammar/rule-set.ts';
import { chooseByWeight } from '../../grammar/splits.ts';

export interface Storeys {
  /** Metres that the rules would like the floors to have. */
  ground: number;
  upper: number;
  /** Of the building as a whole. Its `levels` need not be a whole number. */
  floors: number;
  /** What each facade is derived from, if not floor by floor. */
  facade?: Part;
  /** For one of its volumes. */
  countIn(bottom: number, top: number, roof: RoofRule | undefined, scope: Scope): number;
}

/** Metres, for a roof that does not say. */
export const ROOF_HEIGHT = 4;

/** The share of the height that is set aside for a roof at most, when floors are counted. */
const ROOF_SHARE = 0.3;

/** The share of a storey that may be missing under a roof. */
const SLACK = 0.3;

const MOST_FLOORS = 500;

export const roofRuleFor = (rules: RuleSet | null, scope: Scope): RoofRule | undefined =>
  chooseByWeight(rules?.roofs ?? [], scope, uniform(scope.dice, keyOf(0, 'roof')));

export function storeysFor(building: Building, rules: RuleSet | null, whole: Scope): Storeys {
  const { levels, height, minHeight } = building;
  const chosen = rules?.storeys.find(({ when }) => when?.(whole) ?? true);
  const upper = chosen?.height?.(whole) ?? STOREY;
  const ground = chosen?.ground?.(whole) ?? upper;
  const fitting = (bottom: number, top: number, roof: RoofRule | undefined, scope: Scope): number => {
    const wanted = !roof
      ? 0
      : roof.shape === 'flat'
        ? (roof.parapet?.(scope) ?? 0)
        : (roof.height?.(scope) ?? ROOF_HEIGHT);
    const crown = Math.min(wanted, ROOF_SHARE * (top - bottom));
    const aboveFirst =
      top - bottom - crown + Math.min(crown, SLACK * upper) - (bottom < HEADROOM ? ground : upper);
    return Math.min(MOST_FLOORS, Math.max(1, 1 + Math.floor(aboveFirst / upper + 1e-9)));
  };
  const isStated = !rules || levels !== undefined || storeysOf(building) === 0;
  const floors = isStated
    ? storeysOf(building)
    : fitting(minHeight, height, roofRuleFor(rules, whole), whole);
  const isHall = (height - minHeight) / floors > (chosen?.tallest?.(whole) ?? Infinity);
  const countIn: Storeys['countIn'] = (bottom, top, roof, scope) => {
    const isLike =
      floors > 0 &&
      !isHall &&
      height > minHeight &&
      (levels !== undefined || (bottom === minHeight && top === height));
    const share = (top - bottom) / (height - minHeight);
    return isLike
      ? Math.min(MOST_FLOORS, Math.max(1, Math.round(floors * share)))
      : fitting(bottom, top, roof, scope);
  };
  return { ground, upper, floors, facade: chosen?.facade, countIn };
}
