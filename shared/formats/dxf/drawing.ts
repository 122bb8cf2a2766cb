import { checkCount } from '../plan/limits.ts';
import { figureOf, pointCountOf, type Figure } from './figures.ts';
import { numberOf, textOf, toNumber, unescaped, type DxfRecord, type GroupScan } from './records.ts';
import { vectorOf, type Vector } from './space.ts';

export interface Entity {
  /** In the spelling that the file first uses: CAD programs do not tell names apart by case. */
  layer: string;
  handle: string;
  inPaperSpace: boolean;
  figure: Figure;
}

export interface Block {
  name: string;
  base: Vector;
  /** Its content is in another file. */
  external: boolean;
  entities: Entity[];
}

export interface Drawing {
  /** The header's numbers, by names such as `$INSUNITS`. */
  header: Map<string, number>;
  /** Freezing a layer hides the whole of a block on it; switching it off, only what takes that layer. */
  hidden: Map<string, 'frozen' | 'off'>;
  /** By their names in lower case. */
  blocks: Map<string, Block>;
  entities: Entity[];
  /** Set if the file stops before its entities are through. */
  cut?: { line?: number };
}

/** Every layout has a viewport, so counting them would warn of paper space in every file. */
const NOT_DRAWN = ['SEQEND', 'ATTRIB', 'VIEWPORT'];

const IS_FROZEN = 1;
const IS_EXTERNAL = 4;

/** Turns each record into an entity as it is read, so that a large file's groups are never all in memory. */
class Collector {
  readonly drawing: Drawing = { header: new Map(), hidden: new Map(), blocks: new Map(), entities: [] };
  section = '';
  entitiesClosed = false;
  readonly #spellings = new Map<string, string>();
  #block: Block | undefined;
  /** A polyline whose vertices are still coming. */
  #open: { record: DxfRecord; vertices: DxfRecord[] } | undefined;
  #entities = 0;
  #points = 0;

  take(record: DxfRecord): void {
    const { type } = record;
    if (type === 'VERTEX') {
      checkCount(this.#open?.vertices.push(record) ?? 0, 'points');
      return;
    }
    if (this.#open) this.#add(this.#open.record, figureOf(this.#open.record, this.#open.vertices));
    this.#open = undefined;

    if (type === 'SECTION') this.#beginSection(record);
    else if (type === 'ENDSEC' || type === 'EOF') this.#endSection();
    else if (this.section === 'TABLES' && type === 'LAYER') this.#noteLayer(record);
    else if (this.section !== 'ENTITIES' && this.section !== 'BLOCKS') return;
    else if (type === 'BLOCK') this.#beginBlock(record);
    else if (type === 'ENDBLK') this.#block = undefined;
    else if (type === 'POLYLINE') this.#open = { record, vertices: [] };
    else if (!NOT_DRAWN.includes(type)) this.#add(record, figureOf(record, []));
  }

  cutShort(): void {
    if (this.#open) this.#add(this.#open.record, { kind: 'unread', reason: 'cut short' });
  }

  #beginSection(record: DxfRecord): void {
    this.#endSection();
    this.section = textOf(record, 2).toUpperCase();
    record.codes.forEach((code, i) => {
      const name = String(record.values[i]).toUpperCase();
      if (code === 9) this.drawing.header.set(name, toNumber(record.values[i + 1] ?? ''));
    });
  }

  #endSection(): void {
    this.entitiesClosed ||= this.section === 'ENTITIES';
    this.section = '';
    this.#block = undefined;
  }

  #layerName(text: string): string {
    const name = unescaped(text) || '0';
    const known = this.#spellings.get(name.toLowerCase());
    if (known === undefined) this.#spellings.set(name.toLowerCase(), name);
    return known ?? name;
  }

  #noteLayer(record: DxfRecord): void {
    const name = this.#layerName(textOf(record, 2));
    if (numberOf(record, 70, 0) & IS_FROZEN) this.drawing.hidden.set(name, 'frozen');
    else if (numberOf(record, 62) < 0) this.drawing.hidden.set(name, 'off');
  }

  #beginBlock(record: DxfRecord): void {
    const name = unescaped(textOf(record, 2));
    const external = (numberOf(record, 70, 0) & IS_EXTERNAL) !== 0;
    // A few programs put the drawing itself into this block.
    const entities = /^[*$]model_space$/i.test(name) ? this.drawing.entities : [];
    this.#block = { name, base: vectorOf(record, 10, 0), external, entities };
    this.drawing.blocks.set(name.toLowerCase(), this.#block);
  }

  #add(record: DxfRecord, figure: Figure): void {
    checkCount(++this.#entities, 'entities');
    checkCount((this.#points += pointCountOf(figure)), 'points');
    const list = this.#block?.entities ?? (this.section === 'ENTITIES' ? this.drawing.entities : []);
    const inPaperSpace = numberOf(record, 67) === 1;
    list.push({ layer: this.#layerName(textOf(record, 8)), handle: textOf(record, 5), inPaperSpace, figure });
  }
}

export function collectDrawing(scan: GroupScan): Drawing {
  const collector = new Collector();
  let record: DxfRecord = { type: '', codes: [], values: [] };
  const line = scan((code, value) => {
    if (code === 0) {
      collector.take(record);
      record = { type: String(value).toUpperCase(), codes: [], values: [] };
    } else if (code < 999) {
      record.codes.push(code);
      record.values.push(value);
    }
    return record.type !== 'EOF';
  });

  // Nothing shows that any other last record is whole, but its start shows that the one before is.
  const whole = ['EOF', 'ENDSEC', 'SEQEND'].includes(record.type);
  if (whole) collector.take(record);
  else if (record.type !== 'VERTEX') collector.take({ type: 'SEQEND', codes: [], values: [] });
  if (record.type === 'EOF' || (collector.entitiesClosed && collector.section !== 'ENTITIES'))
    return collector.drawing;
  collector.cutShort();
  return { ...collector.drawing, cut: { line } };
}
