import type { Layer, Plan } from '../../formats/plan/plan.ts';
import { listed, quoted } from '../../formats/text/wording.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import { refuse } from '../refusal.ts';
import type { Report } from '../report.ts';
import { ROLES, type ImportOptions, type Role } from '../types.ts';
import { guessLayers } from './guess-layers.ts';
import { guessFileRole, guessLayerRole } from './guess-role.ts';

export interface RoledLayer extends Layer {
  role: Role;
}

type Named = NonNullable<ImportOptions['layers']>;

export const HOW_TO_NAME = `Name the layers with --layer NAME=ROLE. Roles: ${ROLES.join(', ')}.`;

export const describeLayers = (layers: readonly Layer[]): string =>
  listed(
    layers.map(({ name, shapes }) => `${quoted(name)} (${shapes.length})`),
    40,
  );

/** By OpenStreetMap's keys, and the layers that the tags are sorted into. */
const MAP_ROLES = new Map<string, Role>([
  ['building', 'footprint'],
  ['barrier', 'wall'],
  ['gate', 'gate'],
  ['water', 'water'],
  ['steps', 'stair'],
  ['highway', 'road'],
]);

const SINGLE_ROLES = new Map<Plan['format'], Role>([
  ['wkt', 'walkable'],
  ['gpx', 'road'],
]);

export function assignRoles(plan: Plan, options: ImportOptions, report: Report): Outcome<RoledLayer[]> {
  if (options.layers?.length) return namedRoles(plan.layers, options.layers);
  const shown = plan.layers.filter(({ hidden }) => !hidden || options.includeHidden);
  const guesses =
    plan.layering === 'free' ? guessLayers(shown) : shown.map((layer) => usualRole(layer, plan));
  const roles = new Map(shown.map((layer, i) => [layer, guesses[i]]));
  const layers = plan.layers.map((layer) => ({ ...layer, role: roles.get(layer) ?? 'ignore' }));

  const hidden = plan.layers.filter((layer) => !roles.has(layer));
  if (hidden.length > 0) {
    const telling = hidden.filter(({ name }) => (guessLayerRole(name) ?? 'ignore') !== 'ignore');
    const hint =
      telling.length > 0 ? ` By its name, ${quoted(telling[0].name)} may change where people can walk.` : '';
    report.warn(
      'import.hiddenLayers',
      `Left out the layers that are frozen or switched off: ${describeLayers(hidden)}.${hint}`,
      'To take them, give --include-hidden, or name them with --layer.',
    );
  }
  const used = layers.filter(({ role }) => role !== 'ignore');
  const ignored = shown.filter((layer) => roles.get(layer) === 'ignore');
  const usual = SINGLE_ROLES.get(plan.format) ?? 'footprint';
  // A model's layers are named by Muster itself.
  const obvious =
    !plan.format || plan.layering === 'osm' || (plan.layering === 'single' && used[0]?.role === usual);
  if (used.length > 0 && !obvious) {
    const taken = listed(
      used.map(({ name, role }) => `${quoted(name)} as ${role}`),
      40,
    );
    const left = ignored.length > 0 ? ` Left out: ${describeLayers(ignored)}.` : '';
    report.warn('import.guessedRoles', `Guessed the roles of the layers: ${taken}.${left}`, HOW_TO_NAME);
  }
  return succeed(layers);
}

function usualRole({ name }: Layer, { layering, format }: Plan): Role {
  if (layering === 'single') return guessFileRole(name) ?? SINGLE_ROLES.get(format) ?? 'footprint';
  return MAP_ROLES.get(name) ?? 'ignore';
}

export const folded = (name: string): string => name.trim().normalize().toLowerCase();

function namedRoles(layers: Layer[], named: Named): Outcome<RoledLayer[]> {
  const roles = new Map<string, Role>();
  for (const { name, role } of named) {
    if ((roles.get(folded(name)) ?? role) !== role) {
      return refuse(
        'import.layerTwice',
        `Layer ${quoted(name)} is given two roles.`,
        'Give each layer one role.',
      );
    }
    roles.set(folded(name), role);
  }

  const found = new Set<string>();
  const roled = layers.flatMap((layer) => {
    found.add(folded(layer.name));
    const split = new Map<string, RoledLayer>();
    for (const shape of layer.shapes) {
      const name = shape.sublayer && roles.has(folded(shape.sublayer)) ? shape.sublayer : layer.name;
      const part = split.get(name) ?? {
        ...layer,
        name,
        role: roles.get(folded(name)) ?? 'ignore',
        shapes: [],
      };
      if (part.shapes.push(shape) > 1) continue;
      split.set(name, part);
      found.add(folded(name));
    }
    return [...split.values()];
  });

  const missing = named.find(({ name, role }) => role !== 'ignore' && !found.has(folded(name)));
  if (!missing) return succeed(roled);
  return refuse(
    'import.unknownLayer',
    `Nothing is drawn on a layer called ${quoted(missing.name)}.`,
    `Choose from: ${describeLayers(layers) || 'none, as the plan is blank'}.`,
  );
}
