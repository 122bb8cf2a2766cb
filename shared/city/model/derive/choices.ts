// Which rule a shape takes, and what is to blame when rules run away.
import { subkey, uniform } from '../../../maths/random.ts';
import { endlessFault } from '../../grammar/compile/shapes.ts';
import { meets } from '../../grammar/matching.ts';
import type { Part, Rule, RuleSet, Shape } from '../../grammar/rule-set.ts';
import { chooseByWeight } from '../../grammar/splits.ts';
import { RuleFault } from '../../grammar/text/fault.ts';
import { millimetres } from './cells.ts';
import type { Face } from './face.ts';

/** Draws depend on where a shape is, never on what was drawn before it. `dice` are the building's. */
export function placeKey(
  { same }: Shape,
  { facade, x, y, width, floor }: Face,
  dice: number,
  depth: number,
): number {
  if (same === 'building') return dice;
  if (same === 'floor') return subkey(dice, floor);
  if (same === 'facade') return facade.key;
  const column = subkey(facade.key, millimetres(x + width / 2));
  return same === 'column' ? column : subkey(subkey(column, millimetres(y)), depth);
}

export function chooseRule({ rules, takesFirst }: Shape, face: Face): Rule | undefined {
  if (takesFirst)
    return rules.find(({ demands, when }) => meets(face.carried, demands) && (when?.(face) ?? true));
  const fitting = rules.filter(({ demands }) => meets(face.carried, demands));
  return chooseByWeight(fitting, face, uniform(face.dice, 0));
}

/** Blames a shape that holds itself, or else the split that was being made. */
export function runaway(trail: Part[], { budget, rules }: { budget: number; rules: RuleSet }): RuleFault {
  const shapes = trail.filter(({ action }) => action.kind === 'shape');
  const names = shapes.map(({ name }) => name);
  const again = names.findLastIndex((name, i) => names.indexOf(name) < i);
  if (again >= 0)
    return endlessFault(shapes[again], names.slice(names.lastIndexOf(names[again], again - 1), again + 1));
  const { source } = trail.findLast(({ children }) => children.length > 0) ?? trail.at(-1) ?? rules;
  const message = `The rules make more than ${budget.toLocaleString('en-GB')} parts of one building, or nest too deeply.`;
  const remedy = 'Make the cells larger, and leave fine detail to terminals and textures.';
  return new RuleFault('rules.tooManyParts', source, message, remedy);
}
