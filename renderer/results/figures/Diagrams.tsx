import { useMemo, useState, type ReactNode } from 'react';
import type { Analysis } from '../../../shared/analysis/analysis.ts';
import { SelectField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { Chart } from '../charts/Chart.tsx';
import { diagramPlot } from '../charts/plots.ts';

export function Diagrams({
  analysis: { areas },
  baseline,
}: {
  analysis: Analysis;
  baseline?: Analysis;
}): ReactNode {
  const [chosen, choose] = useState<string>();
  const area = areas.find(({ id }) => id === chosen) ?? areas.at(0);
  const other = baseline?.areas.find(({ id }) => id === area?.id);
  const plots = useMemo(
    () => (['speed', 'flow'] as const).map((quantity) => diagramPlot([other, area], quantity)),
    [other, area],
  );
  const options = areas.map(({ id, title }) => ({ value: id, title }));
  return (
    <Section title="Fundamental diagram">
      {area ? (
        <SelectField label="Measuring area" bare value={area.id} options={options} onCommit={choose} />
      ) : (
        <p className="note">
          Draw a measuring area under Site and run the drill again, to see speed and flow against density.
        </p>
      )}
      {area && plots.map((plot) => <Chart key={plot.title} plot={plot} />)}
    </Section>
  );
}
