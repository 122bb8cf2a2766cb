import type { ReactNode } from 'react';
import { dotPlotOf } from '../../shared/study/dot-plot.ts';
import type { Group } from '../../shared/study/study.ts';
import { formatNumber } from '../text/format.ts';

const [WIDTH, SIDE, BASE, DOT] = [240, 16, 46, 7];

/** A dot for each run that cleared, and a line at their mean. */
export function RunDots({ group: { runs, mean } }: { group: Group }): ReactNode {
  const plot = dotPlotOf(runs, (WIDTH - 2 * SIDE) / DOT);
  if (!plot) return null;
  const across = (seconds: number): number => SIDE + plot.share(seconds) * (WIDTH - 2 * SIDE);
  const rise = Math.min(DOT, (BASE - DOT) / plot.tallest);
  return (
    <svg
      className="run-dots"
      viewBox={`0 0 ${WIDTH} ${BASE + 17}`}
      role="img"
      aria-label="The clearance time of each run"
    >
      <path
        d={`M${SIDE} ${BASE}H${WIDTH - SIDE}${plot.ticks.map((tick) => `M${across(tick)} ${BASE}v3`).join('')}`}
      />
      {mean !== null && <path className="mean" d={`M${across(mean)} 2V${BASE}`} />}
      {plot.ticks.map((tick, i) => (
        <text key={tick} x={across(tick)} y={BASE + 14}>
          {formatNumber(tick)}
          {i === 0 && ' s'}
        </text>
      ))}
      {plot.dots.map(({ seed, seconds, level }) => (
        <circle key={seed} cx={across(seconds)} cy={BASE - 5 - level * rise} r={3}>
          <title>{`Seed ${seed}: ${formatNumber(seconds)} s`}</title>
        </circle>
      ))}
    </svg>
  );
}
