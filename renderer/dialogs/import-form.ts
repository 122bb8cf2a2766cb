import type { ImportOptions, Role, Unit } from '../../shared/importing/types.ts';
import type { ImportRequest } from '../store/state.ts';

export interface LayerChoice {
  name: string;
  role: Role;
  /** Undefined for a layer that the user named. */
  shapes?: number;
}

export interface ImportForm {
  units: Unit | undefined;
  crs: string;
  layers: LayerChoice[];
}

export function formFor({ options, layers }: ImportRequest): ImportForm {
  const asked = new Map(options.layers?.map(({ name, role }) => [name, role]));
  const found = layers.map((layer) => ({ ...layer, role: asked.get(layer.name) ?? layer.role }));
  const named = (options.layers ?? []).filter(({ name }) => !layers.some((layer) => layer.name === name));
  return { units: options.units, crs: options.crs ?? '', layers: [...found, ...named] };
}

/** Layers are named only once the user has had a say, because naming any turns the importer's guessing off. */
export function optionsFrom({ units, crs, layers }: ImportForm, request: ImportRequest): ImportOptions {
  const options: ImportOptions = {};
  if (units) options.units = units;
  if (crs.trim()) options.crs = crs.trim().replace(/^(?:epsg\s*:?\s*)?(\d+)$/i, 'EPSG:$1');

  const named = layers.filter(({ name, shapes }) => shapes !== undefined || name.trim() !== '');
  const guessed = new Map(request.options.layers ? [] : request.layers.map(({ name, role }) => [name, role]));
  if (named.some(({ name, role }) => guessed.get(name) !== role)) {
    options.layers = named.map(({ name, role }) => ({ name, role }));
  }
  return options;
}
