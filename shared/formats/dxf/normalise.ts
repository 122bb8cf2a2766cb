// dxf-parser throws, loops or loses points on many ordinary files, and reads no binary ones. So it is given
// a well-formed text with only the groups that we need, each of them checked.
import { checkCount } from '../plan/limits.ts';
import { READ_TYPES } from './figures.ts';
import { numberOf, textOf, toNumber, unescaped, type DxfRecord, type GroupScan } from './records.ts';
import { vectorOf } from './space.ts';

interface Normalised {
  text: string;
  /** Set if the file stops before its entities are through. */
  cut?: { line?: number };
}

/** Stands for an entity that is not read. Its group 1 says why. */
export const UNREAD = 'UNREAD';

/** Goes before every text of the file, as dxf-parser trips over names such as EOF and __proto__. */
const MARK = '#';

export const unmarked = (text: string): string => text.slice(MARK.length);

const nameOf = (record: DxfRecord, code: number): string =>
  `${code}\n${MARK}${unescaped(textOf(record, code))}`;

/** Every layout has a viewport, so counting them would warn of paper space in every file. */
const NOT_DRAWN = ['SEQEND', 'ATTRIB', 'VIEWPORT', 'VERTEX'];
const HEADER_VARIABLES = ['$INSUNITS', '$LUNITS'];

/** dxf-parser would take the start of a damaged number for all of it. */
function numericGroups({ codes, values }: DxfRecord): string[] {
  const groups: string[] = [];
  codes.forEach((code, i) => {
    if ((code < 10 || code > 99) && (code < 210 || code > 230)) return;
    const value = values[i];
    const isPlain = typeof value === 'string' && /^-?\d+(\.\d*)?$/.test(value);
    groups.push(`${code}\n${isPlain ? value : toNumber(value)}`);
  });
  return groups;
}

function entityText(record: DxfRecord, reason?: string): string {
  const head = `${nameOf(record, 8)}\n${nameOf(record, 5)}`;
  if (reason) return `0\n${UNREAD}\n${head}\n1\n${reason}\n67\n${numberOf(record, 67)}`;
  return [
    `0\n${record.type}`,
    head,
    ...(record.type === 'INSERT' ? [nameOf(record, 2)] : []),
    ...numericGroups(record),
  ].join('\n');
}

class Normaliser {
  section = '';
  entitiesClosed = false;
  readonly #header: string[] = [];
  readonly #layers: string[] = [];
  readonly #blocks: string[][] = [];
  readonly #entities: string[] = [];
  /** Where entities go at present. */
  #target: string[] | undefined;
  /** A polyline whose vertices are still coming, and where in the target it starts. */
  #open: { record: DxfRecord; start: number } | undefined;
  #count = { entities: 0, points: 0 };

  take(record: DxfRecord): void {
    const { type } = record;
    if (type === 'VERTEX' && this.#open) {
      checkCount(++this.#count.points, 'points');
      this.#target?.push(['0\nVERTEX', ...numericGroups(record)].join('\n'));
      return;
    }
    this.#open = undefined;
    if (type === 'SECTION' || type === 'ENDSEC' || type === 'EOF') this.#enter(record);
    else if (this.section === 'TABLES' && type === 'LAYER') this.#addLayer(record);
    else if (this.section === 'BLOCKS' && type === 'BLOCK') this.#beginBlock(record);
    else if (this.section === 'BLOCKS' && type === 'ENDBLK') this.#target = undefined;
    else if (this.#target && !NOT_DRAWN.includes(type)) this.#addEntity(record, this.#target);
  }

  cutShort(): void {
    if (this.#open)
      this.#target?.splice(this.#open.start, Infinity, entityText(this.#open.record, 'cut short'));
  }

  text(): string {
    const section = (name: string, parts: string[]): string[] => [
      `0\nSECTION\n2\n${name}`,
      ...parts,
      '0\nENDSEC',
    ];
    const table = [`0\nTABLE\n2\nLAYER\n70\n${this.#layers.length}`, ...this.#layers, '0\nENDTAB'];
    return [
      ...section('HEADER', this.#header),
      ...section('TABLES', table),
      ...section(
        'BLOCKS',
        this.#blocks.flatMap((block) => [...block, '0\nENDBLK']),
      ),
      ...section('ENTITIES', this.#entities),
      '0\nEOF',
    ].join('\n');
  }

  #enter(record: DxfRecord): void {
    this.entitiesClosed ||= this.section === 'ENTITIES';
    this.section = record.type === 'SECTION' ? textOf(record, 2).toUpperCase() : '';
    this.#target = this.section === 'ENTITIES' ? this.#entities : undefined;
    record.codes.forEach((code, i) => {
      const name = code === 9 ? String(record.values[i]).toUpperCase() : '';
      if (HEADER_VARIABLES.includes(name))
        this.#header.push(`9\n${name}\n70\n${toNumber(record.values[i + 1] ?? '')}`);
    });
  }

  /** dxf-parser also counts "frozen in new viewports" as frozen, so only the first bit is passed on. */
  #addLayer(record: DxfRecord): void {
    const colour = numberOf(record, 62) < 0 ? -7 : 7;
    this.#layers.push(`0\nLAYER\n${nameOf(record, 2)}\n70\n${numberOf(record, 70, 0) & 1}\n62\n${colour}`);
  }

  #beginBlock(record: DxfRecord): void {
    const [x, y, z] = vectorOf(record, 10, 0);
    const block = [
      `0\nBLOCK\n${nameOf(record, 2)}\n70\n${numberOf(record, 70, 0)}\n10\n${x}\n20\n${y}\n30\n${z}`,
    ];
    checkCount(this.#blocks.push(block), 'entities');
    // A few programs put the drawing itself into this block.
    this.#target = /^[*$]model_space$/i.test(textOf(record, 2)) ? this.#entities : block;
  }

  #addEntity(record: DxfRecord, target: string[]): void {
    checkCount(++this.#count.entities, 'entities');
    if (record.type === 'POLYLINE') this.#open = { record, start: target.length };
    const unknown = `of type ${record.type.replaceAll(/\W/g, '').slice(0, 40)}`;
    target.push(entityText(record, READ_TYPES.includes(record.type) ? undefined : unknown));
  }
}

export function normalise(scan: GroupScan): Normalised {
  const normaliser = new Normaliser();
  let record: DxfRecord = { type: '', codes: [], values: [] };
  const line = scan((code, value) => {
    if (code === 0) {
      normaliser.take(record);
      record = { type: String(value).toUpperCase(), codes: [], values: [] };
    } else if (code < 999) {
      record.codes.push(code);
      record.values.push(value);
    }
    return record.type !== 'EOF';
  });

  // Nothing shows that any other last record is whole, but its start shows that the one before is.
  if (['EOF', 'ENDSEC'].includes(record.type)) normaliser.take(record);
  else if (record.type !== 'VERTEX') normaliser.take({ type: 'SEQEND', codes: [], values: [] });
  if (record.type === 'EOF' || (normaliser.entitiesClosed && normaliser.section !== 'ENTITIES')) {
    return { text: normaliser.text() };
  }
  normaliser.cutShort();
  return { text: normaliser.text(), cut: { line } };
}
