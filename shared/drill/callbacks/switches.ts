import type { Closures } from '../../navigation/terrain.ts';
import type { Site } from '../../project/site.ts';
import { closuresOf, destinationsOf, type Phase } from '../ground/schedule.ts';

/** What callbacks have opened and closed, over the scenario's events. The later word holds. */
export class Switches {
  /** Rises with every change. */
  version = 0;
  /** The zones of the regions that nobody heads for any more. */
  readonly shutZones = new Set<number>();
  private readonly wishes = new Map<string, boolean>();
  private readonly ids: string[];
  private scheduled: ReadonlySet<string> = new Set();

  constructor(private readonly site: Site) {
    this.ids = [...site.gates, ...destinationsOf(site)].map(({ id }) => id);
  }

  enter({ closed, named }: Phase): void {
    const { gates } = this.site;
    this.scheduled = new Set(
      this.ids.filter((_, i) =>
        i < gates.length ? closed.gates.has(i) : closed.targets.has(i - gates.length),
      ),
    );
    for (const id of named) this.wishes.delete(id);
  }

  isOpen(id: string): boolean | null {
    return this.ids.includes(id) ? (this.wishes.get(id) ?? !this.scheduled.has(id)) : null;
  }

  set(id: string, open: boolean): boolean {
    const before = this.isOpen(id);
    if (before === null) return false;
    this.wishes.set(id, open);
    if (before !== open) this.version++;
    return true;
  }

  shut(zone: number): void {
    if (!this.shutZones.has(zone)) this.version++;
    this.shutZones.add(zone);
  }

  closures(): Closures {
    return closuresOf(this.site, new Set(this.ids.filter((id) => !this.isOpen(id))));
  }
}
