// The field numbers are those of OpenStreetMap's osmformat.proto.
import type { PbfReader } from 'pbf';
import type { Point } from '../../geometry/shapes.ts';
import { checkCount, Refusal } from '../plan/limits.ts';
import { noElements, type OsmElement, type OsmElements } from './elements.ts';
import { dataBlocks, readFields } from './pbf-blocks.ts';

const MEMBER_IS_WAY = 1;

interface Block {
  strings: string[];
  placeOf: (lon: number, lat: number) => Point;
}

export function pbfElements(bytes: Uint8Array): OsmElements {
  const elements = noElements();
  let references = 0;
  const counted = (element: OsmElement): OsmElement => {
    checkCount((references += element.nodes.length + element.members.length), 'points');
    checkCount(elements.way.size + elements.relation.size, 'entities');
    return element;
  };
  try {
    for (const data of dataBlocks(bytes)) {
      const { block, groups } = openBlock(data);
      for (const group of groups) {
        readFields(group, {
          1: (pbf) => addNode(pbf.readBytes(), block, elements),
          2: (pbf) => addDenseNodes(pbf.readBytes(), block, elements),
          3: (pbf) => counted(addWay(pbf.readBytes(), block, elements)),
          4: (pbf) => counted(addRelation(pbf.readBytes(), block, elements)),
        });
      }
    }
  } catch (fault) {
    if (fault instanceof Refusal) throw fault;
    throw new Refusal('import.malformed', 'The PBF file is damaged.', 'Download or export the map again.');
  }
  return elements;
}

function openBlock(data: Uint8Array): { block: Block; groups: Uint8Array[] } {
  const strings: string[] = [];
  const groups: Uint8Array[] = [];
  let [granularity, latOffset, lonOffset] = [100, 0, 0];
  readFields(data, {
    1: (pbf) => readFields(pbf.readBytes(), { 1: (table) => strings.push(table.readString().trim()) }),
    2: (pbf) => groups.push(pbf.readBytes()),
    17: (pbf) => (granularity = pbf.readVarint()),
    19: (pbf) => (latOffset = pbf.readVarint(true)),
    20: (pbf) => (lonOffset = pbf.readVarint(true)),
  });
  const placeOf = (lon: number, lat: number): Point => {
    const place: Point = [(lonOffset + granularity * lon) / 1e9, (latOffset + granularity * lat) / 1e9];
    return Math.abs(place[0]) <= 180 && Math.abs(place[1]) <= 90 ? place : [NaN, NaN];
  };
  return { block: { strings, placeOf }, groups };
}

/** A message's numbers by field. The `signed` ones are stored as differences, which are summed here. */
function listsOf(message: Uint8Array, plain: number[], signed: number[]): number[][] {
  const lists = Array.from({ length: 11 }, (): number[] => []);
  const readers: Record<number, (pbf: PbfReader) => unknown> = {};
  for (const field of plain) readers[field] = (pbf) => pbf.readPackedVarint(lists[field], true);
  for (const field of signed) readers[field] = (pbf) => pbf.readPackedSVarint(lists[field]);
  readFields(message, readers);
  for (const field of signed) {
    for (let i = 1; i < lists[field].length; i++) lists[field][i] += lists[field][i - 1];
  }
  return lists;
}

const tagsOf = (keys: number[], values: number[], { strings }: Block): Map<string, string> =>
  new Map(keys.map((key, i) => [strings[key] ?? '', strings[values[i]] ?? '']));

function putNode(id: number, place: Point, tags: Map<string, string> | undefined, into: OsmElements): void {
  if (!Number.isNaN(place[0])) checkCount(into.places.set(id, place).size, 'points');
  if (tags?.size) checkCount(into.nodeTags.set(id, tags).size, 'entities');
}

function addNode(message: Uint8Array, block: Block, into: OsmElements): void {
  const lists = listsOf(message, [2, 3], [1, 8, 9]);
  putNode(lists[1][0], block.placeOf(lists[9][0], lists[8][0]), tagsOf(lists[2], lists[3], block), into);
}

function addDenseNodes(message: Uint8Array, block: Block, into: OsmElements): void {
  const { 1: ids, 8: lats, 9: lons, 10: words } = listsOf(message, [10], [1, 8, 9]);
  checkCount(into.places.size + ids.length, 'points');
  let at = 0;
  ids.forEach((id, i) => {
    // Keys and values take turns, and a zero ends each node's.
    const tags = words[at] ? new Map<string, string>() : undefined;
    for (; words[at]; at += 2) tags?.set(block.strings[words[at]] ?? '', block.strings[words[at + 1]] ?? '');
    at++;
    putNode(id, block.placeOf(lons[i], lats[i]), tags, into);
  });
}

function addWay(message: Uint8Array, block: Block, into: OsmElements): OsmElement {
  const { 1: ids, 2: keys, 3: values, 8: refs, 9: lats, 10: lons } = listsOf(message, [1, 2, 3], [8, 9, 10]);
  const nodes = refs.map((ref, i) => {
    const inline = i < lats.length ? block.placeOf(lons[i], lats[i]) : undefined;
    return inline && !Number.isNaN(inline[0]) ? inline : ref;
  });
  const way = { tags: tagsOf(keys, values, block), nodes, members: [] };
  into.way.set(ids[0], way);
  return way;
}

function addRelation(message: Uint8Array, block: Block, into: OsmElements): OsmElement {
  const {
    1: ids,
    2: keys,
    3: values,
    8: roles,
    9: refs,
    10: kinds,
  } = listsOf(message, [1, 2, 3, 8, 10], [9]);
  const members = refs.flatMap((ref, i) =>
    kinds[i] === MEMBER_IS_WAY ? [{ ref, role: block.strings[roles[i]] ?? '', nodes: [] }] : [],
  );
  const relation = { tags: tagsOf(keys, values, block), nodes: [], members };
  into.relation.set(ids[0], relation);
  return relation;
}
