import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { quoted } from '../text/wording.ts';

/** A group of code 0 and the groups that follow it. */
export interface DxfRecord {
  type: string;
  groups: [code: number, value: string][];
}

export interface DxfSections {
  /** The records of each section, without its ENDSEC. The first is the SECTION record itself. */
  sections: Map<string, DxfRecord[]>;
  /** The last line, if the file stops before its entities are through. */
  cutAtLine?: number;
}

/** Splits a text DXF into records, forgiving what CAD programs forgive. */
export function splitSections(text: string, fileName: string): Outcome<DxfSections> {
  const lines = text.trimEnd().split('\n');
  const sections = new Map<string, DxfRecord[]>();
  let section: DxfRecord[] | undefined;
  let record: DxfRecord | undefined;
  let ended = false;

  for (let i = 0; i + 1 < lines.length && !ended; i += 2) {
    while (i + 2 < lines.length && lines[i].trim() === '') i++;
    if (!/^\s*-?\d{1,4}\s*$/.test(lines[i])) {
      return fail([
        error({
          code: 'import.malformed',
          subject: fileName,
          message: `The DXF is broken: ${quoted(lines[i].trim())} stands where a group code belongs.`,
          remedy: 'Save the drawing as an ASCII DXF again.',
          line: i + 1,
        }),
      ]);
    }
    const code = Number(lines[i]);
    const value = lines[i + 1].trim();
    if (code === 0) {
      record = { type: value.toUpperCase(), groups: [] };
      ended = record.type === 'EOF';
      if (record.type === 'SECTION') section = [record];
      else if (record.type === 'ENDSEC' || ended) section = undefined;
      else section?.push(record);
    } else if (code === 2 && record?.type === 'SECTION' && record.groups.length === 0 && section) {
      // A repeated section carries on the first.
      const name = value.toUpperCase();
      section = sections.get(name) ?? section;
      sections.set(name, section);
      record.groups.push([code, name]);
    } else if (code !== 999) {
      record?.groups.push([code, value]);
    }
  }

  const entities = sections.get('ENTITIES');
  if (ended || (entities && section !== entities)) return succeed({ sections });
  // Nothing shows that the last record is whole.
  if (entities && entities.length > 1) entities.pop();
  return succeed({ sections, cutAtLine: lines.length });
}

export const valueOf = ({ groups }: DxfRecord, code: number): string | undefined =>
  groups.find((group) => group[0] === code)?.[1];

export function headerValue({ sections }: DxfSections, variable: string): string | undefined {
  const groups = sections.get('HEADER')?.[0].groups ?? [];
  const at = groups.findIndex(([code, value]) => code === 9 && value.toUpperCase() === variable);
  return at < 0 ? undefined : groups.at(at + 1)?.[1];
}
