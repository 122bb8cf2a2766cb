import { isBuiltin } from '../../../../shared/city/grammar/text/paths.ts';
import { City } from '../../../../shared/city/model/city.ts';
import type { BuildingModel } from '../../../../shared/city/model/model.ts';
import { hasErrors, type Problem } from '../../../../shared/problems/problem.ts';
import type { ProjectFiles } from '../../../../shared/project/files.ts';
import type { Building, Site } from '../../../../shared/project/site.ts';

interface Shown {
  model: BuildingModel;
  /** Of the rules as they are now, even where an older model is shown. */
  problems: Problem[];
  kept: boolean;
}

/** Derives buildings. One whose rules fail is derived from the files with which they last worked. */
export class Models {
  private readonly lastGood = new Map<string, { rules: Building['rules']; files: ProjectFiles }>();
  private cities = new Map<ProjectFiles, City>();
  private now: { site: Site; files: ProjectFiles };

  constructor(site: Site, files: ProjectFiles) {
    this.now = { site, files };
  }

  get city(): City {
    return this.cityWith(this.now.files);
  }

  change(site: Site, files: ProjectFiles): void {
    this.now = { site, files };
    this.cities = new Map();
  }

  shown(building: Building, detailed: boolean): Shown {
    const { city } = this;
    const { id, rules } = building;
    const modelIn = (source: City): BuildingModel =>
      detailed ? source.derive(building) : source.distant(building);
    if (rules === undefined || isBuiltin(rules)) {
      const model = modelIn(city);
      return { model, problems: model.problems, kept: false };
    }
    // The user's own rules can fail at any depth, which only a full derivation shows.
    const full = city.derive(building);
    const { problems } = full;
    const failed = !full.ruled && hasErrors([...problems, ...city.problems]);
    if (!failed) this.lastGood.set(id, { rules, files: this.now.files });
    const good = this.lastGood.get(id);
    if (failed && good?.rules === rules)
      return { model: modelIn(this.cityWith(good.files)), problems, kept: true };
    return { model: detailed || failed ? full : modelIn(city), problems, kept: false };
  }

  private cityWith(files: ProjectFiles): City {
    const city = this.cities.get(files) ?? new City(this.now.site, files);
    this.cities.set(files, city);
    return city;
  }
}
