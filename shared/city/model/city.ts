// A site's buildings under their rules. Each is derived by itself, when it is asked for.
import { quoted } from '../../formats/text/wording.ts';
import { hasErrors, type Problem } from '../../problems/problem.ts';
import type { ProjectFiles } from '../../project/files.ts';
import type { Building, Site } from '../../project/site.ts';
import type { Doorway } from '../entrances.ts';
import { floorAreaOf } from '../floor-area.ts';
import { compileRules, type Compiled } from '../grammar/compile/compile.ts';
import { fingerprint } from '../grammar/fingerprint.ts';
import type { RuleSet } from '../grammar/rule-set.ts';
import { attempt, RuleFault } from '../grammar/text/fault.ts';
import { isBuiltin } from '../grammar/text/paths.ts';
import { deriveDistant, deriveInFull, ruleDoorsOf, type Brief, type Derived } from './derive/building.ts';
import { diceOf, parameterProblems, scopeOf } from './derive/facts.ts';
import { layOut } from './layout/layout.ts';
import { storeysFor } from './layout/storeys.ts';
import { Surroundings } from './layout/surroundings.ts';
import type { BuildingModel, Core, DerivationNode } from './model.ts';

/** The built-in sets depend on no project, so they are compiled once. */
const builtins = new Map<string, Compiled>();

/** Several files may include one that is faulty, and many buildings may meet one fault. */
export const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values(),
];

export class City {
  /** The errors that `doorsOf` and `floorAreaOf` have met. They answer for a plain mass then. */
  readonly faults: Problem[] = [];
  private readonly doors = new Map<Building, Doorway[]>();
  private readonly compiled = new Map<string, Compiled>();
  private surroundings?: Surroundings;
  private last?: Brief;

  constructor(
    readonly site: Site,
    private readonly files: ProjectFiles,
  ) {}

  /** The faults in the text of the rules that its buildings use. */
  get problems(): Problem[] {
    const paths = new Set(this.site.buildings.flatMap(({ rules }) => rules ?? []));
    return distinct([...paths].flatMap((path) => this.compile(path).problems));
  }

  /** A building whose rules fail is a plain mass. */
  derive(building: Building): BuildingModel {
    return this.inFull(building, false).model;
  }

  /** For far away: the same outline, colours and roof, with painted windows and no terminals. */
  distant(building: Building): BuildingModel {
    const { value, problems } = this.orPlain(building, deriveDistant);
    return { ...value, problems: [...problems, ...value.problems] };
  }

  /** Its nodes are those that the model's triangles and instances name. */
  explain(building: Building): DerivationNode[] {
    return this.inFull(building, true).tree;
  }

  coresOf(building: Building): Core[] {
    return this.orPlain(building, ({ layout }) => layout.cores).value;
  }

  /** The entrances that its rules place, if it has none of its own. Quicker than `derive`. */
  doorsOf(building: Building): Doorway[] {
    if (building.rules === undefined || building.entrances.length > 0) return [];
    const doors = this.doors.get(building) ?? this.noted(this.orPlain(building, ruleDoorsOf));
    this.doors.set(building, doors);
    return doors;
  }

  /** Square metres over all its floors. Only setbacks make it need any geometry. */
  floorAreaOf(building: Building): number {
    const rules = this.rulesOf(building);
    if (!rules) return floorAreaOf(building);
    if (rules.setbacks.length > 0)
      return this.noted(this.orPlain(building, ({ layout }) => layout.floorArea));
    const scope = scopeOf(building, rules, this.site.seed);
    const floors = attempt(this.faults, () => storeysFor(building, rules, scope).floors);
    return floors === undefined ? floorAreaOf(building) : floors * scope.building.area;
  }

  /** The values in force, whether its own, stated by the rules or drawn. */
  parametersOf(building: Building): Record<string, number | string> {
    const rules = this.rulesOf(building);
    const facts = scopeOf(building, rules, this.site.seed).building;
    return Object.fromEntries(
      [...(rules?.parameters.keys() ?? [])].map((name) => [name, facts.valueOf(name) as number | string]),
    );
  }

  /** Differs whenever the building's model would. */
  keyOf(building: Building): string {
    const own = JSON.stringify([building, diceOf(building, this.site.seed), this.rulesOf(building)?.key]);
    return fingerprint(own + this.around().keyOf(building));
  }

  private noted<T>({ value, problems }: { value: T; problems: Problem[] }): T {
    this.faults.push(...problems.filter(({ severity }) => severity === 'error'));
    return value;
  }

  private inFull(building: Building, explains: boolean): Derived {
    const { value, problems } = this.orPlain(building, (brief) => deriveInFull(brief, explains));
    value.model.problems.unshift(...problems);
    return value;
  }

  private orPlain<T>(building: Building, work: (brief: Brief) => T): { value: T; problems: Problem[] } {
    const rules = this.rulesOf(building);
    try {
      return {
        value: work(this.briefFor(building, rules)),
        problems: rules ? parameterProblems(building, rules) : [],
      };
    } catch (fault) {
      if (!(fault instanceof RuleFault)) throw fault;
      const message = `${fault.message} It happens on ${quoted(building.id)}.`;
      return { value: work(this.briefFor(building, null)), problems: [{ ...fault.problem, message }] };
    }
  }

  private briefFor(building: Building, rules: RuleSet | null): Brief {
    if (this.last?.building === building && this.last.rules === rules) return this.last;
    const [surroundings, scope] = [this.around(), scopeOf(building, rules, this.site.seed)];
    return (this.last = {
      building,
      surroundings,
      rules,
      scope,
      layout: layOut(building, surroundings, rules, scope),
    });
  }

  private around(): Surroundings {
    return (this.surroundings ??= new Surroundings(this.site));
  }

  private rulesOf({ rules }: Building): RuleSet | null {
    return rules === undefined ? null : this.compile(rules).rules;
  }

  private compile(path: string): Compiled {
    const known = this.compiled.get(path) ?? builtins.get(path);
    if (known) return known;
    const compiled = compileRules(path, this.files);
    (isBuiltin(path) && !hasErrors(compiled.problems) ? builtins : this.compiled).set(path, compiled);
    return compiled;
  }
}
