import { useMemo, useState, type ReactNode } from 'react';
import type { Analysis, Flow } from '../../../shared/analysis/analysis.ts';
import { KIND_NAMES } from '../../store/subjects.ts';
import { formatRate, formatWhole } from '../../text/format.ts';
import { SelectField } from '../../ui/fields.tsx';
import { Facts, Section } from '../../ui/panel.tsx';
import { Chart } from '../charts/Chart.tsx';
import { flowPlot } from '../charts/plots.ts';

const keyOf = ({ kind, id }: Flow): string => `${kind} ${id}`;

function FlowChart({ flow, other }: { flow: Flow; other?: Flow }): ReactNode {
  return <Chart plot={useMemo(() => flowPlot([other, flow]), [other, flow])} />;
}

/** The flow at one gate, line or exit over time, beside the baseline's if there is one. */
export function Flows({ analysis, baseline }: { analysis: Analysis; baseline?: Analysis }): ReactNode {
  const [chosen, choose] = useState<string>();
  const flows = analysis.flows.toSorted((a, b) => b.count - a.count);
  const flow = flows.find((one) => keyOf(one) === chosen) ?? flows.at(0);
  if (!flow) return null;
  const { count, steady, peakFlow, width } = flow;
  const options = flows.map((one) => ({
    value: keyOf(one),
    title: `${one.title} (${KIND_NAMES[one.kind].one})`,
  }));
  return (
    <Section title="Flow">
      <SelectField label="Flow at" bare value={keyOf(flow)} options={options} onCommit={choose} />
      <FlowChart flow={flow} other={baseline?.flows.find((one) => keyOf(one) === keyOf(flow))} />
      <Facts
        rows={[
          ['Passed', formatWhole(count)],
          ['Steady flow', steady ? `${formatRate(steady.flow)} people/s` : 'Too few to tell'],
          [
            `Per metre, of ${formatRate(width ?? 0)} m`,
            !!steady && !!width && `${formatRate(steady.flow / width)} people/s`,
          ],
          ['Peak flow', `${formatRate(peakFlow)} people/s`],
        ]}
      />
    </Section>
  );
}
