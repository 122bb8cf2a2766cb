import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { isRecord } from '../../project/field-path.ts';
import { checkCount } from '../plan/limits.ts';
import { layersOf, noDetails, type Plan, type ReadOptions, type Shape } from '../plan/plan.ts';
import { taggedPlan, type TaggedFeature } from '../plan/tagged-plan.ts';
import { factsOf, has, layerKeyOf, OSM_CREDIT, type Tags } from '../plan/tags.ts';
import { shapesOf } from './geometry.ts';
import { chooseHeights, heightPropertiesOf } from './heights.ts';
import { itemsOf, parseJson, textOf, type JsonObject } from './json.ts';

const ID_KEYS = ['id', '@id', 'osm_id', 'osm_way_id', 'gid', 'fid', 'objectid'];

export function readGeoJson(text: string, fileName: string, options: ReadOptions): Outcome<Plan> {
  const parsed = parseJson(text, fileName);
  if (!parsed.ok) return parsed;
  const root = isRecord(parsed.value) ? parsed.value : { features: parsed.value };
  const members = membersOf(root);
  if (!members) return fail([error({ code: 'import.unsupported', subject: fileName, ...notGeoJson(root) })]);

  checkCount(members.length, 'entities');
  const given = members.flatMap(featuresOf);
  const heightProperties = heightPropertiesOf(given);
  const chosen = chooseHeights(given, heightProperties, options.heightProperty, fileName);
  if (!chosen.ok) return chosen;
  const features = chosen.value;
  const crs = [root, members[0], geometryOf(members[0])].map(crsOf).find((name) => name !== undefined);
  const credit = textOf(root.attribution) ?? textOf(root.copyright);
  const attribution = credit ? [/openstreetmap/i.test(credit) ? OSM_CREDIT : credit] : [];
  const name = textOf(root.name) ?? fileName.replace(/\.[^.]*$/, '');
  return succeed(
    { ...layered(features, name), format: 'geojson', space: 'map', crs, attribution, heightProperties },
    chosen.problems,
  );
}

function membersOf(root: JsonObject): unknown[] | undefined {
  const type = textOf(root.type)?.toLowerCase();
  if (Array.isArray(root.features)) {
    const [first]: unknown[] = root.features;
    const foreign = !type && !(isRecord(first) && 'type' in first);
    return foreign ? undefined : root.features;
  }
  if (type === 'geometrycollection') return itemsOf(root.geometries);
  return type === 'feature' || (type && 'coordinates' in root) ? [root] : undefined;
}

function notGeoJson(root: JsonObject): { message: string; remedy: string } {
  const is = (kind: string, remedy: string): { message: string; remedy: string } => ({
    message: `The file is ${kind}, not GeoJSON.`,
    remedy,
  });
  if ('elements' in root) return is('Overpass JSON', 'Run the query again with [out:xml].');
  if (root.type === 'Topology') return is('TopoJSON', 'Convert it: ogr2ogr FILE.geojson FILE.topojson');
  if ('spatialReference' in root) return is('Esri JSON', 'Ask the service for f=geojson.');
  if ('site' in root) return is('a Muster project', 'Open its folder instead of importing it.');
  return is('JSON without features', 'Export the plan as a GeoJSON FeatureCollection.');
}

const geometryOf = (member: unknown): unknown =>
  isRecord(member) && ('geometry' in member || 'properties' in member) ? member.geometry : member;

function featuresOf(member: unknown): TaggedFeature[] {
  const feature = isRecord(member) ? member : {};
  const tags = tagsOf(feature.properties);
  const given = textOf(feature.id) ?? ID_KEYS.map((key) => tags.get(key)).find((value) => value);
  const id = given?.replace(/^(node|way|relation)\//, '$1-');
  const { shapes, at } = shapesOf(geometryOf(member));
  return shapes.map((shape) => ({ tags, at, shape: { ...shape, id } }));
}

/** Keys are in lower case. Some converters keep OpenStreetMap's tags in an object of their own. */
function tagsOf(properties: unknown): Tags {
  const tags = new Map<string, string>();
  for (const source of isRecord(properties) ? [properties, properties.tags] : []) {
    for (const [key, value] of isRecord(source) ? Object.entries(source) : []) {
      const text = typeof value === 'boolean' ? String(value) : textOf(value);
      if (text !== undefined) tags.set(key.trim().toLowerCase(), text);
    }
  }
  return tags;
}

/** The `crs` member of GeoJSON 2008, in the forms that programs write. */
function crsOf(holder: unknown): string | undefined {
  const crs = isRecord(holder) ? holder.crs : undefined;
  if (!isRecord(crs)) return textOf(crs);
  const { name, code, href, urn } = isRecord(crs.properties) ? crs.properties : crs;
  return textOf(name) ?? textOf(code) ?? textOf(urn) ?? textOf(href);
}

function layered(features: TaggedFeature[], name: string): Pick<Plan, 'layering' | 'layers' | 'details'> {
  if (followsOsm(features)) return { ...taggedPlan(features), layering: 'osmLike' };
  // In OpenStreetMap's use, `layer` is a number that says what lies above what.
  const ownLayer = (tags: Tags): string | undefined => tags.get('layer');
  const hasLayers = features.some(({ tags }) => !/^-?\d*$/.test(ownLayer(tags) ?? ''));
  const shapes = features.flatMap(({ tags, shape }): [string, Shape][] => {
    const layer = (hasLayers ? ownLayer(tags) : undefined) ?? name;
    return shape
      ? [[layer, { ...closedAsOutline(shape), name: tags.get('name'), facts: factsOf(tags) }]]
      : [];
  });
  return { layering: hasLayers ? 'free' : 'single', layers: layersOf(shapes), details: noDetails() };
}

/** Converters from CAD write closed polylines as lines. */
const closedAsOutline = (shape: Shape): Shape =>
  shape.kind === 'line' && shape.points.length > 3 && String(shape.points[0]) === String(shape.points.at(-1))
    ? { kind: 'outline', id: shape.id, ring: shape.points }
    : shape;

/** Whether buildings are mixed with other things that OpenStreetMap's keys tell apart. */
function followsOsm(features: TaggedFeature[]): boolean {
  const other = ({ tags }: TaggedFeature): boolean =>
    !has(tags, 'building') &&
    (layerKeyOf(tags) !== undefined || tags.has('building') || has(tags, 'entrance'));
  return features.some(({ tags }) => has(tags, 'building')) && features.some(other);
}
