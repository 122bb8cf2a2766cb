// The analysis as charts. Where a plot takes several runs, the last is the one on show.
import {
  CRITICAL_DENSITY,
  INTERVAL,
  type Analysis,
  type AreaSeries,
  type Flow,
} from '../../../shared/analysis/analysis.ts';
import { fundamentalDiagram } from '../../../shared/analysis/fundamental-diagram.ts';
import { nearestRank } from '../../../shared/analysis/spread.ts';
import type { Plot, Series } from './Chart.tsx';

type Points = Pick<Series, 'x' | 'y'>;

/** Percentiles of a distribution that are drawn. */
const SHARES = Array.from({ length: 101 }, (_, percent) => percent);

const ofRuns = <T>(runs: (T | undefined)[], pointsOf: (run: T) => Points): Series[] =>
  runs.flatMap((run, i): Series[] =>
    run === undefined
      ? []
      : [
          {
            ...(i < runs.length - 1 ? { name: 'A', colour: 'inside' } : { name: 'B', colour: 'out' }),
            ...pointsOf(run),
          },
        ],
  );

export const clearancePlot = (runs: Analysis[]): Plot => ({
  title: 'People inside',
  shape: 'line',
  series: ofRuns(runs, ({ clearance }) => ({ x: clearance.seconds, y: clearance.inside })),
});

export const queuePlot = (runs: Analysis[]): Plot => ({
  title: 'People queueing',
  shape: 'line',
  series: ofRuns(runs, ({ crowding }) => ({ x: crowding.seconds, y: crowding.queueing })),
});

export const heldUpPlot = ({ crowding: { seconds: x, queueing, aboveCritical } }: Analysis): Plot => ({
  title: 'People held up',
  shape: 'line',
  series: [
    { name: 'Queueing', colour: 'out', x, y: queueing },
    { name: `Above ${CRITICAL_DENSITY}/m²`, colour: 'trapped', x, y: aboveCritical },
  ],
});

export const flowPlot = (runs: (Flow | undefined)[]): Plot => ({
  title: `People/s, over ${INTERVAL} s`,
  shape: 'steps',
  series: ofRuns(runs, ({ counts }) => ({
    x: [...counts, 0].map((_, i) => i * INTERVAL),
    y: [...counts, 0].map((count) => count / INTERVAL),
  })),
});

export function timesPlot({ journeys: { setOff, arrived, queueSeconds } }: Analysis): Plot {
  const travel = arrived.map((seconds, person) => seconds - setOff[person]);
  const ranked = (times: Float32Array): Points => {
    const sorted = times.filter((_, person) => travel[person] >= 0).sort();
    return { x: SHARES, y: SHARES.map((percent) => nearestRank(sorted, percent / 100) ?? 0) };
  };
  return {
    title: 'Seconds, at most',
    across: '% of people',
    shape: 'line',
    series: [
      { name: 'Travel', colour: 'out', ...ranked(travel) },
      { name: 'Queueing', colour: 'inside', ...ranked(queueSeconds) },
    ],
  };
}

export const diagramPlot = (runs: (AreaSeries | undefined)[], quantity: 'speed' | 'flow'): Plot => ({
  title: quantity === 'speed' ? 'Speed, m/s' : 'Flow, people/(m·s)',
  across: 'people/m²',
  shape: 'dots',
  series: ofRuns(runs, ({ samples }) => {
    const points = fundamentalDiagram(samples).toSorted((a, b) => a.density - b.density);
    // The chart keeps one point for each x.
    return {
      x: points.map(({ density }, i) => density + i * 1e-9),
      y: points.map((point) => point[quantity]),
    };
  }),
});
