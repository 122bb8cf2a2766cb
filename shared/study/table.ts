import { csvOf, type Cell } from '../analysis/outputs/csv.ts';
import type { Study, StudyRun } from './study.ts';

/** A row for every run of every variant. One that did not clear has no time. */
export function studyCsv({ runs, closures = [], sweep }: Study): string {
  const rowsOf = (variant: Cell[], own: StudyRun[]): Cell[][] =>
    own.map(({ seed, status, clearanceSeconds, placed, left }) => [
      ...variant,
      seed,
      status,
      clearanceSeconds,
      placed,
      left,
    ]);
  return csvOf(
    ['variant', 'closed_exit', 'parameter', 'value', 'seed', 'status', 'clearance_seconds', 'placed', 'left'],
    [
      ...rowsOf(['base', null, null, null], runs),
      ...closures.flatMap((one) => rowsOf(['closure', one.exit, null, null], one.runs)),
      ...(sweep?.values.flatMap((one) => rowsOf(['sweep', null, sweep.parameter, one.value], one.runs)) ??
        []),
    ],
  );
}
