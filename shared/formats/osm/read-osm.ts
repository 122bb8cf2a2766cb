import type { Point } from '../../geometry/shapes.ts';
import { succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import type { Plan, Shape } from '../plan/plan.ts';
import { streetFeatureOf } from '../plan/street-tags.ts';
import { taggedPlan, type TaggedFeature } from '../plan/tagged-plan.ts';
import { has, layerKeyOf, type Tags } from '../plan/tags.ts';
import { counted, listed } from '../text/wording.ts';
import type { NodeRef, OsmElement, OsmElements, OsmId } from './elements.ts';
import { joinRings } from './rings.ts';

/** Keys whose closed ways are loops, such as a roundabout or a fence, unless tagged `area=yes`. */
const LINE_KEYS = ['highway', 'barrier', 'railway', 'waterway'];
const WATER_LINES = ['river', 'canal', 'stream', 'coastline'];

export const readOsm = (elements: OsmElements): Outcome<Plan> =>
  succeed({ ...taggedPlan(featuresOf(elements)), format: 'osm' }, oldStyleProblems(elements));

function* featuresOf(elements: OsmElements): Iterable<TaggedFeature> {
  for (const [id, tags] of elements.nodeTags) yield { tags, id: `node-${id}`, at: elements.places.get(id) };
  for (const [id, way] of elements.way) {
    if (way.tags.size === 0) continue;
    for (const shape of wayShapes(`way-${id}`, way, elements)) yield { tags: way.tags, shape };
  }
  for (const [id, relation] of elements.relation) {
    if (isMultipolygon(relation.tags) && layerKeyOf(relation.tags)) {
      yield { tags: relation.tags, shape: relationShape(`relation-${id}`, relation, elements) };
    }
  }
}

const isMultipolygon = (tags: Tags): boolean => ['multipolygon', 'boundary'].includes(tags.get('type') ?? '');

const placesOf = (refs: NodeRef[], { places }: OsmElements): (Point | undefined)[] =>
  refs.map((ref) => (typeof ref === 'object' ? ref : places.get(ref)));

function locate(refs: NodeRef[], elements: OsmElements): Point[] | undefined {
  const points = placesOf(refs, elements);
  return points.length > 0 && points.every((point) => point !== undefined) ? points : undefined;
}

function wayShapes(id: string, { tags, nodes }: OsmElement, elements: OsmElements): Shape[] {
  const key = layerKeyOf(tags) ?? '';
  const isPool =
    streetFeatureOf(tags)?.layer === 'water' &&
    !WATER_LINES.includes(tags.get('waterway') ?? tags.get('natural') ?? '');
  const isLoop = !isPool && (LINE_KEYS.includes(key) || tags.get('natural') === 'coastline');
  const isArea = tags.has('area') ? has(tags, 'area') : !isLoop;
  const points = locate(nodes, elements);
  if (points) {
    const closed = points.length > 3 && String(points[0]) === String(points.at(-1));
    return [closed && isArea ? { kind: 'area', id, pieces: [[points]] } : { kind: 'line', id, points }];
  }
  // What is left of a fence or a road at the edge of an extract is still there.
  const runs: Point[][] = [[]];
  for (const place of isArea ? [] : placesOf(nodes, elements)) {
    if (place) runs[runs.length - 1].push(place);
    else runs.push([]);
  }
  const lines = runs.filter((run) => run.length > 1).map((run): Shape => ({ kind: 'line', id, points: run }));
  return lines.length > 0 ? lines : [{ kind: 'unread', id, reason: 'with missing nodes' }];
}

/** Roles are often wrong, so the geometry alone says what is a courtyard. */
function relationShape(id: string, { members }: OsmElement, elements: OsmElements): Shape {
  const distinct = new Map(members.map((member) => [member.ref, member.nodes]));
  const ways = [...distinct].map(([ref, inline]) =>
    locate(inline.length > 0 ? inline : (elements.way.get(ref)?.nodes ?? []), elements),
  );
  if (ways.length === 0 || !ways.every((way) => way !== undefined)) {
    return { kind: 'unread', id, reason: 'with missing members' };
  }
  const rings = joinRings(ways);
  return rings ? { kind: 'area', id, pieces: [rings] } : { kind: 'unread', id, reason: 'with open rings' };
}

/** Tags on the outer way alone were given up in 2017. Like osmium, we take that way by itself. */
function oldStyleProblems({ relation, way }: OsmElements): Problem[] {
  const isBuilding = (ref: OsmId): boolean => has(way.get(ref)?.tags ?? new Map(), 'building');
  const ids = [...relation]
    .filter(([, { tags }]) => isMultipolygon(tags) && !layerKeyOf(tags))
    .filter(([, { members }]) => members.some(({ role }) => role === 'inner'))
    .filter(([, { members }]) => members.some(({ role, ref }) => role === 'outer' && isBuilding(ref)))
    .map(([id]) => `relation-${id}`);
  if (ids.length === 0) return [];
  return [
    warning({
      code: 'import.oldMultipolygon',
      subject: ids[0],
      message: `No courtyards were cut for ${counted(ids.length, 'multipolygon')} with the building tag on the outer way only: ${listed(ids)}.`,
      remedy: 'Move the tags from the outer way to the relation, or download the map afresh.',
    }),
  ];
}
