import type { Point } from '../../geometry/shapes.ts';
import { layersOf, noDetails, type Details, type Plan, type Shape } from './plan.ts';
import { furnitureOf, openingOf, streetFeatureOf, wayWidthOf } from './street-tags.ts';
import {
  factsOf,
  has,
  isEntrance,
  isPassage,
  layerKeyOf,
  OSM_CREDIT,
  passageWidthOf,
  widthOf,
  type Tags,
} from './tags.ts';

export interface TaggedFeature {
  tags: Tags;
  /** A node has `at`; anything else has a shape. */
  at?: Point;
  shape?: Shape;
  /** Of a node. */
  id?: string;
}

/** Sorts features that carry OpenStreetMap's tags into layers and details. */
export function taggedPlan(features: Iterable<TaggedFeature>): Plan {
  const details = noDetails();
  const shapes: [string, Shape][] = [];
  for (const { tags, at, shape, id = shape?.id } of features) {
    const opening = at && openingOf(tags);
    if (opening) details.openings.push({ ...opening, id, at });
    if (at && isEntrance(tags)) details.entrances.push({ at, width: widthOf(tags) });
    const piece = at && furnitureOf(tags);
    if (piece) details.furniture.push({ id: id ?? '', ...piece, at });
    if (!shape || opening) continue;
    noteWay(tags, shape, details);
    for (const layered of layeredShapes(tags, shape, details)) shapes.push(layered);
  }
  return { layering: 'osm', space: 'map', layers: layersOf(shapes), details, attribution: [OSM_CREDIT] };
}

function noteWay(tags: Tags, shape: Shape, { passages, ways }: Details): void {
  if (shape.kind === 'line' && isPassage(tags))
    passages.push({ ...shape, facts: { width: passageWidthOf(tags) } });
  const width = wayWidthOf(tags);
  // The outline of a square does not say that the fountain in it can be crossed.
  const isDeck = has(tags, 'bridge') || has(tags, 'man_made');
  if (width && (shape.kind === 'line' || (shape.kind === 'area' && isDeck)))
    ways.push({ ...shape, facts: { width } });
}

function layeredShapes(tags: Tags, shape: Shape, details: Details): [string, Shape][] {
  const key = layerKeyOf(tags);
  if (key === undefined) return [['other', shape]];
  const named = { name: tags.get('name'), sublayer: `${key}=${tags.get(key)}` };
  const street = streetFeatureOf(tags);
  if (street) {
    const { layer, facts, onGround, backwards } = street;
    if (!onGround) return [['off the ground', { ...shape, name: named.name, facts }]];
    const turned =
      backwards && shape.kind === 'line' ? { ...shape, points: shape.points.toReversed() } : shape;
    // A square has no middle line to draw.
    return [
      [layer === 'highway' && shape.kind === 'area' ? 'square' : layer, { ...turned, ...named, facts }],
    ];
  }
  const described = { ...shape, ...named, facts: factsOf(tags) };
  if (key !== 'building:part') return [[key, described]];
  if (described.kind === 'area' && !has(tags, 'indoor')) details.parts.push(described);
  return described.kind === 'unread'
    ? [['building', { ...described, reason: `(building parts) ${described.reason}` }]]
    : [];
}
