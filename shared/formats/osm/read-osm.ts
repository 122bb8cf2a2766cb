import type { Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import type { Plan, Shape } from '../plan/plan.ts';
import { taggedPlan, type TaggedFeature } from '../plan/tagged-plan.ts';
import { has, layerKeyOf, type Tags } from '../plan/tags.ts';
import { counted, listed, quoted } from '../text/wording.ts';
import { parseElements, type NodeRef, type OsmElement, type OsmElements } from './elements.ts';
import { joinRings } from './rings.ts';

/** Keys whose closed ways are loops, such as a roundabout or a fence, unless tagged `area=yes`. */
const LINE_KEYS = ['highway', 'barrier', 'railway', 'waterway'];

export function readOsm(text: string, fileName: string): Outcome<Plan> {
  const parsed = parseElements(text, fileName);
  if (!parsed.ok) return parsed;
  const elements = parsed.value;
  if (/error/i.test(elements.remark)) {
    return fail([
      error({
        code: 'import.cutShort',
        subject: fileName,
        message: `The server did not finish the map: ${quoted(elements.remark.trim())}`,
        remedy: 'Download it again, with a smaller area or a longer timeout.',
      }),
    ]);
  }
  return succeed(taggedPlan(featuresOf(elements)), oldStyleProblems(elements));
}

function* featuresOf(elements: OsmElements): Iterable<TaggedFeature> {
  for (const { tags, at } of elements.node.values()) if (tags.size > 0) yield { tags, at };
  for (const [id, way] of elements.way) {
    if (way.tags.size > 0) yield { tags: way.tags, shape: wayShape(`way-${id}`, way, elements) };
  }
  for (const [id, relation] of elements.relation) {
    if (isMultipolygon(relation.tags) && layerKeyOf(relation.tags)) {
      yield { tags: relation.tags, shape: relationShape(`relation-${id}`, relation, elements) };
    }
  }
}

const isMultipolygon = (tags: Tags): boolean => ['multipolygon', 'boundary'].includes(tags.get('type') ?? '');

function locate(refs: NodeRef[], { node }: OsmElements): Point[] | undefined {
  const points = refs.map((ref) => (typeof ref === 'string' ? node.get(ref)?.at : ref));
  return points.length > 0 && points.every((point) => point !== undefined) ? points : undefined;
}

function wayShape(id: string, { tags, nodes }: OsmElement, elements: OsmElements): Shape {
  const points = locate(nodes, elements);
  if (!points) return { kind: 'unread', id, reason: 'with missing nodes' };
  const closed = points.length > 3 && String(points[0]) === String(points.at(-1));
  const isArea = tags.has('area') ? has(tags, 'area') : !LINE_KEYS.includes(layerKeyOf(tags) ?? '');
  return closed && isArea ? { kind: 'area', id, pieces: [[points]] } : { kind: 'line', id, points };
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
  const isBuilding = (ref: string): boolean => has(way.get(ref)?.tags ?? new Map(), 'building');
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
