import { counted } from '../../formats/text/wording.ts';
import { centreOf } from '../../geometry/measure.ts';
import type { Note, Report } from '../report.ts';
import { boxOfItem, isAsGiven, pair, type Entry, type Incoming } from './pairing.ts';
import { printOf, revisedItem, type Item } from './prints.ts';

const OVERWRITTEN: Note = {
  code: 'import.editReplaced',
  message: (count) => `Took the plan's version of ${counted(count, 'item')} that both it and you had changed`,
  remedy: 'Edit them again if yours was right.',
};

const ORPHANED: Note = {
  code: 'import.editKept',
  message: (count) => `Kept ${counted(count, 'item')} that you reshaped and the plan no longer has`,
  remedy: 'Delete them if they are gone.',
};

/** Carries what a plan gave before over to what it gives now, one list at a time. */
export class Revision {
  readonly counts = { unchanged: 0, changed: 0, removed: 0 };
  /** What the project is to remember of this import. */
  readonly entries: Entry[] = [];
  readonly removed: Entry[] = [];
  readonly #earlier: Entry[];
  readonly #report: Report;

  constructor(earlier: Entry[], report: Report) {
    this.#earlier = earlier;
    this.#report = report;
  }

  /** The project's items as revised, and the incoming ones that are new. An item that the user deleted stays so. */
  revise<T extends Item, New extends Incoming>(
    items: T[],
    incoming: New[],
    concerns: (entry: Entry) => boolean,
  ): { kept: T[]; fresh: New[] } {
    const earlier = this.#earlier.filter(concerns);
    if (earlier.length === 0) return { kept: items, fresh: incoming };
    const current = new Map<string, Item>(items.map((item) => [item.id, item]));
    const pairs = pair(earlier, incoming, current);
    const fates = new Map<Item, Item | null>();

    for (const [theirs, entry] of pairs) {
      const print = printOf(theirs);
      const ours = current.get(entry.id);
      this.entries.push({ ...entry, layer: theirs.layer, print });
      if (entry.layer !== '') this.counts[print === entry.print ? 'unchanged' : 'changed']++;
      if (!ours || print === entry.print) continue;
      const { item, overwritten } = revisedItem(ours, theirs, entry.print);
      if (overwritten) this.#report.tally(OVERWRITTEN, ours.id, centreOf(boxOfItem(item)));
      fates.set(ours, item);
    }
    const paired = new Set(pairs.values());
    for (const entry of earlier) {
      const ours = paired.has(entry) ? undefined : current.get(entry.id);
      if (!ours) continue;
      if (!isAsGiven(ours, entry)) {
        this.#report.tally(ORPHANED, ours.id, centreOf(boxOfItem(ours)));
        continue;
      }
      fates.set(ours, null);
      this.removed.push(entry);
      if (entry.layer !== '') this.counts.removed++;
    }
    return {
      kept: items.flatMap((item) => (fates.has(item) ? ((fates.get(item) as T | null) ?? []) : item)),
      fresh: incoming.filter((item) => !pairs.has(item)),
    };
  }

  /** Notes new items, whose ids are final, and takes their layer off them. */
  adopt<T extends Incoming>(list: string, items: T[]): Omit<T, 'layer'>[] {
    return items.map((drawn) => {
      const { layer, ...item } = drawn;
      this.entries.push({ list, layer, id: drawn.id, print: printOf(item) });
      return item;
    });
  }
}
