import type { ReactNode } from 'react';
import type { TrackSummary } from '../../shared/formats/trajectories/summary.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { useStudioState } from '../store/context.ts';
import { siteOf } from '../store/selectors.ts';
import { formatNumber } from '../text/format.ts';

interface TrackPlotProps {
  summary: TrackSummary;
  /** Draws the site's walls, lines and areas too, which shows whether the two fit. */
  onSite: boolean;
}

/** The tracks in plan, with a dot where each ends and a bar for the scale. */
export function TrackPlot({ summary: { bounds, lines, walls }, onSite }: TrackPlotProps): ReactNode {
  const { gates, countingLines, measuringAreas } = useStudioState(siteOf);
  const [west, south, east, north] = bounds;
  const across = Math.max(east - west, north - south, 1);
  const margin = across / 12;
  const bar = 10 ** Math.floor(Math.log10(across / 2));
  const placed = (line: Point[]): string[] => line.map(([x, y]) => `${x - west} ${north - y}`);
  const outlines = (rings: Point[][]): string => rings.map((ring) => `M${placed(ring).join('L')}Z`).join('');
  const probes = [
    ...[...gates, ...countingLines].map(({ line }) => line),
    ...measuringAreas.map(({ area }) => area),
  ];
  const drawn = lines.map(placed);
  const foot = north - south + margin / 2;
  return (
    <svg
      className="track-plot"
      role="img"
      aria-label="The tracks in plan"
      viewBox={`${-margin} ${-margin} ${Math.max(east - west, across / 2) + 2 * margin} ${north - south + 2 * margin}`}
    >
      {onSite && <path className="ground" d={outlines(walls)} />}
      {drawn.map((points, i) => (
        <path key={i} className="track" d={`M${points.join('L')}`} />
      ))}
      {onSite && <path className="probes" d={outlines(probes)} />}
      <path className="ends" d={drawn.map((points) => `M${points.at(-1)}h0`).join('')} />
      <path className="scale" d={`M0 ${foot}h${bar}`} />
      <text x={bar + margin / 6} y={foot} fontSize={across / 45}>
        {formatNumber(bar)} m
      </text>
    </svg>
  );
}
