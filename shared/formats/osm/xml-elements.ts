import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { checkCount, Refusal } from '../plan/limits.ts';
import { quoted } from '../text/wording.ts';
import { placeOf, visitXml, type Attributes } from '../text/xml.ts';
import { noElements, type NodeRef, type OsmElement, type OsmElements } from './elements.ts';

export function xmlElements(text: string, fileName: string): Outcome<OsmElements> {
  const elements = noElements();
  let element: OsmElement | undefined;
  let nodeId: string | undefined;
  let nodes: NodeRef[] = [];
  // What Overpass says when a query fails half-way.
  let remark = '';

  const read = visitXml(text, fileName, {
    open(path, attributes) {
      const name = path[path.length - 1];
      if (path.length === 1 && name !== 'osm') throw notOsm(name);
      if (path.length === 2) {
        nodeId = name === 'node' ? beginNode(elements, attributes) : undefined;
        element = name === 'way' || name === 'relation' ? begin(elements[name], attributes) : undefined;
        nodes = element?.nodes ?? [];
      } else if (name === 'nd') {
        nodes.push(placeOf(attributes) ?? attributes.ref ?? '');
      } else if (name === 'tag') {
        if (nodeId !== undefined && !elements.nodeTags.has(nodeId)) elements.nodeTags.set(nodeId, new Map());
        const tags = nodeId === undefined ? element?.tags : elements.nodeTags.get(nodeId);
        tags?.set(attributes.k ?? '', (attributes.v ?? '').trim());
      } else if (name === 'member') {
        nodes = [];
        const { type, ref = '', role = '' } = attributes;
        if (type === 'way') element?.members.push({ ref, role, nodes });
      }
    },
    text(path, words) {
      if (path.at(-1) === 'remark') remark += words;
    },
  });
  if (!read.ok) return read;
  if (!/error/i.test(remark)) return succeed(elements);
  return fail([
    error({
      code: 'import.cutShort',
      subject: fileName,
      message: `The server did not finish the map: ${quoted(remark.trim())}`,
      remedy: 'Download it again, with a smaller area or a longer timeout.',
    }),
  ]);
}

const notOsm = (root: string): Refusal =>
  new Refusal(
    'import.unsupported',
    `The file is XML, but not an OpenStreetMap map: it starts with ${quoted(root)}, not "osm".`,
    'Export the area from openstreetmap.org, or convert the file to GeoJSON.',
  );

const isDeleted = ({ action, visible }: Attributes): boolean => action === 'delete' || visible === 'false';

/** Overpass repeats elements without their tags; a history file repeats them with a version each. */
const keepsTags = (attributes: Attributes): boolean =>
  attributes.version === undefined && !isDeleted(attributes);

function beginNode({ places, nodeTags }: OsmElements, attributes: Attributes): string | undefined {
  const { id = '' } = attributes;
  if (!keepsTags(attributes)) {
    nodeTags.delete(id);
    places.delete(id);
  }
  if (isDeleted(attributes)) return undefined;
  const place = placeOf(attributes);
  if (place) checkCount(places.set(id, place).size, 'points');
  return id;
}

function begin(known: OsmElements['way'], attributes: Attributes): OsmElement | undefined {
  const { id = '' } = attributes;
  if (isDeleted(attributes)) {
    known.delete(id);
    return undefined;
  }
  const earlier = keepsTags(attributes) ? known.get(id) : undefined;
  const element: OsmElement = { tags: earlier?.tags ?? new Map(), nodes: [], members: [] };
  checkCount(known.set(id, element).size, 'entities');
  return element;
}
