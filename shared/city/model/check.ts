import { hasErrors, type Problem } from '../../problems/problem.ts';
import type { Building } from '../../project/site.ts';
import { isBuiltin } from '../grammar/text/paths.ts';
import { distinct, type City } from './city.ts';

/** Warnings about single buildings are listed up to this many. */
const MOST_WARNINGS = 50;

/**
 * The faults in a city's rules. Some show only when the rules run, so buildings with rules or parameters of
 * their own are derived: all of them, or the first few for each file.
 */
export function checkRules(city: City, eachFile = Infinity): Problem[] {
  const groups = new Map<string, Building[]>();
  for (const building of city.site.buildings) {
    const { rules, parameters } = building;
    if (rules === undefined || (isBuiltin(rules) && !parameters)) continue;
    if (!groups.has(rules)) groups.set(rules, []);
    groups.get(rules)?.push(building);
  }
  const found: Problem[] = [];
  for (const buildings of groups.values()) {
    for (const building of buildings.slice(0, eachFile)) {
      const { problems } = city.derive(building);
      found.push(...problems);
      if (hasErrors(problems)) break;
    }
  }
  const [errors, warnings] = (['error', 'warning'] as const).map((kind) =>
    distinct(found).filter(({ severity }) => severity === kind),
  );
  return [...city.problems, ...errors, ...warnings.slice(0, MOST_WARNINGS)];
}
