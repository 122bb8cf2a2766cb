import { succeed, type Outcome } from '../../problems/problem.ts';
import { shapesOf } from '../geojson/geometry.ts';
import { checkCount, MOST, Refusal } from '../plan/limits.ts';
import { noDetails, type Plan, type Shape } from '../plan/plan.ts';
import { positionOf } from '../text/decode.ts';
import { quoted } from '../text/wording.ts';

const TYPE = /^((?:multi)?(?:point|linestring|polygon)|geometrycollection|linearring)(?:zm|z|m)?$/i;

/** Reads well-known text into GeoJSON's geometries, which have the same structure. */
class WktParser {
  token = '';
  readonly #text: string;
  /** Quotes are left by spreadsheets, semicolons by SQL. */
  readonly #tokens = /[(),]|[^\s(),;"']+/g;
  #offset = 0;
  #points = 0;

  constructor(text: string) {
    this.#text = text;
    this.next();
  }

  /** Moves on, and gives the token that it leaves. */
  next(): string {
    const left = this.token;
    const found = this.#tokens.exec(this.#text);
    this.#offset = found?.index ?? this.#text.length;
    this.#tokens.lastIndex = found ? this.#tokens.lastIndex : this.#text.length;
    this.token = found?.[0] ?? '';
    return left;
  }

  /** Null if it is empty. */
  geometry(depth: number): object | null {
    const type = TYPE.exec(this.token)?.[1].toLowerCase().replace('linearring', 'linestring');
    if (!type) throw this.#fault('a geometry such as POLYGON');
    this.next();
    if (/^(zm|z|m)$/i.test(this.token)) this.next();
    if (this.#isEmpty()) return null;
    return type === 'geometrycollection'
      ? { type, geometries: this.#list(depth, () => this.geometry(depth + 1)) }
      : { type, coordinates: this.#coordinates(depth, type) };
  }

  #coordinates(depth: number, type: string): unknown {
    const list = this.#list(depth, () =>
      this.token === '(' ? this.#coordinates(depth + 1, type) : this.#point(),
    );
    return type.endsWith('point') && list.length === 1 && (type === 'point' || depth > 0) ? list[0] : list;
  }

  #point(): number[] | null {
    if (this.#isEmpty()) return null;
    checkCount(++this.#points, 'points');
    const numbers: number[] = [];
    while (numbers.length < 4 && /^[-+.\d]/.test(this.token) && Number.isFinite(Number(this.token))) {
      numbers.push(Number(this.next()));
    }
    if (numbers.length < 2) throw this.#fault('a number');
    return numbers;
  }

  #isEmpty(): boolean {
    return /^empty$/i.test(this.token) && this.next() !== '';
  }

  #list(depth: number, member: () => unknown): unknown[] {
    if (depth > MOST.nesting) {
      const message = `The WKT is nested more than ${MOST.nesting} deep.`;
      throw new Refusal('import.tooDeep', message, 'Export it as one MULTIPOLYGON.');
    }
    if (this.token !== '(') throw this.#fault('"("');
    const members: unknown[] = [];
    do {
      this.next();
      members.push(member());
    } while (this.#is(','));
    if (!this.#is(')')) throw this.#fault('"," or ")"');
    this.next();
    return members.filter((found) => found !== null);
  }

  #is(token: string): boolean {
    return this.token === token;
  }

  #fault(wanted: string): Refusal {
    const { line } = positionOf(this.#text, this.#offset);
    return this.token === ''
      ? new Refusal('import.cutShort', 'The file ends before the WKT does.', 'Export it again.', line)
      : new Refusal(
          'import.malformed',
          `The WKT is broken: ${quoted(this.token)} stands where ${wanted} belongs.`,
          'Mend it there, or export it again with curves as straight sides.',
          line,
        );
  }
}

/** One geometry or several, each of which may start with `SRID=N;`. */
export function readWkt(text: string, fileName: string): Outcome<Plan> {
  const parser = new WktParser(text);
  const shapes: Shape[][] = [];
  let srid = 0;
  while (parser.token !== '') {
    if (/^srid=\d+$/i.test(parser.token)) srid = Number(parser.next().slice(5));
    const geometry = parser.geometry(0);
    if (geometry) shapes.push(shapesOf(geometry).shapes);
    if (parser.token === ',') parser.next();
  }
  return succeed({
    format: 'wkt',
    layering: 'single',
    space: srid > 0 ? 'map' : 'drawing',
    crs: srid > 0 ? `EPSG:${srid}` : undefined,
    layers: shapes.length > 0 ? [{ name: fileName.replace(/\.[^.]*$/, ''), shapes: shapes.flat() }] : [],
    details: noDetails(),
    attribution: [],
  });
}
