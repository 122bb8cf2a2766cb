import type { Reruns } from '../../shared/learning/rerun/rerun.ts';
import { rerunTables } from '../../shared/learning/rerun/tables.ts';
import { ERROR_COLUMNS, type Errors } from '../../shared/learning/scoring/errors.ts';
import { fitRows, type Fit } from '../../shared/learning/scoring/fit.ts';
import { scoreRows, type Scores } from '../../shared/learning/scoring/score.ts';
import { counted, table } from './terminal-text.ts';

const columns = (cells: string[], width = 13): string => cells.map((cell) => cell.padStart(width)).join('');

const errorTable = (rows: [string, Errors][]): string[] =>
  table([
    ['Errors in metres', columns(ERROR_COLUMNS.map(({ title }) => title))],
    ...rows.map(([label, errors]): [string, string] => [
      label,
      columns(ERROR_COLUMNS.map(({ key }) => errors[key]?.toFixed(3) ?? '–')),
    ]),
  ]);

const people = ({ people: count }: Errors): string => counted(count, 'person', 'people');

export const scoreLines = (scores: Scores): string[] => [
  `${counted(scores.walkers[0].steps, 'step')} of ${people(scores.walkers[0])}. Lower is better.`,
  ...errorTable(scoreRows(scores)),
];

export function fitLines(found: Fit): string[] {
  const { walker, parameters, evaluations, after } = found;
  const changed = parameters.filter((one) => one.after !== one.before);
  return [
    `Fitted ${walker} to ${people(after.fitted)} in ${counted(evaluations, 'try', 'tries')}, and left ${people(after.leftOut)} out.`,
    ...table(changed.map((one) => [one.name, `${one.before} → ${one.after} ${one.unit}`.trim()])),
    ...(changed.length === 0 ? ['  No change helped.'] : []),
    '',
    ...errorTable(fitRows(found)),
  ];
}

export const rerunLines = (reruns: Reruns): string[] => [
  `${counted(reruns.measured.people, 'person', 'people')}, and one run of each walker with seed ${reruns.seed}.`,
  ...rerunTables(reruns).flatMap(({ title, columns: headings, rows }) => [
    '',
    ...table([
      [title, columns(headings, 18)],
      ...rows.map((row): [string, string] => [
        row.title,
        columns(
          row.cells.map(([value, difference]) => `${value}${difference?.padStart(8) ?? ''}`),
          18,
        ).trimEnd(),
      ]),
    ]),
  ]),
];
