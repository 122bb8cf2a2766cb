// A worker's copy of the site and the files is kept up by sending only what changed: a slider must not copy a town.
import type { Building, Site } from '../../../shared/project/site.ts';
import type { HeldFiles } from '../../store/files.ts';

export interface Inputs {
  site: Site;
  files: HeldFiles;
}

export interface Changes {
  fields: Partial<Site>;
  buildingCount: number;
  buildings: [index: number, building: Building][];
  /** Null for one that has gone. */
  files: [path: string, bytes: Uint8Array | null][];
}

export function changesBetween(sent: Inputs | null, { site, files }: Inputs): Changes {
  const keys = Object.keys({ ...sent?.site, ...site }).filter((key) => key !== 'buildings');
  const paths = new Set([...(sent?.files.keys() ?? []), ...files.keys()]);
  return {
    fields: Object.fromEntries(
      keys.flatMap((key) => (sent?.site[key] === site[key] ? [] : [[key, site[key]]])),
    ),
    buildingCount: site.buildings.length,
    buildings: [...site.buildings.entries()].filter(([i, building]) => sent?.site.buildings[i] !== building),
    files: [...paths]
      .filter((path) => sent?.files.get(path) !== files.get(path))
      .map((path) => [path, files.get(path)?.bytes() ?? null]),
  };
}

/** What did not change keeps its identity, by which derivation caches its work. */
export function siteAfter(site: Site | null, { fields, buildingCount, buildings: changed }: Changes): Site {
  const same = changed.length === 0 && site?.buildings.length === buildingCount;
  if (same && Object.keys(fields).length === 0) return site;
  const buildings = same ? site.buildings : (site?.buildings.slice(0, buildingCount) ?? []);
  for (const [index, building] of changed) buildings[index] = building;
  return { ...site, ...fields, buildings } as Site;
}
