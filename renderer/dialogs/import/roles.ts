import type { ImportOptions, PreviewLayer, Role } from '../../../shared/importing/types.ts';
import { PALETTES } from '../../viewport/palette.ts';
import type { Theme } from '../../viewport/types.ts';
import type { Ink } from '../preview/paint.ts';

export const ROLE_TITLES: Record<Role, string> = {
  footprint: 'Buildings',
  wall: 'Walls',
  obstacle: 'Obstacles',
  walkable: 'Walkable ground',
  exit: 'Exits',
  crowd: 'Crowds',
  gate: 'Gates',
  stair: 'Stairs',
  water: 'Water',
  road: 'Roads',
  ignore: 'Leave out',
};

type Style = Omit<Ink, 'lines'>;

/** In drawing order. Roles differ in fill and width as well as in colour. */
export function roleStyles(theme: Theme): Record<Role, Style> {
  const { exit, gate, crowd, pocket, measuring, fence, assembly } = PALETTES[theme];
  const grey = '#8590a3';
  return {
    ignore: { colour: grey, opacity: 0.35 },
    walkable: { colour: assembly, fill: 0.1 },
    road: { colour: grey, width: 2, opacity: 0.55 },
    water: { colour: '#3d9fe0', fill: 0.35 },
    crowd: { colour: crowd, fill: 0.15 },
    footprint: { colour: grey, fill: 0.6 },
    obstacle: { colour: pocket, fill: 0.45 },
    stair: { colour: measuring, fill: 0.3 },
    exit: { colour: exit, fill: 0.5 },
    wall: { colour: fence, width: 1.5 },
    gate: { colour: gate, width: 4 },
  };
}

/** A role that the user has just chosen shows at once, before the next preview has come. */
export function withRoles(layers: readonly PreviewLayer[], { layers: named }: ImportOptions): PreviewLayer[] {
  const roles = new Map(named?.map(({ name, role }) => [name, role]));
  return layers.map((layer) => ({ ...layer, role: roles.get(layer.name) ?? layer.role }));
}

export const inksOf = (layers: readonly PreviewLayer[], theme: Theme): Ink[] =>
  Object.entries(roleStyles(theme)).flatMap(([role, style]) =>
    layers.filter((layer) => layer.role === role).map(({ outlines }) => ({ ...style, lines: outlines })),
  );
