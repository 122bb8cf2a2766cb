import { SaxesParser } from 'saxes';
import type { Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, type Outcome, type ProblemText } from '../../problems/problem.ts';
import { positionOf } from '../text/decode.ts';
import { quoted } from '../text/wording.ts';

/** A node's id, or its place where Overpass writes that inline. */
export type NodeRef = string | Point;

export interface OsmElement {
  tags: Map<string, string>;
  at?: Point;
  nodes: NodeRef[];
  /** A relation's member ways. `nodes` is empty unless their geometry is inline. */
  members: { ref: string; role: string; nodes: NodeRef[] }[];
}

export interface OsmElements {
  node: Map<string, OsmElement>;
  way: Map<string, OsmElement>;
  relation: Map<string, OsmElement>;
  /** What Overpass says when a query fails half-way. */
  remark: string;
}

type Attributes = Record<string, string | undefined>;

class NotOsm extends Error {}

export function parseElements(text: string, fileName: string): Outcome<OsmElements> {
  const elements: OsmElements = { node: new Map(), way: new Map(), relation: new Map(), remark: '' };
  const parser = new SaxesParser();
  const path: string[] = [];
  let element: OsmElement | undefined;
  let nodes: NodeRef[] = [];

  parser.on('opentag', (tag) => {
    const { name } = tag;
    const attributes: Attributes = tag.attributes;
    path.push(name);
    if (path.length === 1 && name !== 'osm') throw new NotOsm(name);
    if (path.length === 2) {
      element = begin(elements, name, attributes);
      nodes = element?.nodes ?? [];
    } else if (name === 'nd') {
      nodes.push(placeOf(attributes) ?? attributes.ref ?? '');
    } else if (name === 'tag') {
      element?.tags.set(attributes.k ?? '', (attributes.v ?? '').trim());
    } else if (name === 'member') {
      nodes = [];
      const { type, ref = '', role = '' } = attributes;
      if (type === 'way') element?.members.push({ ref, role, nodes });
    }
  });
  parser.on('closetag', () => void path.pop());
  parser.on('text', (words) => {
    if (path.at(-1) === 'remark') elements.remark += words;
  });

  // XML allows nothing before its declaration, but pasted files often start with a blank line.
  const body = text.trimStart();
  let cutShort = false;
  try {
    parser.write(body);
    cutShort = path.length > 0;
    parser.close();
    return succeed(elements);
  } catch (fault) {
    if (fault instanceof NotOsm) return fail([error({ subject: fileName, ...notOsm(fault.message) })]);
    const cause = (fault instanceof Error ? fault.message : '').replace(/^\d+:\d+: /, '').slice(0, 120);
    return fail([
      error({
        code: cutShort ? 'import.cutShort' : 'import.malformed',
        subject: fileName,
        message: cutShort ? 'The file ends before the map does.' : `The XML is broken: ${cause}`,
        remedy: 'Download or export the map again.',
        line: parser.line + positionOf(text, text.length - body.length).line - 1,
        column: parser.column + 1,
      }),
    ]);
  }
}

const notOsm = (root: string): Omit<ProblemText, 'subject'> => ({
  code: 'import.unsupported',
  message: `The file is XML, but not an OpenStreetMap map: it starts with ${quoted(root)}, not "osm".`,
  remedy: 'Export the area from openstreetmap.org, or convert the file to GeoJSON.',
});

function begin(elements: OsmElements, kind: string, attributes: Attributes): OsmElement | undefined {
  if (kind !== 'node' && kind !== 'way' && kind !== 'relation') return undefined;
  const id = attributes.id ?? '';
  if (attributes.action === 'delete' || attributes.visible === 'false') {
    elements[kind].delete(id);
    return undefined;
  }
  // Overpass repeats elements without their tags; a history file repeats them with a version each.
  const earlier = attributes.version === undefined ? elements[kind].get(id) : undefined;
  const element: OsmElement = {
    tags: earlier?.tags ?? new Map(),
    at: placeOf(attributes) ?? earlier?.at,
    nodes: [],
    members: [],
  };
  elements[kind].set(id, element);
  return element;
}

function placeOf({ lon, lat }: Attributes): Point | undefined {
  if (!lon || !lat) return undefined;
  const place: Point = [Number(lon), Number(lat)];
  return Math.abs(place[0]) <= 180 && Math.abs(place[1]) <= 90 ? place : undefined;
}
