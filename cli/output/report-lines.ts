import type { Difference } from '../../shared/report/findings.ts';
import type { Report } from '../../shared/report/report.ts';
import { studyLines } from './study-lines.ts';
import { counted, duration, figure, table } from './terminal-text.ts';

const MOST_SHOWN = 20;

export function reportLines({ result, study, hand, rate }: Report): string[] {
  const { people, preset, seed, clearanceSeconds } = result;
  const ending = clearanceSeconds === null ? 'did not clear' : `cleared after ${duration(clearanceSeconds)}`;
  return [
    `${counted(people.placed, 'person', 'people')}, ${preset} preset.`,
    ...(study
      ? studyLines(study)
      : [`The run with seed ${seed} ${ending}. One run has no spread; --runs N gives one.`]),
    hand.known
      ? `By hand, at ${figure(rate, 3)} persons per metre and minute: ${duration(hand.seconds)}.`
      : `The hand calculation cannot be worked out. ${hand.reason}`,
  ];
}

export function differenceLines(differences: Difference[]): string[] {
  if (differences.length === 0) return [];
  const brief = (value: unknown): string => String(value).slice(0, 80);
  const rows = differences
    .slice(0, MOST_SHOWN)
    .map(({ figure: name, reported, reproduced }): [string, string] => [
      brief(name),
      `${brief(reported)} in the report, ${brief(reproduced)} now`,
    ]);
  const more = differences.length - rows.length;
  return ['', 'What differs:', ...table(rows), ...(more > 0 ? [`  and ${figure(more)} more`] : [])];
}
