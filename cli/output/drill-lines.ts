import type { AreaFigures, DrillResult, DrillStatus, LineCount } from '../../shared/drill/result.ts';
import { sumOf } from '../../shared/maths/numbers.ts';
import { alarmLines, behaviourLines } from './behaviour-lines.ts';
import { counted, duration, figure, table } from './terminal-text.ts';

const MOST_ROWS = 12;

const HEADLINES: Record<DrillStatus, string> = {
  cleared: 'Cleared in',
  trapped: 'NOT CLEARED: people are trapped. All who could leave had left after',
  timeLimit: 'NOT CLEARED within the time limit of',
  stopped: 'Stopped after',
};

const PRESETS: Record<string, string> = {
  measured: 'flows as in the laboratory, which are above the regulations’',
  design: 'flows within 1.33 persons/(m·s)',
};

/** Each item's weight decides its place, and `rest` sums up those that do not fit. */
function largestFirst<T>(
  title: string,
  items: Record<string, T>,
  weightOf: (item: T) => number,
  describe: (item: T) => string,
  rest: (weights: number[]) => string = (weights) => figure(sumOf(weights)),
): string[] {
  const sorted = Object.entries(items).toSorted(([, a], [, b]) => weightOf(b) - weightOf(a));
  if (sorted.length === 0) return [];
  const rows = sorted.slice(0, MOST_ROWS).map(([id, item]): [string, string] => [id, describe(item)]);
  const others = sorted.slice(MOST_ROWS).map(([, item]) => weightOf(item));
  if (others.length > 0) rows.push([`(${counted(others.length, 'other')})`, rest(others)]);
  return ['', title, ...table(rows)];
}

const arrivals = (title: string, places: DrillResult['exits']): string[] =>
  largestFirst(
    title,
    places,
    ({ count }) => count,
    ({ count }) => figure(count),
  );

function passages({ leftToRight, rightToLeft, firstSeconds, lastSeconds, flow }: LineCount): string {
  const twoWay = leftToRight > 0 && rightToLeft > 0;
  const ways = twoWay ? ` (${figure(leftToRight)} left to right, ${figure(rightToLeft)} right to left)` : '';
  const times =
    firstSeconds === null ? '' : `, from ${figure(firstSeconds, 1)} to ${figure(lastSeconds ?? 0, 1)} s`;
  return `${figure(leftToRight + rightToLeft)}${ways}${times}${flow === null ? '' : `, at ${figure(flow, 2)} persons/s`}`;
}

const crossings = (title: string, lines: DrillResult['gates']): string[] =>
  largestFirst(title, lines, ({ leftToRight, rightToLeft }) => leftToRight + rightToLeft, passages);

function crowding({ peakDensity, meanDensity, meanSpeed }: AreaFigures): string {
  if (peakDensity === 0) return 'nobody';
  const speed = meanSpeed === null ? '' : `, at ${figure(meanSpeed, 2)} m/s`;
  return `peak ${figure(peakDensity, 2)} and mean ${figure(meanDensity, 2)} persons/m²${speed}`;
}

const walkingLines = ({ walking }: DrillResult): string[] =>
  walking?.decisions
    ? [
        `${figure(walking.fallbacks)} of ${figure(walking.decisions)} decisions fell back on steps that are no move of the map.`,
      ]
    : [];

export function drillLines(result: DrillResult): string[] {
  const { status, people, timing } = result;
  const headCount: [string, number][] = [
    ['Placed', people.placed],
    ['Out', people.out],
    ['  at their own goals', result.ownGoals?.count ?? 0],
    ['Sheltered', people.sheltered],
    ['Still inside', people.inside - people.staying],
    ['Meant to stay', people.staying],
    ['Trapped', people.trapped],
  ];
  return [
    `${HEADLINES[status]} ${duration(result.clearanceSeconds ?? result.simulatedSeconds)}.`,
    ...alarmLines(result),
    ...table(
      headCount.filter(([, count], i) => i < 2 || count > 0).map(([label, count]) => [label, figure(count)]),
    ),
    ...behaviourLines(result),
    ...arrivals('People out, by exit', result.exits),
    ...arrivals('People sheltered, by assembly area', result.assemblyAreas),
    ...crossings('Passages, by gate', result.gates),
    ...crossings('Passages, by counting line', result.countingLines),
    ...largestFirst(
      'Measuring areas',
      result.measuringAreas,
      ({ peakDensity }) => peakDensity,
      crowding,
      ([peak]) => `peaks up to ${figure(peak, 2)} persons/m²`,
    ),
    '',
    ...walkingLines(result),
    `Preset ${result.preset}: ${PRESETS[result.preset]}.`,
    `Scenario ${result.scenario}, seed ${result.seed}, engine ${result.engineVersion}.`,
    `Set up in ${figure(timing.setupSeconds, 2)} s and computed in ${figure(timing.stepSeconds, 2)} s.`,
  ];
}
