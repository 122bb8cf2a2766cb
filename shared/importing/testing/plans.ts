// Small plans, written in metres. Browser tests use them too, and cannot load the engine's rule files.
import { closedLine } from '../../geometry/lines.ts';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import type { PlanFile } from '../types.ts';

export const fileOf = (name: string, content: string | Uint8Array): PlanFile => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

type Tags = Record<string, string>;

export const box = (...bounds: Parameters<typeof rectangle>) => closedLine(rectangle(...bounds));

/** Metres from 11° east, 48° north, by the lengths of a degree there. */
export const lonLat = ([x, y]: Point): Point => [11 + x / 74625.4, 48 + y / 111190.3];

export const tagsXml = (tags: Tags) =>
  Object.entries(tags)
    .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
    .join('');

export const placeXml = (point: Point) => `lon="${lonLat(point)[0]}" lat="${lonLat(point)[1]}"`;

export const node = (point: Point, tags: Tags = {}) =>
  `<node id="${point.join('_')}" ${placeXml(point)}>${tagsXml(tags)}</node>`;

/** A way, followed by its nodes. */
export const way = (id: number, points: Point[], tags: Tags = {}) =>
  `<way id="${id}">${points.map((point) => `<nd ref="${point.join('_')}"/>`).join('')}${tagsXml(tags)}</way>\n` +
  points.map((point) => node(point)).join('\n');

export const relation = (id: number, members: Record<number, string>, tags: Tags) =>
  `<relation id="${id}">${Object.entries(members)
    .map(([ref, role]) => `<member type="way" ref="${ref}" role="${role}"/>`)
    .join('')}${tagsXml({ type: 'multipolygon', ...tags })}</relation>`;

export const osm = (...elements: string[]) =>
  fileOf(
    'map.osm',
    `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${elements.join('\n')}\n</osm>\n`,
  );

export const feature = (
  type: string,
  coordinates: unknown,
  properties: object | null = null,
  id?: unknown,
) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type, coordinates },
});

export const polygon = (ring: Point[], properties: object | null = null, id?: unknown) =>
  feature('Polygon', [ring], properties, id);

export const geojson = (features: unknown[], more: object = {}, name = 'plan.geojson') =>
  fileOf(name, JSON.stringify({ type: 'FeatureCollection', ...more, features }, null, 1));

export type Groups = (string | number)[];

export const entity = (type: string, layer: string, ...groups: Groups): Groups => [
  0,
  type,
  8,
  layer,
  ...groups,
];

/** With no vertex count, as some programs write it. */
export const polyline = (layer: string, points: Point[], ...groups: Groups) =>
  entity('LWPOLYLINE', layer, ...groups, ...points.flatMap(([x, y]) => [10, x, 20, y]));

export const outline = (layer: string, ...bounds: Parameters<typeof rectangle>) =>
  polyline(layer, rectangle(...bounds), 70, 1);

export const line = (layer: string, [x, y]: Point, [toX, toY]: Point) =>
  entity('LINE', layer, 10, x, 20, y, 11, toX, 21, toY);

export const insert = (layer: string, name: string, ...groups: Groups) =>
  entity('INSERT', layer, 2, name, ...groups);

export const block = (name: string, entities: Groups[], ...groups: Groups) => [
  ...entity('BLOCK', '0', 2, name, ...groups),
  ...entities.flat(),
  0,
  'ENDBLK',
];

interface Extras {
  header?: Groups;
  /** Each layer's name and groups. */
  layers?: Groups[];
  blocks?: Groups[];
}

export function drawing(
  entities: Groups[],
  { header = [9, '$INSUNITS', 70, 6], layers = [], blocks = [] }: Extras = {},
) {
  const section = (name: string, groups: Groups) =>
    groups.length > 0 ? [0, 'SECTION', 2, name, ...groups, 0, 'ENDSEC'] : [];
  return [
    ...section('HEADER', header),
    ...section(
      'TABLES',
      layers.flatMap((groups) => [0, 'LAYER', 2, ...groups]),
    ),
    ...section('BLOCKS', blocks.flat()),
    ...section('ENTITIES', entities.flat()),
    0,
    'EOF',
  ];
}

/** `insunits` 6 means metres; with null there is no header. */
export const dxf = (entities: Groups[], insunits: number | null = 6, extras: Extras = {}) =>
  fileOf(
    'plan.dxf',
    `${drawing(entities, { header: insunits === null ? [] : [9, '$INSUNITS', 70, insunits], ...extras }).join('\n')}\n`,
  );
