import { useMemo, type ReactNode } from 'react';
import { CRITICAL_DENSITY, type Analysis } from '../../../shared/analysis/analysis.ts';
import { LEVELS } from '../../../shared/analysis/levels.ts';
import { MAP_KINDS } from '../../../shared/analysis/maps/kinds.ts';
import { sumOf } from '../../../shared/maths/numbers.ts';
import { countedPeople, formatClock, formatPercent } from '../../text/format.ts';
import { Facts, Section } from '../../ui/panel.tsx';
import { Chart } from '../charts/Chart.tsx';
import { heldUpPlot } from '../charts/plots.ts';
import { roughSeconds, tenths } from '../words.ts';

export function Crowding({ analysis }: { analysis: Analysis }): ReactNode {
  const { peak, critical, levels } = analysis.crowding;
  const plot = useMemo(() => heldUpPlot(analysis), [analysis]);
  const total = sumOf(levels);
  if (!peak || total === 0) return null;
  return (
    <Section title="Crowding">
      <Facts
        rows={[
          ['Peak density', `${tenths(peak.density)} /m² at ${formatClock(peak.seconds)}`],
          [`Above ${CRITICAL_DENSITY} /m²`, critical.people > 0 ? countedPeople(critical.people) : 'Nobody'],
          ['The longest for', critical.people > 0 && roughSeconds(critical.longestSeconds)],
        ]}
      />
      <Chart plot={plot} />
      <p className="note">People’s time at each of Fruin’s levels</p>
      <ul className="level-shares">
        {LEVELS.map((level, i) => (
          <li key={level} style={{ borderColor: MAP_KINDS.walkwayLevel.legend.classes[i].colour }}>
            <strong>{level}</strong>
            {formatPercent(Math.round((100 * levels[i]) / total) / 100)}
          </li>
        ))}
      </ul>
    </Section>
  );
}
