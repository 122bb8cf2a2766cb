import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { formatNumber } from '../text/format.ts';
import { Empty, Facts, Section } from '../ui/panel.tsx';

export function LayerList(): ReactNode {
  const layers = useStudioState((state) => projectOf(state).layers);
  return (
    <>
      <Section title="Painted layers">
        <p className="note">
          This version keeps a project’s layers, but cannot paint them or run a drill that has any.
        </p>
        {layers.length === 0 && (
          <Empty
            icon={Layers}
            title="This project has no layers"
            text="To steer a crowd, choose its exits or close a gate in the Drill workspace."
          />
        )}
      </Section>
      {layers.map(({ id, kind, file, origin, cell }, index) => (
        <Section key={index} title={id}>
          <Facts
            rows={[
              ['Kind', kind],
              ['File', file],
              ['Pixel size', `${cell} m`],
              ['South-west corner', `${origin.map(formatNumber).join('; ')} m`],
            ]}
          />
        </Section>
      ))}
    </>
  );
}
