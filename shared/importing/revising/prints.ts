// A print tells whether an item is still as a plan gave it, with a hash for each group of its fields.

/** Any item of a site, or a crowd. */
export type Item = { id: string } & Record<string, unknown>;

/** Fields that no group names, such as `occupants`, are the user's alone. The order is stored in projects. */
const GROUPS = [
  ['outline', 'holes', 'moreOutlines', 'line', 'area', 'up'],
  ['parts', 'passages', 'entrances'],
  ['height', 'minHeight', 'levels', 'underground', 'thickness', 'width', 'kind', 'rise'],
  ['name', 'tags'],
  ['count'],
];

const FURNITURE_GROUPS = [['at'], [], ['height', 'kind', 'rotation'], ['name']];

const groupsOf = (item: object): string[][] => ('at' in item ? FURNITURE_GROUPS : GROUPS);

/** Of a crowd. A plan only estimates it, so the user's figure always stays. */
const COUNT = 4;

/** FNV-1a, twice over with different primes, cut to 52 bits. Numbers count to the millimetre. */
function hashOf(whole: unknown): string {
  let [low, high] = [0x811c9dc5, 0x811c9dc5];
  const mix = (word: number): void => {
    low = Math.imul(low ^ word, 0x01000193);
    high = Math.imul(high ^ word, 0x5bd1e995);
    high ^= high >>> 15;
  };
  const visit = (value: unknown): void => {
    if (typeof value === 'number') {
      mix(Math.round(value * 1000));
    } else if (Array.isArray(value)) {
      mix(value.length);
      value.forEach(visit);
    } else if (typeof value === 'object' && value !== null) {
      // Another program may have saved the fields in another order.
      visit(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)));
    } else {
      for (const letter of JSON.stringify(value ?? null)) mix(letter.codePointAt(0) ?? 0);
    }
  };
  visit(whole);
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}

export const printOf = (item: Record<string, unknown>): string =>
  groupsOf(item)
    .map((fields, group) => {
      const given = fields.map((field) => item[field]);
      if (given.every((value) => value === undefined || (Array.isArray(value) && value.length === 0)))
        return '';
      // Only shapes are looked up among thousands.
      return hashOf(given).slice(group === 0 ? 0 : -5);
    })
    .join('.')
    .replace(/\.+$/, '');

const groupOf = (print: string, group: number): string => print.split('.')[group] ?? '';

export const shapeOfPrint = (print: string): string => groupOf(print, 0);

/** Takes the plan's version of what changed since the print was taken, and says whether that undid an edit. */
export function revisedItem(ours: Item, theirs: Item, print: string): { item: Item; overwritten: boolean } {
  const [ourPrint, theirPrint] = [printOf(ours), printOf(theirs)];
  const item = { ...ours };
  let overwritten = false;
  groupsOf(theirs).forEach((fields, group) => {
    const [was, now, next] = [print, ourPrint, theirPrint].map((each) => groupOf(each, group));
    if (next === was || (group === COUNT && now !== was)) return;
    overwritten ||= now !== was && now !== next;
    for (const field of fields) {
      if (theirs[field] === undefined) delete item[field];
      else item[field] = theirs[field];
    }
  });
  return { item, overwritten };
}
