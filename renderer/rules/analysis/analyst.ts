// Checks the rule files, and explains one building. It runs in a worker, so that typing never waits for it.
import { compileRules } from '../../../shared/city/grammar/compile/compile.ts';
import type { ParameterInfo } from '../../../shared/city/grammar/rule-set.ts';
import { City } from '../../../shared/city/model/city.ts';
import type { BuildingModel } from '../../../shared/city/model/model.ts';
import { hasErrors, type Problem } from '../../../shared/problems/problem.ts';
import type { Building, Site } from '../../../shared/project/site.ts';
import type { Derivation, PartPick } from '../../store/rules.ts';
import { siteAfter, type Changes } from './changes.ts';
import { nodeHit } from './hit.ts';

export interface Question {
  changes: Changes;
  /** The rule files to check. */
  roots: string[];
  /** The building to explain. */
  building: string | null;
  pick: PartPick | null;
}

export interface Answer {
  problems: Problem[];
  /** Of the roots that have no errors. */
  parameters: [root: string, parameters: ParameterInfo[]][];
  derivation: Derivation | null;
  /** The node that the pick meets. */
  hit: number | null;
}

export class Analyst {
  #site: Site | null = null;
  #files = new Map<string, Uint8Array>();
  #compiled = new Map<string, ReturnType<typeof compileRules>>();
  #lastGood: { model: BuildingModel; derivation: Derivation } | null = null;

  answer({ changes, roots, building: id, pick }: Question): Answer {
    this.#site = siteAfter(this.#site, changes);
    if (changes.files.length > 0) this.#takeFiles(changes.files);
    const compiled = roots.map((root) => {
      if (!this.#compiled.has(root)) this.#compiled.set(root, compileRules(root, this.#files));
      return { root, ...this.#compiled.get(root)! };
    });
    const building = this.#site.buildings.find((other) => other.id === id);
    const faults = this.#explain(this.#site, building);
    const good = this.#lastGood;
    return {
      problems: [...compiled.flatMap(({ problems }) => problems), ...faults],
      parameters: compiled.flatMap(({ root, problems, parameters }) =>
        hasErrors(problems) ? [] : [[root, parameters]],
      ),
      derivation: good?.derivation ?? null,
      hit: good && pick?.building === id ? nodeHit(good.model, pick) : null,
    };
  }

  #takeFiles(changed: Changes['files']): void {
    this.#files = new Map(this.#files);
    for (const [path, bytes] of changed) {
      if (bytes) this.#files.set(path, bytes);
      else this.#files.delete(path);
    }
    this.#compiled.clear();
  }

  /** Returns what went wrong with the building. */
  #explain(site: Site, building: Building | undefined): Problem[] {
    if (building?.rules === undefined || building.id !== this.#lastGood?.derivation.building)
      this.#lastGood = null;
    if (building?.rules === undefined) return [];
    const city = new City(site, this.#files);
    const model = city.derive(building);
    if (model.ruled) {
      const [tree, values] = [city.explain(building), new Map(Object.entries(city.parametersOf(building)))];
      const { origin, floors, floorArea, doors } = model;
      this.#lastGood = {
        model,
        derivation: { building: building.id, origin, floors, floorArea, doors, tree, values, kept: false },
      };
    } else if (this.#lastGood) this.#lastGood.derivation = { ...this.#lastGood.derivation, kept: true };
    return model.problems;
  }
}
