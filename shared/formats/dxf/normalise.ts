// dxf-parser throws, loops or loses points on many ordinary files. So it is given only
// the entities that we read, with only the groups that we need, each of them checked.
import type { Shape } from '../plan/plan.ts';
import { valueOf, type DxfRecord } from './records.ts';

export interface Normalised {
  /** A DXF that holds only readable entities. */
  text: string;
  unread: [layer: string, shape: Shape][];
  inPaperSpace: number;
}

const POLYLINE_CODES = new Set([10, 20, 40, 41, 42, 43, 70]);
const EXTRUSION = [210, 220, 230];

/** Groups that come once, in the order that dxf-parser expects. All are required. */
const FIXED_GROUPS = new Map([
  ['LINE', [10, 20, 11, 21]],
  ['CIRCLE', [10, 20, 40]],
  ['ARC', [10, 20, 40, 50, 51]],
]);

const FOLLOWERS = new Set(['VERTEX', 'ATTRIB', 'SEQEND']);
const IS_3D = 8;
const IS_MESH = 16 | 64;
const IS_SPLINE_FRAME = 16;

type Group = [code: number, value: number];

export function normaliseEntities(records: DxfRecord[], cutShort: boolean): Normalised {
  const lines = ['0\nSECTION\n2\nENTITIES'];
  const result: Omit<Normalised, 'text'> = { unread: [], inPaperSpace: 0 };
  for (let i = 0; i < records.length;) {
    const record = records[i++];
    const followers: DxfRecord[] = [];
    while (i < records.length && FOLLOWERS.has(records[i].type)) followers.push(records[i++]);
    if (Number(valueOf(record, 67)) === 1) {
      result.inPaperSpace++;
      continue;
    }
    const layer = unescape(valueOf(record, 8) || '0');
    const unfinished = cutShort && i === records.length && followers.at(-1)?.type !== 'SEQEND';
    const groups = record.type === 'POLYLINE' && unfinished ? 'cut short' : groupsOf(record, followers);
    if (typeof groups === 'string') {
      result.unread.push([layer, { kind: 'unread', reason: groups }]);
      continue;
    }
    const type = record.type === 'POLYLINE' ? 'LWPOLYLINE' : record.type;
    lines.push(`0\n${type}\n8\n${layer}\n5\n${valueOf(record, 5) ?? ''}`);
    for (const [code, value] of groups) lines.push(`${code}\n${value}`);
  }
  lines.push('0\nENDSEC\n0\nEOF');
  return { ...result, text: lines.join('\n') };
}

/** Older files spell letters outside their code page as `\U+0151`. */
const unescape = (text: string): string =>
  text
    .replaceAll(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replaceAll(/\p{Cc}/gu, ' ')
    .trim() || '0';

/** Programs that follow a national number format write decimal commas. */
const toNumber = (text: string | undefined): number => (text ? Number(text.replace(',', '.')) : NaN);

const pick = (record: DxfRecord, codes: number[]): Group[] =>
  codes.map((code) => [code, toNumber(valueOf(record, code))]);

/** The groups to pass on, or the reason for leaving the entity out. */
function groupsOf(record: DxfRecord, followers: DxfRecord[]): Group[] | string {
  const fixed = FIXED_GROUPS.get(record.type);
  if (!fixed && record.type !== 'POLYLINE' && record.type !== 'LWPOLYLINE') {
    return `of type ${record.type.replaceAll(/\W/g, '').slice(0, 40)}`;
  }
  if (Number(valueOf(record, 60)) === 1) return 'marked invisible';
  const flags = record.type === 'POLYLINE' ? Number(valueOf(record, 70) ?? 0) : 0;
  if (flags & IS_MESH) return 'of type POLYLINE (mesh)';

  // Lines and 3D polylines are in world coordinates, whatever their extrusion.
  const inWorld = record.type === 'LINE' || (flags & IS_3D) !== 0;
  const [x, y, z] = EXTRUSION.map((code) => toNumber(valueOf(record, code) ?? (code === 230 ? '1' : '0')));
  if (!inWorld && Math.hypot(x, y) > 1e-4 * Math.abs(z)) return 'not drawn in plan';

  const groups = fixed ? pick(record, fixed) : polylineGroups(record, followers);
  if (!inWorld) groups.push([230, z]);
  const count = (code: number): number => groups.filter((group) => group[0] === code).length;
  const sound = groups.every(([, value]) => Math.abs(value) < 1e15) && count(10) === count(20);
  return sound ? groups : 'with unreadable numbers';
}

/** An old POLYLINE and its VERTEX records become the groups of an LWPOLYLINE. */
function polylineGroups(record: DxfRecord, followers: DxfRecord[]): Group[] {
  const numbers = ({ groups }: DxfRecord, codes: (code: number) => boolean): Group[] =>
    groups.filter(([code]) => codes(code)).map(([code, value]) => [code, toNumber(value)]);
  if (record.type === 'LWPOLYLINE') return numbers(record, (code) => POLYLINE_CODES.has(code));

  const vertices = followers.filter(
    (vertex) => vertex.type === 'VERTEX' && !(Number(valueOf(vertex, 70)) & IS_SPLINE_FRAME),
  );
  return [
    ...numbers(record, (code) => code === 70 || code === 40),
    ...vertices.flatMap((vertex) => [
      ...pick(vertex, [10, 20]),
      ...numbers(vertex, (code) => code === 40 || code === 42),
    ]),
  ];
}
