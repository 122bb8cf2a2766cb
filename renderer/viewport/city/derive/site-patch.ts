// A site sent as what changed since the last. Copying a town for each edit would stall the page.
import type { Site } from '../../../../shared/project/site.ts';

const LISTS = ['buildings', 'obstacles', 'walls', 'water', 'roads', 'furniture'] as const;

type List = (typeof LISTS)[number];

/** In a list, a number stands for the item that had that place before. */
export type SitePatch = Omit<Site, List> & Record<List, (object | number)[]>;

export function patchBetween(before: Site | null, after: Site): SitePatch {
  const patch: SitePatch = { ...after };
  for (const list of LISTS) {
    const places = new Map<object, number>(before?.[list].map((item, i) => [item, i]));
    patch[list] = after[list].map((item) => places.get(item) ?? item);
  }
  return patch;
}

/** Unchanged items keep their identity. */
export function patched(before: Site | null, patch: SitePatch): Site {
  const lists = LISTS.map((list) => [
    list,
    patch[list].map((item) => (typeof item === 'number' ? before?.[list][item] : item)),
  ]);
  return { ...patch, ...Object.fromEntries(lists) } as Site;
}
