import { useEffect, useRef, type ReactNode } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useStudioState } from '../store/context.ts';
import { formatWhole } from '../text/format.ts';
import type { Counts } from '../viewport/frame/counts.ts';
import { drawnPeople, LOGGED_FRAMES } from './frame-log.ts';

/** Stacked, so each is drawn over the one before. The top edge is everybody. */
const BANDS: { colour: string; top: (counts: Counts) => number }[] = [
  { colour: '--outside-view', top: ({ people }) => people.total },
  { colour: '--occluded', top: (counts) => drawnPeople(counts) + counts.people.occluded },
  { colour: '--drawn', top: drawnPeople },
];

/** Each frame is a step, so the newest needs an end. */
function dataOf(frames: readonly Counts[]): uPlot.AlignedData {
  const steps = [...frames, ...frames.slice(-1)];
  return [steps.map((_, i) => i - frames.length), ...BANDS.map(({ top }) => steps.map(top))];
}

function optionsFor(element: HTMLElement): uPlot.Options {
  const style = getComputedStyle(element);
  const axis = {
    stroke: style.getPropertyValue('--muted'),
    font: `10px ${style.fontFamily}`,
    gap: 3,
    size: 46,
  };
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [6, 0, 6, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, min) => [Math.max(-LOGGED_FRAMES, Math.min(-1, min)), 0] },
      y: { range: (_, __, max) => [0, Math.max(1, max)] },
    },
    axes: [
      { show: false },
      {
        ...axis,
        grid: { show: false },
        ticks: { show: false },
        splits: (_, __, ___, max) => [0, max],
        values: (_, ticks) => ticks.map(formatWhole),
      },
    ],
    series: [
      {},
      ...BANDS.map(({ colour }) => ({
        fill: style.getPropertyValue(colour),
        width: 0,
        points: { show: false },
        paths: uPlot.paths.stepped?.({ align: 1 }),
      })),
    ],
  };
}

/** After Oğuz's figure 5.8: everybody, the culled and the drawn, frame by frame. */
export function CullingPlot({ frames }: { frames: readonly Counts[] }): ReactNode {
  const theme = useStudioState((state) => state.theme);
  const holder = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot>(null);
  useEffect(() => {
    const made = new uPlot(optionsFor(holder.current!), dataOf([]), holder.current!);
    chart.current = made;
    return () => made.destroy();
  }, [theme]);
  useEffect(() => chart.current?.setData(dataOf(frames)), [frames, theme]);
  return (
    <div
      ref={holder}
      className="culling-plot"
      role="img"
      aria-label="People drawn, occluded and outside the view, over the latest frames"
    />
  );
}
