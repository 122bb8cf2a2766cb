import { MapPinned, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { LAYER_DEFAULTS, type Layer, type LayerKind } from '../../../shared/project/layers.ts';
import { DistributionFields } from '../../inspector/people/DistributionFields.tsx';
import { QUANTITIES } from '../../inspector/quantities.ts';
import { useStudio } from '../../store/context.ts';
import type { Quantity } from '../../text/quantity.ts';
import { Button } from '../../ui/buttons.tsx';
import { NumberField } from '../../ui/fields.tsx';
import { browseForTraces } from '../actions/browse.ts';
import { changeLayer } from '../actions/layers.ts';
import { makeVisibilityMap } from '../actions/maps.ts';

interface Setting {
  key: Exclude<keyof typeof LAYER_DEFAULTS, 'dwell'>;
  label: string;
  hint: string;
  quantity: Quantity;
}

export const SPEED_FACTOR: Quantity = { unit: '×', min: 0.05, max: 2 };

const PREFERENCE: Setting = {
  key: 'strength',
  label: 'Preference',
  hint: 'A metre of full paint costs 1 / (1 + this) metres',
  quantity: { min: 0, max: 20 },
};

const SETTINGS: Partial<Record<LayerKind, Setting[]>> = {
  height: [
    {
      key: 'range',
      label: 'Full height',
      hint: 'What full paint stands for',
      quantity: { unit: 'm', min: 0, aboveMin: true, max: 10_000 },
    },
    {
      key: 'step',
      label: 'Highest step',
      hint: 'A higher step between two pixels is a wall',
      quantity: { unit: 'm', min: 0, max: 100 },
    },
  ],
  speed: [
    {
      key: 'factor',
      label: 'Speed',
      hint: 'The share of their speed that people keep on full paint',
      quantity: SPEED_FACTOR,
    },
  ],
  density: [
    {
      key: 'density',
      label: 'Density',
      hint: 'People who start on full paint',
      quantity: { unit: '/m²', min: 0, max: 10 },
    },
  ],
  attractor: [
    {
      key: 'pull',
      label: 'Pull',
      hint: 'How much it draws, beside other errands',
      quantity: { min: 0, max: 1000 },
    },
  ],
  visibility: [PREFERENCE],
  flow: [PREFERENCE],
};

/** The settings that only this kind of layer has. */
export function KindFields({ layer }: { layer: Layer }): ReactNode {
  const studio = useStudio();
  const { kind, locked } = layer;
  return (
    <>
      {SETTINGS[kind]?.map(({ key, ...field }) => (
        <NumberField
          key={key}
          {...field}
          value={layer[key] ?? LAYER_DEFAULTS[key]}
          onCommit={(value) => changeLayer(studio, layer, 'Change Layer', (draft) => (draft[key] = value))}
        />
      ))}
      {kind === 'attractor' && (
        <div role="group" className="paint-fields" aria-label="Dwell time">
          <h3>Dwell time</h3>
          <DistributionFields
            value={layer.dwell ?? LAYER_DEFAULTS.dwell}
            quantity={QUANTITIES.time}
            onCommit={(dwell) =>
              changeLayer(studio, layer, 'Change Dwell Time', (draft) => (draft.dwell = dwell))
            }
          />
        </div>
      )}
      {kind === 'visibility' && (
        <>
          <p className="note">It does not follow changes to the site by itself.</p>
          <Button
            label="Compute Again"
            icon={RefreshCw}
            disabled={locked}
            onClick={() => void makeVisibilityMap(studio, layer)}
          />
        </>
      )}
      {kind === 'flow' && (
        <Button
          label="Draw from GPS Traces…"
          icon={MapPinned}
          disabled={locked}
          onClick={() => void browseForTraces(studio, layer)}
        />
      )}
    </>
  );
}
