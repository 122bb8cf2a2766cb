import { boundsOf, centreOf, distance } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import { neighbourSearch } from '../shapes/neighbours.ts';
import { printOf, shapeOfPrint, type Item } from './prints.ts';

/** What the project remembers of an item that a plan gave. */
export interface Entry {
  list: string;
  layer: string;
  id: string;
  print: string;
}

export type Incoming = Item & { layer: string };

/** Scenarios name these, so one that moved keeps its id. */
const NAMED_LISTS = ['exits', 'gates', 'crowds'];

export const boxOfItem = (item: Item): Bounds =>
  boundsOf((item.outline ?? item.line ?? item.area ?? []) as Point[]);

/** The share of two boxes, each a little fattened, that is common to both. */
function overlapOf(a: Bounds, b: Bounds): number {
  const size = ([west, south, east, north]: Bounds): number =>
    Math.max(0, east - west + 1) * Math.max(0, north - south + 1);
  const common = size([
    Math.max(a[0], b[0]),
    Math.max(a[1], b[1]),
    Math.min(a[2], b[2]),
    Math.min(a[3], b[3]),
  ]);
  return common / (size(a) + size(b) - common);
}

/**
 * Finds each incoming item's earlier self: by its shape, else by its place, else by its id. CAD programs
 * renumber entities, so the id comes last.
 */
export function pair(
  entries: Entry[],
  incoming: Incoming[],
  current: Map<string, Item>,
): Map<Incoming, Entry> {
  const pairs = new Map<Incoming, Entry>();
  const free = new Set(entries);
  const round = (find: (item: Incoming) => Entry | undefined): void => {
    for (const item of incoming) {
      const entry = free.size === 0 || pairs.has(item) ? undefined : find(item);
      if (entry && free.delete(entry)) pairs.set(item, entry);
    }
  };

  const byShape = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (!byShape.get(shapeOfPrint(entry.print))?.push(entry)) byShape.set(shapeOfPrint(entry.print), [entry]);
  }
  round((item) => byShape.get(shapeOfPrint(printOf(item)))?.shift());

  const present = [...free].flatMap((entry) => {
    const item = current.get(entry.id);
    return item ? [{ entry, box: boxOfItem(item), asGiven: isAsGiven(item, entry) }] : [];
  });
  const near = neighbourSearch(present, ({ box }) => box);
  round((item) => {
    const box = boxOfItem(item);
    return near(box, 1)
      .map(({ entry, box: other }) => ({ entry, overlap: overlapOf(box, other) }))
      .filter(({ entry, overlap }) => free.has(entry) && overlap > 0.4)
      .toSorted((a, b) => b.overlap - a.overlap)
      .at(0)?.entry;
  });

  const byId = new Map([...free].map((entry) => [entry.id, entry]));
  round(({ id }) => byId.get(id));

  round((item) => {
    const away = (box: Bounds): number => distance(centreOf(box), centreOf(boxOfItem(item)));
    const isCandidate = ({ entry, asGiven }: (typeof present)[number]): boolean =>
      asGiven && free.has(entry) && entry.layer === item.layer;
    if (item.id !== '' || !NAMED_LISTS.includes(entries[0].list)) return undefined;
    return present
      .filter(isCandidate)
      .toSorted((a, b) => away(a.box) - away(b.box))
      .at(0)?.entry;
  });
  return pairs;
}

/** Whether the user has left its shape alone. */
export const isAsGiven = (item: Item, { print }: Entry): boolean =>
  shapeOfPrint(printOf(item)) === shapeOfPrint(print);
