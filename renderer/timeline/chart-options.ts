import type uPlot from 'uplot';
import type { CurvePoint } from '../../shared/protocol/methods.ts';
import { lookOf, TIME_STEPS } from '../results/charts/look.ts';
import { formatClock, formatWhole } from '../text/format.ts';

export const SERIES = ['inside', 'out', 'sheltered', 'trapped'] as const;
const PEOPLE_STEPS = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((power) => [1, 2, 5].map((step) => step * 10 ** power));
/** The time axis of a running drill grows by this many seconds at once, so that it holds still between. */
const AXIS_GROWTH = 60;

export const chartData = (curve: readonly CurvePoint[]): uPlot.AlignedData => [
  curve.map(({ seconds }) => seconds),
  // Lines for sheltered and trapped people are drawn only where there are some.
  ...SERIES.map((name) =>
    curve.map((point) =>
      point[name] === 0 && (name === 'sheltered' || name === 'trapped') ? null : point[name],
    ),
  ),
];

export function chartOptions(element: HTMLElement, onDraw: (chart: uPlot) => void): uPlot.Options {
  const { colour, axis } = lookOf(element);
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [10, 18, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, __, max) => [0, Math.max(1, Math.ceil(max / AXIS_GROWTH)) * AXIS_GROWTH] },
      y: { range: (_, __, max) => [0, Math.max(1, max)] },
    },
    axes: [
      { ...axis, size: 22, space: 60, incrs: TIME_STEPS, values: (_, ticks) => ticks.map(formatClock) },
      { ...axis, size: 56, space: 22, incrs: PEOPLE_STEPS, values: (_, ticks) => ticks.map(formatWhole) },
    ],
    series: [
      {},
      ...SERIES.map((name) => ({
        stroke: colour(name),
        fill: name === 'out' ? `${colour(name)}22` : undefined,
        dash: name === 'trapped' ? [5, 4] : undefined,
        width: 2,
        points: { show: false },
      })),
    ],
    hooks: { draw: [onDraw] },
  };
}
