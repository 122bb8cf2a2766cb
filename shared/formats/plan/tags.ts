// OpenStreetMap's tags, which GeoJSON properties mostly follow too.
import { parseCount, parseLength } from './lengths.ts';
import type { Facts } from './plan.ts';

export type Tags = ReadonlyMap<string, string>;

export const OSM_CREDIT = '© OpenStreetMap contributors (ODbL)';

const STOREY = 3;
const TALLEST = 1000;
const MOST_LEVELS = 200;
const CANOPY = { height: 4, thickness: 0.5, clearance: 2.2 };

export const HEIGHT_KEYS = ['height', 'building:height', 'building_height', 'render_height', 'est_height'];
const MIN_HEIGHT_KEYS = ['min_height', 'building:min_height', 'minheight', 'render_min_height'];
const LEVEL_KEYS = [
  'building:levels',
  'building_levels',
  'levels',
  'storeys',
  'stories',
  'floors',
  'num_floors',
];
const MIN_LEVEL_KEYS = ['building:min_level', 'min_level', 'minlevel', 'min_floor'];

/** The keys that say what a thing is. The first that it has names its layer. */
const LAYER_KEYS = [
  'building',
  'building:part',
  'barrier',
  'highway',
  'railway',
  'waterway',
  'natural',
  'leisure',
  'amenity',
  'man_made',
  'historic',
  'tourism',
  'landuse',
  'place',
];

const KEPT_KEYS =
  /^(building|amenity|shop|tourism|historic|(building|roof):.+|roofshape|addr:(street|housenumber))$/;

export const has = (tags: Tags, key: string): boolean => !['no', 'false'].includes(tags.get(key) ?? 'no');

export const layerKeyOf = (tags: Tags): string | undefined => LAYER_KEYS.find((key) => has(tags, key));

const firstOf = (tags: Tags, keys: string[]): string | undefined =>
  keys.map((key) => tags.get(key)).find((value) => value !== undefined && value.trim() !== '');

const within = (value: number | undefined, least: number, most: number): number | undefined =>
  value !== undefined && value >= least && value <= most ? value : undefined;

const lengthOf = (tags: Tags, keys: string[], least: number): number | undefined =>
  within(parseLength(firstOf(tags, keys) ?? ''), least, TALLEST);

const countOf = (tags: Tags, keys: string[]): number | undefined =>
  within(parseCount(firstOf(tags, keys) ?? ''), 0, MOST_LEVELS);

export const widthOf = (tags: Tags): number | undefined =>
  within(
    lengthOf(tags, ['width', 'door:width', 'maxwidth:physical', 'est_width', 'thickness'], 0),
    0.01,
    100,
  );

export function factsOf(tags: Tags): Facts {
  const kept = [...tags].filter(([key]) => KEPT_KEYS.test(key));
  const stated = lengthOf(tags, HEIGHT_KEYS, 0.01);
  const levels = countOf(tags, LEVEL_KEYS);
  const storeys = levels ? levels + (countOf(tags, ['roof:levels']) ?? 0) : 0;
  const height = stated ?? within(storeys * STOREY, 1, TALLEST);
  return {
    ...verticalSpan(tags, height),
    levels,
    width: widthOf(tags),
    underground: isUnderground(tags),
    badHeight:
      stated === undefined
        ? (firstOf(tags, HEIGHT_KEYS) ?? (levels === undefined ? firstOf(tags, LEVEL_KEYS) : undefined))
        : undefined,
    tags: kept.length > 0 ? Object.fromEntries(kept) : undefined,
  };
}

function verticalSpan(tags: Tags, given: number | undefined): Pick<Facts, 'height' | 'minHeight'> {
  const kind = tags.get('building') ?? tags.get('building:part') ?? '';
  const minLevel = countOf(tags, MIN_LEVEL_KEYS);
  let minHeight = lengthOf(tags, MIN_HEIGHT_KEYS, 0) ?? (minLevel ? minLevel * STOREY : undefined);
  let height = given;
  if (minHeight === undefined && ['roof', 'canopy', 'carport'].includes(kind)) {
    height = Math.max(height ?? CANOPY.height, CANOPY.clearance + CANOPY.thickness);
    minHeight = height - CANOPY.thickness;
  }
  if (minHeight === undefined && kind === 'bridge') minHeight = STOREY;
  // Mappers often give the storeys of a raised part alone.
  if (minHeight && (height ?? 0) <= minHeight) height = minHeight + (height ?? STOREY);
  return { height, minHeight };
}

/** A negative `layer` alone only says that something else is above, such as a bridge. */
export function isUnderground(tags: Tags): boolean {
  if (tags.get('location') === 'underground' || tags.get('parking') === 'underground') {
    return !countOf(tags, LEVEL_KEYS) || tags.get('location') === 'underground';
  }
  const noStoreysAbove = countOf(tags, LEVEL_KEYS) === 0 && has(tags, 'building:levels:underground');
  return noStoreysAbove || (Number(tags.get('layer')) < 0 && Number(tags.get('level')) < 0);
}

const atStreetLevel = (tags: Tags): boolean =>
  (tags.get('level') ?? '0').split(';').some((level) => Number(level) === 0) && !isUnderground(tags);

export const isEntrance = (tags: Tags): boolean => has(tags, 'entrance') && atStreetLevel(tags);

/** A way on which people walk through a building's ground floor without going indoors. */
export function isPassage(tags: Tags): boolean {
  if (!atStreetLevel(tags) || has(tags, 'indoor') || has(tags, 'bridge') || has(tags, 'area')) return false;
  if (!has(tags, 'highway') && (has(tags, 'railway') || has(tags, 'waterway'))) return false;
  const layer = Number(tags.get('layer') ?? 0);
  if (['building_passage', 'passage'].includes(tags.get('tunnel') ?? '')) return Math.abs(layer) <= 1;
  const outdoors = has(tags, 'highway') && !['corridor', 'elevator'].includes(tags.get('highway') ?? '');
  return outdoors && has(tags, 'covered') && !has(tags, 'tunnel') && layer === 0;
}

export const passageWidthOf = (tags: Tags): number =>
  widthOf(tags) ?? (['footway', 'path', 'steps', 'cycleway'].includes(tags.get('highway') ?? '') ? 2 : 3);
