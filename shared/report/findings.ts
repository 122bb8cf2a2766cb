// The figures that a report keeps, and how those of a rerun differ.
import { summaryOf } from '../analysis/outputs/summary.ts';
import { isRecord } from '../project/field-path.ts';
import type { Report } from './report.ts';

export interface Difference {
  /** A path into the findings, or `printed.NAME` for a headline figure. */
  figure: string;
  reported: unknown;
  reproduced: unknown;
}

/** The analysis uses `Math`, whose last digits may differ between machines. */
const TOLERANCE = 1e-6;

/** Plain JSON, without what may differ between two honest runs: timings and wordings. */
export function findingsOf({ result, study, hand, analysis }: Report): unknown {
  const { timing: _timing, problems: _problems, ...run } = result;
  const handCalculation = hand.known ? hand : { known: false };
  return JSON.parse(JSON.stringify({ run, study, handCalculation, analysis: summaryOf(analysis) }));
}

/** A field that the report lacks is no difference, as later versions find more. */
export function differencesOf(reported: unknown, reproduced: unknown, figure = ''): Difference[] {
  if (Array.isArray(reported) && Array.isArray(reproduced)) {
    if (reported.length !== reproduced.length)
      return [{ figure: `${figure}.length`, reported: reported.length, reproduced: reproduced.length }];
    return reported.flatMap((item, i) => differencesOf(item, reproduced[i], `${figure}[${i}]`));
  }
  if (isRecord(reported) && isRecord(reproduced)) {
    const found = new Map(Object.entries(reproduced));
    return Object.entries(reported).flatMap(([key, value]) =>
      differencesOf(value, found.get(key), figure === '' ? key : `${figure}.${key}`),
    );
  }
  const isSame =
    typeof reported === 'number' && typeof reproduced === 'number'
      ? Math.abs(reported - reproduced) <= TOLERANCE
      : reported === reproduced;
  const brief = (value: unknown): unknown =>
    typeof value === 'object' && value !== null ? 'several figures' : (value ?? null);
  return isSame ? [] : [{ figure, reported: brief(reported), reproduced: brief(reproduced) }];
}
