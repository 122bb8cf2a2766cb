import type { Point } from '../../geometry/shapes.ts';
import { markup, type Markup, type Part } from '../../markup/markup.ts';
import { plotFigure } from '../../markup/plot.ts';
import { parametersOf } from '../../study/sweeps.ts';
import type { Group, Study } from '../../study/study.ts';
import { WIDE } from '../figures/canvas.ts';
import { markOf } from '../figures/plan.ts';
import { runDots } from '../figures/run-dots.ts';
import { alarming, table, tag } from '../parts.ts';
import type { Report } from '../report.ts';
import { counted, figure, interval, NONE, parameterTitle, percent, seconds } from '../words.ts';
import { exitTitle, mostLeft } from './summary.ts';

/** With fewer runs, the 95th percentile is the slowest of them. */
const RUNS_FOR_PERCENTILE = 20;

export const ENDINGS = {
  cleared: 'Cleared',
  trapped: 'People were trapped',
  timeLimit: 'Time ran out',
  stopped: 'Stopped',
};

const failures = (group: Group): Part =>
  group.notCleared === 0
    ? 'None'
    : alarming(`${group.notCleared} of ${group.runs.length}, up to ${figure(mostLeft(group))} left`);

const signed = (value: number | null): string =>
  value === null ? NONE : `${value < 0 ? '−' : '+'}${seconds(Math.abs(value))}`;

function closureTable(report: Report, { closures = [] }: Study, confidence: string): Part {
  const markFor = (id: string): Markup =>
    tag(
      markOf(
        'exit',
        report.site.exits.findIndex((exit) => exit.id === id),
      ),
    );
  return table(
    'With one exit closed, worst first',
    ['Closed exit', 'Did not clear', '#Mean', '#95th pct.', '#Added', `#${confidence} of that`],
    closures.map((one) => [
      markup`${markFor(one.exit)} ${exitTitle(report, one.exit)}`,
      failures(one),
      seconds(one.mean),
      seconds(one.p95),
      signed(one.addedSeconds),
      one.addedInterval ? interval(one.addedInterval) : NONE,
    ]),
    'Each closure runs with the same seeds. “Added” is the mean of what it adds to each seed’s time.',
  );
}

function sweepParts({ work, scenario }: Report, { sweep }: Study, confidence: string): Part {
  if (!sweep) return undefined;
  const unit = parametersOf(work.project, scenario).find(({ name }) => name === sweep.parameter)?.unit;
  const title = parameterTitle(sweep.parameter, work.project, scenario);
  const values = sweep.values.toSorted((a, b) => a.value - b.value);
  const pointsOf = (key: 'mean' | 'p95'): Point[] => values.map((one) => [one.value, one[key] ?? NaN]);
  // A line would run across a value that has no time.
  const mark = values.some(({ notCleared }) => notCleared > 0) ? 'dots' : 'joined';
  return markup`<div class="whole">${table(
    `Sweep over “${title}”`,
    [`#Value, ${unit}`, 'Did not clear', '#Mean', `#${confidence}`, '#95th pct.'],
    values.map((one) => [
      figure(one.value, 3),
      failures(one),
      seconds(one.mean),
      one.meanInterval ? interval(one.meanInterval) : NONE,
      seconds(one.p95),
    ]),
  )}${plotFigure({
    x: `${title} (${unit})`,
    y: 'Clearance time, s',
    size: [WIDE, 210],
    series: [
      { label: 'Mean', points: pointsOf('mean'), mark },
      { label: '95th percentile', points: pointsOf('p95'), mark },
    ],
  })}</div>`;
}

export function spread(report: Report): Markup {
  const { study, result } = report;
  if (!study) {
    return markup`<p>There was one run, with seed ${result.seed}. <b>One run has no spread.</b> The seed draws people’s places, speeds and delays, and another would give another result.
For a mean and a 95th percentile, write the report with <code>--runs 20</code>, or from a study.</p>`;
  }
  const { runs, clearance, plan } = study;
  const confidence = `${percent(plan.confidence)} interval`;
  const failed = runs.filter(({ status }) => status !== 'cleared');
  const statistics = [
    ['Mean', seconds(clearance.mean), interval(clearance.meanInterval)],
    ['95th percentile', seconds(clearance.p95), interval(clearance.p95Interval)],
    ['Standard deviation', seconds(clearance.sd), ''],
    ['Quickest run', seconds(clearance.min), ''],
    ['Slowest run', seconds(clearance.max), ''],
  ];
  return markup`<p>${counted(runs.length, 'run')}, with seeds ${plan.seed} to ${plan.seed + runs.length - 1}${plan.precision && `, added until the mean should be known to ± ${percent(plan.precision)}`}.
The spread is that of chance alone. It does not cover wrong assumptions, or the model’s own error.</p>
${table(
  'Runs that did not clear',
  ['#Seed', 'How it ended', '#People left'],
  failed.map(({ seed, status, left }) => [seed, alarming(ENDINGS[status]), figure(left)]),
)}
${failed.length === 0 && table('Clearance time', ['Figure', '#Value', confidence], statistics, `The 95th percentile is the least time that 95 % of the runs do not exceed${runs.length < RUNS_FOR_PERCENTILE ? `; with fewer than ${RUNS_FOR_PERCENTILE} runs, that is the slowest` : ''}. The mean’s interval is Student’s. The percentile’s assumes no distribution.`)}
${runDots(study)}${closureTable(report, study, confidence)}${sweepParts(report, study, confidence)}`;
}
