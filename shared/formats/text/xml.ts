import { SaxesParser } from 'saxes';
import type { Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { Refusal } from '../plan/limits.ts';
import { positionOf } from './decode.ts';

export type Attributes = Record<string, string | undefined>;

/** `path` names the open elements, from the root to the one at hand. */
interface XmlVisitor {
  open(path: readonly string[], attributes: Attributes): void;
  text(path: readonly string[], words: string): void;
}

export function visitXml(text: string, fileName: string, visitor: XmlVisitor): Outcome<null> {
  const parser = new SaxesParser();
  const path: string[] = [];
  parser.on('opentag', ({ name, attributes }) => {
    path.push(name);
    visitor.open(path, attributes);
  });
  parser.on('closetag', () => void path.pop());
  parser.on('text', (words) => visitor.text(path, words));

  // XML allows nothing before its declaration, but pasted files often start with a blank line.
  const body = text.trimStart();
  let cutShort = false;
  try {
    parser.write(body);
    cutShort = path.length > 0;
    parser.close();
    return succeed(null);
  } catch (fault) {
    if (fault instanceof Refusal) throw fault;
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

export function placeOf({ lon, lat }: Attributes): Point | undefined {
  if (!lon || !lat) return undefined;
  const place: Point = [Number(lon), Number(lat)];
  return Math.abs(place[0]) <= 180 && Math.abs(place[1]) <= 90 ? place : undefined;
}
