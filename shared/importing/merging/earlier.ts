import { ringContains } from '../../geometry/measure.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import type { ImportRecord } from '../../project/import-record.ts';
import type { Project } from '../../project/project.ts';
import { SITE_LISTS, type Additions } from '../items/items.ts';
import { pair, type Entry } from '../revising/pairing.ts';
import { printOf, type Item } from '../revising/prints.ts';
import { entriesOf } from '../revising/records.ts';

/** Downloads of different places share names such as map.osm, so a map must mostly be the one it revises. */
export function isSameMap(
  record: ImportRecord,
  layers: string[],
  plan: Additions,
  { site }: Project,
): boolean {
  const entries = entriesOf(record.layers).filter(({ layer, list }) => layer !== '' && list !== 'crowds');
  const comparable = entries.filter(({ layer }) => layers.includes(layer));
  const found = SITE_LISTS.reduce((sum, list) => {
    const current = new Map<string, Item>(site[list].map((item) => [item.id, item]));
    // Two files may number their features alike.
    const nameless = plan[list].map((item) => ({
      ...item,
      id: /^\d+$/.test(item.id) ? '?' : item.id || '?',
    }));
    return (
      sum +
      pair(
        entries.filter((entry) => entry.list === list),
        nameless,
        current,
      ).size
    );
  }, 0);
  return found >= (comparable.length || entries.length) / 2;
}

export const boundaryEntry = (boundary: Ring): Entry => ({
  list: 'boundary',
  layer: '',
  id: '',
  print: printOf({ outline: boundary }),
});

/** The places of what the user and other plans added, which a redrawn boundary must not leave behind. */
export function placesOfOthers({ site, scenarios }: Project, own: Entry[]): Point[] {
  const owned = new Set(own.map(({ list, id }) => `${list} ${id}`));
  const crowds = scenarios.flatMap((scenario) => scenario.crowds);
  const lists = [...SITE_LISTS, 'assemblyAreas', 'countingLines', 'measuringAreas'] as const;
  return [
    ...lists.map((list): [string, Item[]] => [list, site[list]]),
    ['crowds', crowds] as [string, Item[]],
  ]
    .flatMap(([list, items]) => items.filter(({ id }) => !owned.has(`${list} ${id}`)))
    .flatMap(
      (item) =>
        (item.outline ?? item.line ?? item.area ?? item.positions ?? (item.at ? [item.at] : [])) as Point[],
    )
    .filter((point) => ringContains(site.boundary, ...point));
}
