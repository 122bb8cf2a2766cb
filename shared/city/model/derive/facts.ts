// What a building's expressions read: its measures, tags, parameters and named values.
import { quoted } from '../../../formats/text/wording.ts';
import { totalArea } from '../../../geometry/measure.ts';
import { keyOf, subkey, uniform } from '../../../maths/random.ts';
import { warning, type Problem } from '../../../problems/problem.ts';
import type { Building } from '../../../project/site.ts';
import { footprintOf } from '../../footprint.ts';
import { allows } from '../../grammar/compile/declarations.ts';
import type { Scope, Value } from '../../grammar/expressions/scope.ts';
import type { ParameterInfo, RuleSet } from '../../grammar/rule-set.ts';
import { remedyFor, RuleFault } from '../../grammar/text/fault.ts';
import { longestSideOf } from '../layout/volumes.ts';

/** Named values may lean on each other this deep. */
const DEEPEST = 20;

/** From the building's own id, so that no other building's draws depend on it. */
export const diceOf = ({ id, pinnedSeed, variant = 0 }: Building, seed: number): number =>
  subkey(keyOf(pinnedSeed ?? seed, `building ${id}`), variant);

function parameterValue(parameter: ParameterInfo, building: Building, dice: number): number | string {
  const { name, value, min = -Infinity, max = Infinity, step, options } = parameter;
  const own =
    building.parameters && Object.hasOwn(building.parameters, name) ? building.parameters[name] : undefined;
  if (own !== undefined && allows(parameter, own)) return own;
  if (typeof own === 'number' && !options) return Math.min(max, Math.max(min, own));
  if (value !== undefined) return value;
  const draw = uniform(dice, keyOf(0, name));
  if (options) return options[Math.floor(draw * options.length)];
  if (!step) return min + draw * (max - min);
  return Math.min(max, min + step * Math.floor(draw * (1 + Math.floor((max - min) / step + 1e-9))));
}

export function scopeOf(building: Building, rules: RuleSet | null, seed: number): Scope {
  const { height, levels = 0, tags = {}, entrances, outline } = building;
  const dice = diceOf(building, seed);
  const known = new Map<string, Value>();
  let depth = 0;
  const workOut = (name: string): Value => {
    const parameter = rules?.parameters.get(name);
    const named = rules?.values.get(name);
    if (!named) return parameter ? parameterValue(parameter, building, dice) : 0;
    if (++depth > DEEPEST) {
      const message = `${quoted(name)} depends on itself, or on more than ${DEEPEST} others in a row.`;
      throw new RuleFault('rules.endless', named.source, message, 'Work it out from other values.');
    }
    const value = named.value(scope);
    depth--;
    return value;
  };
  const width = longestSideOf(outline);
  const scope: Scope = {
    building: {
      height,
      levels,
      area: totalArea(footprintOf(building)),
      hasEntrances: entrances.length > 0,
      tag: (key) => (Object.hasOwn(tags, key) ? tags[key] : ''),
      valueOf(name) {
        let value = known.get(name);
        if (value === undefined) known.set(name, (value = workOut(name)));
        return value;
      },
    },
    facade: { width, side: 'street', front: true, facing: 'south', floors: 0 },
    x: 0,
    y: 0,
    width,
    height,
    floor: 0,
    column: 0,
    columns: 1,
    row: 0,
    rows: 1,
    dice,
  };
  return scope;
}

/** For the building's own parameters that its rules do not know or allow. */
export const parameterProblems = ({ id, parameters = {} }: Building, rules: RuleSet): Problem[] =>
  Object.entries(parameters).flatMap(([name, value]) => {
    const parameter = rules.parameters.get(name);
    if (parameter && allows(parameter, value)) return [];
    const message = parameter
      ? `${quoted(id)} sets ${name} to ${quoted(String(value))}, which its rules do not allow.`
      : `${quoted(id)} sets ${quoted(name)}, but its rules have no such parameter.`;
    const remedy = parameter
      ? 'Give it a value within the range, or widen the range.'
      : remedyFor(name, rules.parameters.keys(), 'Remove it from the building.');
    return [warning({ code: 'rules.badParameter', subject: id, message, remedy, ...parameter?.source })];
  });
