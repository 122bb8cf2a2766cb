import type { Group, Statistics, Study } from '../../shared/study/study.ts';
import { counted, figure, table } from './terminal-text.ts';

const seconds = (value: number | null): string => (value === null ? 'unknown' : `${figure(value, 1)} s`);

function failures({ runs, notCleared }: Pick<Group, 'runs' | 'notCleared'>): string {
  const worst = Math.max(...runs.map(({ left }) => left));
  return `${notCleared} of ${counted(runs.length, 'run')} did not clear, leaving up to ${counted(worst, 'person', 'people')}`;
}

function spreadRows(
  { mean, sd, min, max, p95, meanInterval, p95Interval }: Statistics,
  confidence: number,
): [string, string][] {
  const within = (interval: (number | null)[] | null): string => {
    if (!interval) return '';
    const [low, high] = interval;
    const ends =
      high === null
        ? `from ${seconds(low)}; too few runs for an upper end`
        : `${seconds(low)} to ${seconds(high)}`;
    return low === null
      ? ' (too few runs for an interval)'
      : ` (${figure(100 * confidence, 1)} % interval ${ends})`;
  };
  return [
    ['Mean', seconds(mean) + within(meanInterval)],
    ['95th percentile', seconds(p95) + within(p95Interval)],
    ['Spread', `${seconds(min)} to ${seconds(max)}, standard deviation ${seconds(sd)}`],
  ];
}

const brief = (group: Group): string =>
  group.notCleared > 0
    ? failures(group)
    : `mean ${seconds(group.mean)}, 95th percentile ${seconds(group.p95)}`;

export function studyLines({ plan, runs, clearance, closures, sweep }: Study): string[] {
  const failed = runs.filter(({ status }) => status !== 'cleared').map(({ seed }) => seed);
  const lines = [
    `Scenario ${plan.scenario}, ${counted(runs.length, 'run')} from seed ${plan.seed}.`,
    ...(failed.length > 0
      ? [
          `${failures({ runs, ...clearance })}, so there is no mean. Seeds: ${failed.slice(0, 20).join(', ')}${failed.length > 20 ? ' and more' : ''}.`,
        ]
      : table(spreadRows(clearance, plan.confidence))),
  ];
  if (closures) {
    const added = (value: number | null): string =>
      value === null ? '' : ` (${value < 0 ? '' : '+'}${seconds(value)})`;
    lines.push(
      '',
      'With one exit closed, worst first:',
      ...table(closures.map((one) => [one.exit, brief(one) + added(one.addedSeconds)])),
    );
  }
  if (sweep)
    lines.push(
      '',
      `By ${sweep.parameter}:`,
      ...table(sweep.values.map((one) => [String(one.value), brief(one)])),
    );
  return lines;
}
