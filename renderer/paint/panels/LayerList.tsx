import { ArrowDown, ArrowUp, Layers, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton, CommandIcon } from '../../commands/controls.tsx';
import { useStudio, useStudioState } from '../../store/context.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { Empty, ProgressBar, Section } from '../../ui/panel.tsx';
import { moveLayer } from '../actions/layers.ts';
import { chosenLayer, layersOf } from '../model/selectors.ts';
import { AddMenu } from './AddMenu.tsx';
import { LayerRow } from './LayerRow.tsx';
import { OccupancySection } from './OccupancySection.tsx';

function Task(): ReactNode {
  const task = useStudioState(({ easel }) => easel.task);
  return (
    task && (
      <div className="paint-task">
        <ProgressBar {...task.progress} />
        <IconButton label="Cancel" icon={X} onClick={task.cancel} />
      </div>
    )
  );
}

export function LayerList(): ReactNode {
  const studio = useStudio();
  const [layers, chosen] = [useStudioState(layersOf), useStudioState(chosenLayer)];
  const tools = (
    <>
      {chosen && (
        <>
          <IconButton
            label="Raise Layer"
            icon={ArrowUp}
            disabled={chosen === layers.at(-1)}
            onClick={() => moveLayer(studio, chosen, 1)}
          />
          <IconButton
            label="Lower Layer"
            icon={ArrowDown}
            disabled={chosen === layers[0]}
            onClick={() => moveLayer(studio, chosen, -1)}
          />
          <CommandIcon id="paint.removeLayer" icon={Trash2} />
        </>
      )}
      <AddMenu />
    </>
  );
  return (
    <>
      <Section title="Layers" tools={tools}>
        <Task />
        {layers.length === 0 ? (
          <Empty
            icon={Layers}
            title="Nothing is painted yet"
            text="Paint where people cannot go, would rather not go, slow down or linger. The + above has every kind."
          >
            <CommandButton id="paint.add.discomfort" primary />
          </Empty>
        ) : (
          <ul className="paint-layers">
            {layers.toReversed().map((layer) => (
              <LayerRow key={layer.id} layer={layer} chosen={layer === chosen} />
            ))}
          </ul>
        )}
      </Section>
      <OccupancySection />
    </>
  );
}
