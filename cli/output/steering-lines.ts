import { HORIZON, type Errors } from '../../shared/learning/scoring/errors.ts';
import type { Fit } from '../../shared/learning/scoring/fit.ts';
import { labelOf, type Scores } from '../../shared/learning/scoring/score.ts';
import { STEP } from '../../shared/learning/steering/walks.ts';
import { counted, figure, table } from './terminal-text.ts';

const SECONDS = `${figure(HORIZON * STEP, 1)} s`;
const HEADINGS = ['Entropy', `After ${STEP} s`, `Over ${SECONDS}`, `After ${SECONDS}`];

const columns = (cells: string[]): string => cells.map((cell) => cell.padStart(12)).join('');

const errorTable = (rows: [string, Errors][]): string[] =>
  table([
    ['Errors in metres', columns(HEADINGS)],
    ...rows.map(([label, { entropy, stepError, displacement, finalDisplacement }]): [string, string] => [
      label,
      columns([entropy, stepError, displacement, finalDisplacement].map((value) => value?.toFixed(3) ?? '–')),
    ]),
  ]);

const people = ({ people: count }: Errors): string => counted(count, 'person', 'people');

export const scoreLines = ({ walkers, straightOn }: Scores): string[] => [
  `${counted(walkers[0].steps, 'step')} of ${people(walkers[0])}. Lower is better.`,
  ...errorTable([
    ...walkers.map((row): [string, Errors] => [labelOf(row), row]),
    ['(straight on)', straightOn],
  ]),
];

export function fitLines({ walker, parameters, evaluations, before, after }: Fit): string[] {
  const changed = parameters.filter((one) => one.after !== one.before);
  return [
    `Fitted ${walker} to ${people(after.fitted)} in ${counted(evaluations, 'try', 'tries')}, and left ${people(after.leftOut)} out.`,
    ...table(changed.map((one) => [one.name, `${one.before} → ${one.after} ${one.unit}`.trim()])),
    ...(changed.length === 0 ? ['  No change helped.'] : []),
    '',
    ...errorTable([
      ['Fitted, before', before.fitted],
      ['Fitted, after', after.fitted],
      ['Left out, before', before.leftOut],
      ['Left out, after', after.leftOut],
    ]),
  ];
}
