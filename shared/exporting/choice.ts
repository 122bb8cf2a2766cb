import { listed, quoted } from '../formats/text/wording.ts';
import { error, fail, succeed, type Outcome } from '../problems/problem.ts';
import type { Site } from '../project/site.ts';
import type { ExportOptions } from './types.ts';

/** The lists of a site that an export draws on, by the kind of their items. */
const LISTS = {
  building: 'buildings',
  obstacle: 'obstacles',
  wall: 'walls',
  furniture: 'furniture',
} as const;

export const isExportable = ({ kind }: { kind: string }): boolean => Object.hasOwn(LISTS, kind);

export const exportableIds = (site: Site): string[] =>
  Object.values(LISTS).flatMap((list) => site[list].map(({ id }) => id));

/** The site with only these items. */
export function chosenFrom(site: Site, only: ExportOptions['only']): Outcome<Site> {
  if (!only) return succeed(site);
  const wanted = only.map((item) => (typeof item === 'string' ? { kind: undefined, id: item } : item));
  const lists = Object.entries(LISTS).map(([kind, list]) => {
    const ids = new Set(wanted.filter((item) => (item.kind ?? kind) === kind).map(({ id }) => id));
    return [list, site[list].filter(({ id }) => ids.has(id))];
  });
  const chosen: Site = { ...site, ...Object.fromEntries(lists) };
  const found = new Set(exportableIds(chosen));
  const unknown = wanted.map(({ id }) => id).filter((id) => !found.has(id));
  if (unknown.length === 0) return succeed(chosen);
  const message = `The site has nothing to export with the id ${listed(unknown.map(quoted))}.`;
  const remedy = 'Give the ids of buildings, obstacles, walls or street furniture.';
  return fail([error({ code: 'export.unknownId', subject: unknown[0], message, remedy })]);
}
