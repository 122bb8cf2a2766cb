import type { Point } from '../../geometry/shapes.ts';
import { layersOf, noDetails, type Plan, type Shape } from './plan.ts';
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
}

/** Sorts features that carry OpenStreetMap's tags into layers and the details of buildings. */
export function taggedPlan(features: Iterable<TaggedFeature>): Plan {
  const details = noDetails();
  const shapes: [string, Shape][] = [];
  for (const { tags, at, shape } of features) {
    if (at && isEntrance(tags)) details.entrances.push({ at, width: widthOf(tags) });
    if (!shape) continue;
    if (shape.kind === 'line' && isPassage(tags)) {
      details.passages.push({ ...shape, facts: { width: passageWidthOf(tags) } });
    }
    const key = layerKeyOf(tags);
    if (key === undefined) {
      shapes.push(['other', shape]);
      continue;
    }
    const sublayer = `${key}=${tags.get(key)}`;
    const described = { ...shape, name: tags.get('name'), sublayer, facts: factsOf(tags) };
    if (key !== 'building:part') shapes.push([key, described]);
    else if (described.kind === 'area' && !has(tags, 'indoor')) details.parts.push(described);
    else if (described.kind === 'unread') {
      shapes.push(['building', { ...described, reason: `(building parts) ${described.reason}` }]);
    }
  }
  return { layering: 'osm', space: 'map', layers: layersOf(shapes), details, attribution: [OSM_CREDIT] };
}
