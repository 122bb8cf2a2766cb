import type uPlot from 'uplot';
import type { CurvePoint } from '../../shared/protocol/methods.ts';
import { formatClock, formatWhole } from '../text/format.ts';

export const SERIES = ['inside', 'out', 'sheltered', 'trapped'] as const;
const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 36_000, 180_000];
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

function markEvents(chart: uPlot, times: number[], colour: string): void {
  const { ctx, bbox } = chart;
  ctx.save();
  ctx.strokeStyle = colour;
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash([3 * devicePixelRatio]);
  ctx.beginPath();
  for (const seconds of times.filter((time) => time <= (chart.scales.x.max ?? 0))) {
    const x = Math.round(chart.valToPos(seconds, 'x', true)) + 0.5;
    ctx.moveTo(x, bbox.top);
    ctx.lineTo(x, bbox.top + bbox.height);
  }
  ctx.stroke();
  ctx.restore();
}

/** Takes its colours from the style of `element`, so a chart is made anew when the theme changes. */
export function chartOptions(
  element: HTMLElement,
  eventTimes: number[],
  onHover: (index: number | null) => void,
): uPlot.Options {
  const style = getComputedStyle(element);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`);
  const axis: uPlot.Axis = {
    stroke: colour('muted'),
    font: `11px ${style.fontFamily}`,
    grid: { stroke: colour('line'), width: 1 },
    ticks: { show: false },
    gap: 4,
  };
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [10, 18, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { size: 6 } },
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
    hooks: {
      drawAxes: [(chart) => markEvents(chart, eventTimes, colour('muted'))],
      setCursor: [({ cursor }) => onHover(cursor.idx ?? null)],
    },
  };
}
