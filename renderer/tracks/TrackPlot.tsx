import type { ReactNode } from 'react';
import type { TrackSummary } from '../../shared/formats/trajectories/summary.ts';
import { formatNumber } from '../text/format.ts';

/** The tracks in plan, with a dot where each ends and a bar for the scale. */
export function TrackPlot({ summary: { bounds, lines } }: { summary: TrackSummary }): ReactNode {
  const [west, south, east, north] = bounds;
  const across = Math.max(east - west, north - south, 1);
  const margin = across / 12;
  const bar = 10 ** Math.floor(Math.log10(across / 2));
  const drawn = lines.map((line) => line.map(([x, y]) => `${x - west} ${north - y}`));
  const foot = north - south + margin / 2;
  return (
    <svg
      className="track-plot"
      role="img"
      aria-label="The tracks in plan"
      viewBox={`${-margin} ${-margin} ${Math.max(east - west, across / 2) + 2 * margin} ${north - south + 2 * margin}`}
    >
      {drawn.map((points, i) => (
        <path key={i} className="track" d={`M${points.join('L')}`} />
      ))}
      <path className="ends" d={drawn.map((points) => `M${points.at(-1)}h0`).join('')} />
      <path className="scale" d={`M0 ${foot}h${bar}`} />
      <text x={bar + margin / 6} y={foot} fontSize={across / 45}>
        {formatNumber(bar)} m
      </text>
    </svg>
  );
}
