import type { Layer, Plan } from '../../formats/plan/plan.ts';
import { listed, quoted } from '../../formats/text/wording.ts';
import { ringContains } from '../../geometry/measure.ts';
import type { Ring } from '../../geometry/shapes.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import { refuse } from '../refusal.ts';
import type { Report } from '../report.ts';
import { ROLES, type ImportOptions, type Role } from '../types.ts';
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

export function assignRoles(plan: Plan, named: Named, report: Report): Outcome<RoledLayer[]> {
  if (named.length > 0) return namedRoles(plan.layers, named);
  const layers = plan.layering === 'free' ? guessedRoles(plan.layers) : plan.layers.map(usualRole(plan));
  const used = layers.filter(({ role }) => role !== 'ignore');
  const ignored = layers.filter(({ role }) => role === 'ignore');
  const obvious = plan.layering === 'osm' || (plan.layering === 'single' && used[0]?.role === 'footprint');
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

const usualRole =
  ({ layering }: Plan) =>
  (layer: Layer): RoledLayer => {
    if (layering === 'single') return { ...layer, role: guessFileRole(layer.name) };
    return { ...layer, role: layer.name === 'building' ? 'footprint' : 'ignore' };
  };

const folded = (name: string): string => name.trim().normalize().toLowerCase();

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
      const part = split.get(name) ?? { name, role: roles.get(folded(name)) ?? 'ignore', shapes: [] };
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

function guessedRoles(layers: Layer[]): RoledLayer[] {
  const guesses = layers.map(({ name }) => guessLayerRole(name));
  const namesSayWhatIsBuilt = guesses.some(
    (role) => role === 'footprint' || role === 'walkable' || role === 'wall',
  );
  if (namesSayWhatIsBuilt) return layers.map((layer, i) => ({ ...layer, role: guesses[i] ?? 'ignore' }));

  // With nothing to go by, closed shapes are buildings, but for a border round all the rest.
  const closed = layers.filter(({ shapes }) =>
    shapes.some(({ kind }) => kind === 'area' || kind === 'outline'),
  );
  const fallback = (layer: Layer): Role => {
    if (!closed.includes(layer)) return 'ignore';
    return isBorder(layer, closed) ? 'walkable' : 'footprint';
  };
  return layers.map((layer, i) => ({ ...layer, role: guesses[i] ?? fallback(layer) }));
}

function isBorder(layer: Layer, all: Layer[]): boolean {
  const corners = ({ shapes }: Layer): Ring[] =>
    shapes.flatMap((shape) => {
      if (shape.kind === 'area') return [shape.pieces[0]?.[0] ?? []];
      return shape.kind === 'outline' ? [shape.ring] : [];
    });
  const [border, ...more] = corners(layer);
  if (more.length > 0 || all.length === 1) return false;
  return all.every(
    (other) => other === layer || corners(other).every(([first]) => !first || ringContains(border, ...first)),
  );
}
