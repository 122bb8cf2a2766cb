// What the words above a file's rows say: which column holds what, the unit and the frame rate.
import { wordsOf } from '../../paint/traces/columns.ts';
import type { TrackUnit } from './tracks.ts';

/** Where each thing stands in a row; -1 if it is not there. */
export interface Columns {
  id: number;
  frame: number;
  time: number;
  x: number;
  y: number;
  group: number;
}

const UNIT = '(mm|cm|m|px|(?:milli|centi)?met(?:re|er)s?|pixels?)';
const WHO = '(pers|person|ped|pedestrian|agent|track|participant|walker|object)';

const coordinate = (axis: string): RegExp =>
  new RegExp(`^((pos|position|coord) ?)?${axis}( ?(pos|position|coord|coordinate))?( (in )?[a-z]+)?$`);

const PATTERNS: Record<keyof Columns, RegExp> = {
  id: new RegExp(`^(${WHO} ?(id|no|nr|number)?|id)$`),
  frame: /^(frames?|fr)( ?(id|no|nr|number|num|index))?$/,
  time: /^(t|time|timestamp|time stamp|sim time|seconds|zeit)( (in )?(s|sec|seconds|ms|milliseconds|min|minutes))?$/,
  x: coordinate('x'),
  y: coordinate('y'),
  group: /^(group|party)( ?(id|no|nr|number))?$/,
};

/** Null unless they name the people, their positions, and frames or times. */
export function columnsOf(headings: readonly string[]): Columns | null {
  const words = headings.map(wordsOf);
  const find = (name: keyof Columns): number =>
    words.findIndex(
      (word) => PATTERNS[name].test(word) && !/\b(vel|velocity|speed|acc|error|sd)\b/.test(word),
    );
  const [id, frame, time, x, y, group] = (['id', 'frame', 'time', 'x', 'y', 'group'] as const).map(find);
  return Math.min(id, x, y, Math.max(frame, time)) < 0 ? null : { id, frame, time, x, y, group };
}

function unitCalled(word: string | undefined): TrackUnit | 'px' | undefined {
  if (word === undefined) return undefined;
  if (/^p/i.test(word)) return 'px';
  return /^(mm|milli)/i.test(word) ? 'mm' : /^c/i.test(word) ? 'cm' : 'm';
}

export const unitOfHeading = (heading: string): TrackUnit | 'px' | undefined =>
  unitCalled(new RegExp(` ${UNIT}$`).exec(wordsOf(heading))?.[1]);

const UNIT_IN_PROSE = new RegExp(`\\b(?:x ?[/[(]|in |units?\\W+)${UNIT}\\b(?!/s)`, 'gi');

/** As PedPy has it: the last unit that is named. */
export const unitIn = (lines: readonly string[]): TrackUnit | 'px' | undefined =>
  unitCalled([...lines.join('\n').matchAll(UNIT_IN_PROSE)].at(-1)?.[1]);

export function frameRateIn(lines: readonly string[]): number | undefined {
  const text = lines.join('\n');
  const stated =
    /(?:frame[ _]?rate|\bfps\b *[:=,;\t])[^\d\n]*(\d+(?:[.,]\d+)?)/i.exec(text) ??
    /(\d+(?:[.,]\d+)?) ?fps\b/i.exec(text);
  return Number(stated?.[1].replace(',', '.')) || undefined;
}

/** Per second, for a column of times. */
export const timeUnitsOf = (heading: string): number =>
  / (ms|milliseconds)$/.test(wordsOf(heading)) ? 1000 : / min(utes)?$/.test(wordsOf(heading)) ? 1 / 60 : 1;
