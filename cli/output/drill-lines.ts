import type { DrillResult, DrillStatus } from '../../shared/drill/result.ts';
import { counted, duration, figure, table } from './terminal-text.ts';

const MOST_ROWS = 12;

const HEADLINES: Record<DrillStatus, string> = {
  cleared: 'Cleared in',
  trapped: 'NOT CLEARED: people are trapped. All who could leave had left after',
  timeLimit: 'NOT CLEARED within the time limit of',
  stopped: 'Stopped after',
};

function busiestFirst(title: string, counts: [id: string, count: number][]): string[] {
  if (counts.length === 0) return [];
  const sorted = counts.toSorted(([, a], [, b]) => b - a);
  const rows = sorted.slice(0, MOST_ROWS).map(([id, count]): [string, string] => [id, figure(count)]);
  const rest = sorted.slice(MOST_ROWS);
  const others = figure(rest.reduce((sum, [, count]) => sum + count, 0));
  if (rest.length > 0) rows.push([`(${counted(rest.length, 'other')})`, others]);
  return ['', title, ...table(rows)];
}

export function drillLines(result: DrillResult): string[] {
  const { status, people, timing } = result;
  const headCount: [string, number][] = [
    ['Placed', people.placed],
    ['Out', people.out],
    ['Sheltered', people.sheltered],
    ['Still inside', people.inside],
    ['Trapped', people.trapped],
  ];
  return [
    `${HEADLINES[status]} ${duration(result.clearanceSeconds ?? result.simulatedSeconds)}.`,
    ...table(
      headCount.filter(([, count], i) => i < 2 || count > 0).map(([label, count]) => [label, figure(count)]),
    ),
    ...busiestFirst(
      'People out, by exit',
      Object.entries(result.exits).map(([id, { count }]) => [id, count]),
    ),
    ...busiestFirst(
      'Net crossings, by gate',
      Object.entries(result.gates).map(([id, { net }]) => [id, net]),
    ),
    '',
    `Scenario ${result.scenario}, seed ${result.seed}, preset ${result.preset}, engine ${result.engineVersion}.`,
    `Set up in ${figure(timing.setupSeconds, 2)} s and computed in ${figure(timing.stepSeconds, 2)} s.`,
  ];
}
