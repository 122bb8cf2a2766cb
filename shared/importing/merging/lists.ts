import type { Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import { NOUNS, SITE_LISTS, type Additions, type SiteList } from '../items/items.ts';
import type { Report } from '../report.ts';
import type { Incoming } from '../revising/pairing.ts';
import type { Item } from '../revising/prints.ts';
import type { Revision } from '../revising/revision.ts';
import { withUniqueIds } from './ids.ts';
import { reportOverlaps, withoutRepeats } from './repeats.ts';

/** Events and results name these alike, so no two may share an id. */
const NAMED_ALIKE = ['gates', 'exits', 'assemblyAreas', 'countingLines'] as const;

/** A site and the crowds of its first scenario, as a plan's items go into them. */
export class Lists {
  readonly site: Site;
  crowds: (Partial<Scenario['crowds'][number]> & { id: string })[];
  readonly added = new Map<SiteList | 'crowds', number>();
  readonly #revision: Revision;
  readonly #report: Report;

  constructor(site: Site, crowds: Scenario['crowds'], revision: Revision, report: Report) {
    this.site = { ...site };
    this.crowds = crowds;
    this.#revision = revision;
    this.#report = report;
  }

  takePlan(plan: Additions): void {
    for (const list of SITE_LISTS) this.take(list, plan[list], false);
    const { buildings } = this.site;
    const old = buildings.length - (this.added.get('buildings') ?? 0);
    if (old > 0) reportOverlaps(buildings.slice(old), buildings.slice(0, old), this.#report);
  }

  /** `made` tells the exits that an import makes along the edge from those that a plan draws. */
  take(list: SiteList, incoming: Incoming[], made: boolean): void {
    const others = NAMED_ALIKE.some((name) => name === list)
      ? NAMED_ALIKE.flatMap((name): Item[] => this.site[name])
      : [];
    const items = this.#merged(
      list,
      NOUNS[list],
      this.site[list],
      incoming,
      others,
      (layer) => list !== 'exits' || (layer === '') === made,
    );
    Object.assign(this.site, { [list]: items });
  }

  takeCrowds(incoming: Incoming[]): void {
    this.crowds = this.#merged('crowds', 'crowd', this.crowds, incoming, [], () => true);
  }

  #merged(
    list: SiteList | 'crowds',
    noun: string,
    items: Item[],
    incoming: Incoming[],
    others: Item[],
    concerns: (layer: string) => boolean,
  ): Item[] {
    const revision = this.#revision;
    const { kept, fresh } = revision.revise(
      items,
      incoming,
      (entry) => entry.list === list && concerns(entry.layer),
    );
    // The id of an item that the user deleted stays reserved for it.
    const taken = [...kept, ...others, ...revision.entries.filter((entry) => entry.list === list)];
    const named = withUniqueIds(withoutRepeats(fresh, kept, noun, this.#report), noun, taken);
    this.added.set(list, (this.added.get(list) ?? 0) + named.length);
    return [...kept, ...(revision.adopt(list, named) as Item[])];
  }
}
