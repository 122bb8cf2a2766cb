// What OpenStreetMap's tags say of the ground between the buildings.
import type { Furniture } from '../../project/site.ts';
import type { Facts, Opening } from './plan.ts';
import { factsOf, has, isPassage, isUnderground, passageWidthOf, widthOf, type Tags } from './tags.ts';

/** Metres thick and high. Kerbs, bollards, chains and the like are not here, as people pass them. */
const BARRIERS = new Map<string, [width: number, height: number]>([
  ['fence', [0.05, 1.8]],
  ['wire_fence', [0.05, 1.8]],
  ['yes', [0.05, 1.8]],
  ['railing', [0.05, 1.1]],
  ['handrail', [0.05, 1]],
  ['guard_rail', [0.1, 0.8]],
  ['cable_barrier', [0.1, 0.8]],
  ['wall', [0.3, 2]],
  ['retaining_wall', [0.3, 1.5]],
  ['jersey_barrier', [0.6, 0.8]],
  ['hedge', [0.6, 1.5]],
  ['city_wall', [1.5, 6]],
]);

/** Metres wide, where the kind tells. The others are as wide as the way through them. */
const GATES = new Map<string, number | undefined>([
  ...[
    'gate',
    'entrance',
    'lift_gate',
    'swing_gate',
    'sliding_gate',
    'hampshire_gate',
    'city_gate',
    'sally_port',
  ]
    .concat(['bollard', 'block', 'chain', 'cycle_barrier', 'cattle_grid', 'toll_booth', 'opening'])
    .map((kind): [string, undefined] => [kind, undefined]),
  ['door', 0.9],
  ['wicket_gate', 0.9],
  ['kissing_gate', 0.6],
  ['stile', 0.6],
  ['turnstile', 0.6],
  ['full-height_turnstile', 0.6],
]);

const PAVEMENTS = new Map([
  ...['footway', 'path', 'steps', 'cycleway', 'bridleway', 'platform', 'trail'].map(
    (kind): [string, number] => [kind, 2],
  ),
  ['pedestrian', 5],
]);
const ROADS = new Map([
  ...['motorway', 'trunk', 'primary'].map((kind): [string, number] => [kind, 9]),
  ['secondary', 8],
  ['tertiary', 7],
  ['service', 3.5],
  ['track', 3],
]);
const USUAL_ROAD = 6;
const LANE = 3.25;
const NO_WAY = ['proposed', 'construction', 'abandoned', 'razed', 'corridor', 'elevator'];

const WATERWAYS = new Map([
  ['river', 10],
  ['canal', 6],
  ['stream', 1.5],
]);
const WATER = ['natural=water', 'waterway=riverbank', 'waterway=dock', 'landuse=reservoir', 'landuse=basin']
  .concat(['leisure=swimming_pool', 'amenity=fountain', 'natural=coastline'])
  .map((pair) => pair.split('='));

const RISER = 0.16;

const valueOf = (tags: Tags, key: string): string => tags.get(key) ?? '';
const layerOf = (tags: Tags): number => Number(tags.get('layer')) || 0;
const levelsOf = (tags: Tags): number[] =>
  (tags.get('level') ?? '0').split(';').map((level) => Number(level) || 0);

const isBelowOrIndoors = (tags: Tags): boolean =>
  has(tags, 'tunnel') ||
  has(tags, 'indoor') ||
  isUnderground(tags) ||
  levelsOf(tags).every((level) => level <= -1);

const isUpstairs = (tags: Tags): boolean =>
  levelsOf(tags).every((level) => level >= 1) || ['roof', 'rooftop'].includes(valueOf(tags, 'location'));

/** A bridge counts as ground, since people get on to it from there. */
const isWayOnGround = (tags: Tags): boolean =>
  isPassage(tags) || (!isBelowOrIndoors(tags) && (has(tags, 'bridge') || !isUpstairs(tags)));

function roadWidthOf(tags: Tags): number {
  const kind = valueOf(tags, 'highway');
  const lanes = Number(tags.get('lanes'));
  const byLanes = lanes >= 1 && lanes <= 12 ? lanes * LANE : undefined;
  return widthOf(tags) ?? PAVEMENTS.get(kind) ?? byLanes ?? ROADS.get(kind) ?? USUAL_ROAD;
}

/** Metres of ground that a street, a bridge or a pier keeps open, or nothing if it is none of those. */
export function wayWidthOf(tags: Tags): number | undefined {
  if (!isWayOnGround(tags)) return undefined;
  if (isPassage(tags)) return passageWidthOf(tags);
  if (has(tags, 'highway')) return NO_WAY.includes(valueOf(tags, 'highway')) ? undefined : roadWidthOf(tags);
  return ['pier', 'bridge'].includes(valueOf(tags, 'man_made')) ? (widthOf(tags) ?? 2) : undefined;
}

export function openingOf(tags: Tags): Omit<Opening, 'at'> | undefined {
  const kind = valueOf(tags, 'barrier');
  if ((!GATES.has(kind) && !has(tags, 'entrance')) || isBelowOrIndoors(tags) || isUpstairs(tags))
    return undefined;
  return { name: tags.get('name'), width: widthOf(tags) ?? GATES.get(kind), locked: has(tags, 'locked') };
}

const FURNITURE: [kind: Furniture['kind'], key: string, value: string][] = [
  ['tree', 'natural', 'tree'],
  ['lamp', 'highway', 'street_lamp'],
  ['bench', 'amenity', 'bench'],
  ['bollard', 'barrier', 'bollard'],
  ['bin', 'amenity', 'waste_basket'],
  ['planter', 'man_made', 'planter'],
];

/** Lamps on walls and wires take no ground. */
const isHung = (tags: Tags): boolean =>
  /wall|wire|suspended|ceiling|catenary/.test(valueOf(tags, 'support') + valueOf(tags, 'lamp_mount'));

export function furnitureOf(tags: Tags): Pick<Furniture, 'kind' | 'rotation' | 'height'> | undefined {
  const [kind] = FURNITURE.find(([, key, value]) => tags.get(key) === value) ?? [];
  if (!kind || isBelowOrIndoors(tags) || isUpstairs(tags) || isHung(tags)) return undefined;
  // The map gives the bearing in which somebody on a bench looks.
  const bearing = Number(tags.get('direction') ?? 180);
  const rotation = bearing >= 0 && bearing <= 360 ? 180 - bearing : 0;
  const { height = 0 } = factsOf(tags);
  return { kind, rotation, ...(height >= 0.2 && height <= 50 && { height }) };
}

interface StreetFeature {
  layer: 'barrier' | 'low barrier' | 'gate' | 'water' | 'steps' | 'highway';
  facts: Facts;
  /** Whether it stands on the one level that people walk on. */
  onGround: boolean;
  /** Its points run against its meaning: down the steps. */
  backwards?: boolean;
}

export function streetFeatureOf(tags: Tags): StreetFeature | undefined {
  if (has(tags, 'building') || has(tags, 'building:part')) return undefined;
  const isWater =
    WATER.some(([key, value]) => tags.get(key) === value) || WATERWAYS.has(valueOf(tags, 'waterway'));
  if (isWater) return waterOf(tags);
  if (has(tags, 'barrier') && !has(tags, 'highway')) return barrierOf(tags);
  if (tags.get('highway') === 'steps') return stepsOf(tags);
  if (!has(tags, 'highway') || NO_WAY.includes(valueOf(tags, 'highway'))) return undefined;
  const facts = { width: roadWidthOf(tags), pavement: PAVEMENTS.has(valueOf(tags, 'highway')) };
  return { layer: 'highway', facts, onGround: isWayOnGround(tags) };
}

/** A river is often given a negative `layer` only because bridges cross it. */
function waterOf(tags: Tags): StreetFeature {
  const width = widthOf(tags) ?? WATERWAYS.get(valueOf(tags, 'waterway'));
  const onGround =
    !isBelowOrIndoors(tags) && !isUpstairs(tags) && !has(tags, 'covered') && !has(tags, 'bridge');
  return { layer: 'water', facts: { width, shore: tags.get('natural') === 'coastline' }, onGround };
}

/** The railing of a bridge or the wall of a tunnel would cut the street that it passes over or under. */
function barrierOf(tags: Tags): StreetFeature {
  const kind = valueOf(tags, 'barrier');
  const isGate = kind.endsWith('gate') || kind === 'entrance';
  const usual = BARRIERS.get(isGate && has(tags, 'locked') ? 'fence' : kind);
  const { width = usual?.[0], height = usual?.[1], minHeight = 0 } = factsOf(tags);
  const onGround =
    !isBelowOrIndoors(tags) &&
    !isUpstairs(tags) &&
    !has(tags, 'bridge') &&
    layerOf(tags) === 0 &&
    minHeight < 2;
  return { layer: usual ? 'barrier' : isGate ? 'gate' : 'low barrier', facts: { width, height }, onGround };
}

/** Steps down to a subway lead nowhere that people can go. */
function stepsOf(tags: Tags): StreetFeature {
  const incline = valueOf(tags, 'incline');
  const backwards = incline === 'down' || incline.startsWith('-');
  const count = Number(tags.get('step_count'));
  const facts = {
    width: roadWidthOf(tags),
    climbs: backwards || /^(up|[1-9])/.test(incline),
    rise: count >= 1 && count <= 2000 ? count * RISER : undefined,
  };
  const onGround = isWayOnGround(tags) && layerOf(tags) >= 0 && levelsOf(tags).every((level) => level > -1);
  return { layer: 'steps', facts, onGround, backwards };
}
