import type { ReactNode } from 'react';
import { layersIn } from '../../shared/project/layers.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import { setOptional } from '../actions/edit.ts';
import { editScenario } from '../actions/scenarios.ts';
import { layerTitle } from '../paint/model/kinds.ts';
import { layersOf } from '../paint/model/selectors.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { CheckField } from '../ui/fields.tsx';
import { Fold } from '../ui/Fold.tsx';

/** Which painted layers act in the scenario. */
export function LayerChoice({ scenario }: { scenario: Scenario }): ReactNode {
  const studio = useStudio();
  const layers = useStudioState(layersOf);
  if (layers.length === 0 && !scenario.layers) return null;
  const acting = layersIn(layers, scenario).map(({ id }) => id);
  const choose = (ids: string[] | undefined): void =>
    editScenario(studio, 'Choose Layers', (draft) => setOptional(draft, 'layers', ids));
  return (
    <Fold
      title="Painted layers"
      summary={scenario.layers ? `${acting.length} of ${layers.length} act` : 'All act'}
    >
      <CheckField
        label="All layers act, new ones too"
        checked={!scenario.layers}
        onCommit={(all) => choose(all ? undefined : acting)}
      />
      {scenario.layers &&
        layers.map((layer) => (
          <CheckField
            key={layer.id}
            label={layerTitle(layer)}
            checked={acting.includes(layer.id)}
            onCommit={(on) => choose(on ? [...acting, layer.id] : acting.filter((id) => id !== layer.id))}
          />
        ))}
    </Fold>
  );
}
