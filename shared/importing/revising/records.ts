// Finding, reading and writing a project's records of its imports.
import { listed, quoted } from '../../formats/text/wording.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import type { ImportRecord } from '../../project/import-record.ts';
import type { Project } from '../../project/project.ts';
import { defined } from '../items/items.ts';
import { folded, type RoledLayer } from '../layers/assign-roles.ts';
import { importOptionsSchema } from '../options.ts';
import { refuse } from '../refusal.ts';
import { ROLES, type ImportOptions } from '../types.ts';
import type { Entry } from './pairing.ts';

/** The records that a file may be a revision of, the latest first. */
export function earlierImports(
  fileName: string,
  { replace }: ImportOptions,
  into: Project | null,
): Outcome<ImportRecord[]> {
  const records = into?.imports ?? [];
  const name = replace === undefined ? fileName : replace;
  const found = name === false ? [] : records.filter(({ file }) => folded(file) === folded(name));
  if (found.length > 0 || typeof replace !== 'string') return succeed(found.toReversed());
  return refuse(
    'import.unknownEarlier',
    `No plan called ${quoted(replace)} was imported into this project.`,
    `Choose from: ${listed(records.map(({ file }) => quoted(file))) || 'none, so leave out --replace'}.`,
  );
}

/** What the user chose last time and does not choose now. */
export function inheritedOptions(record: ImportRecord | undefined, given: ImportOptions): ImportOptions {
  const { layers, ...others } = importOptionsSchema.safeParse(record?.options).data ?? {};
  const roles = (record?.layers ?? []).flatMap(({ name, role }) => {
    const known = ROLES.find((each) => each === role);
    return known ? [{ name, role: known }] : [];
  });
  const chosen = defined({ ...given, layers: given.layers?.length ? given.layers : undefined });
  const all = Object.entries({ ...others, ...(layers && { layers: roles }) });
  return Object.fromEntries(all.filter(([key]) => !(key in chosen)));
}

export const entriesOf = (layers: ImportRecord['layers']): Entry[] =>
  layers.flatMap(({ name, items }) => items.map(([list, id, print]) => ({ list, layer: name, id, print })));

/** The earlier layers that this import passes over without naming them, and so leaves alone. */
export function untouchedLayers(
  record: ImportRecord | undefined,
  layers: RoledLayer[],
  options: ImportOptions,
): ImportRecord['layers'] {
  const named = new Set(options.layers?.map(({ name }) => folded(name)));
  const passed = layers.filter(({ name, role }) => role === 'ignore' && !named.has(folded(name)));
  const names = new Set(named.size > 0 ? passed.map(({ name }) => folded(name)) : []);
  return (record?.layers ?? []).filter(({ name }) => names.has(folded(name)));
}

export function recordOf(
  file: string,
  options: ImportOptions,
  layers: RoledLayer[],
  entries: Entry[],
  untouched: ImportRecord['layers'],
): ImportRecord {
  const used = layers.filter(({ role }) => role !== 'ignore');
  const byLayer = new Map<string, ImportRecord['layers'][number]>(
    used.map(({ name, role }) => [name, { name, role, items: [] }]),
  );
  for (const { layer, list, id, print } of entries) {
    if (!byLayer.has(layer)) byLayer.set(layer, { name: layer, items: [] });
    byLayer.get(layer)?.items.push([list, id, print]);
  }
  const named = options.layers?.filter(({ role }) => role !== 'ignore');
  return {
    file,
    options: defined({ ...options, layers: named?.length ? named : undefined, replace: undefined }),
    layers: [...untouched, ...byLayer.values()],
  };
}
