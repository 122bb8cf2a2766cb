import { Layers, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { removeLayer } from '../actions/layers.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { formatNumber } from '../text/format.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Empty, Facts, Section } from '../ui/panel.tsx';

export function LayerList(): ReactNode {
  const studio = useStudio();
  const layers = useStudioState((state) => projectOf(state).layers);
  return (
    <>
      <Section title="Painted layers">
        <p className="note">
          This version keeps a project’s layers, but cannot paint them or run a drill that has any.
          {layers.length > 0 && ' Remove them to run one.'}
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
        <Section
          key={index}
          title={id}
          tools={<IconButton label="Remove Layer" icon={Trash2} onClick={() => removeLayer(studio, index)} />}
        >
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
