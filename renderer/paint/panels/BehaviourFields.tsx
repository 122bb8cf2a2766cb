import type { ReactNode } from 'react';
import { BEHAVIOUR_DEFAULTS, type PaintedBehaviour } from '../../../shared/project/layers.ts';
import { DistributionFields } from '../../inspector/people/DistributionFields.tsx';
import { QUANTITIES } from '../../inspector/quantities.ts';
import type { Quantity } from '../../text/quantity.ts';
import { NumberField, SelectField, type Option } from '../../ui/fields.tsx';
import { SPEED_FACTOR } from './KindFields.tsx';

const ACTIONS: Option<PaintedBehaviour['action']>[] = [
  { value: 'wait', title: 'Wait' },
  { value: 'turn', title: 'Turn' },
  { value: 'slow', title: 'Slow down' },
  { value: 'direction', title: 'Keep to one direction' },
];

interface Props {
  behaviour: PaintedBehaviour;
  onChange: (change: Partial<PaintedBehaviour>) => void;
}

export function BehaviourFields({ behaviour, onChange }: Props): ReactNode {
  const { action } = behaviour;
  const number = (
    key: Exclude<keyof typeof BEHAVIOUR_DEFAULTS, 'seconds'>,
    label: string,
    hint: string,
    quantity: Quantity,
  ): ReactNode => (
    <NumberField
      {...{ label, hint, quantity }}
      value={behaviour[key] ?? BEHAVIOUR_DEFAULTS[key]}
      onCommit={(value) => onChange({ [key]: value })}
    />
  );
  return (
    <>
      <SelectField
        label="People"
        value={action}
        options={ACTIONS}
        onCommit={(value) => onChange({ action: value })}
      />
      {action === 'wait' && (
        <DistributionFields
          value={behaviour.seconds ?? BEHAVIOUR_DEFAULTS.seconds}
          quantity={QUANTITIES.time}
          onCommit={(seconds) => onChange({ seconds })}
        />
      )}
      {action === 'turn' &&
        number('degrees', 'To the left', 'Below 0, to the right', { unit: '°', min: -180, max: 180 })}
      {action === 'turn' &&
        number('metres', 'Then walk', 'Before they head for their goal again', {
          unit: 'm',
          min: 0.5,
          max: 100,
        })}
      {action === 'slow' &&
        number('factor', 'Speed', 'The share of their speed that people keep', SPEED_FACTOR)}
      {action === 'direction' &&
        number('bearing', 'Bearing', 'Clockwise from north', { unit: '°', min: -360, max: 360 })}
    </>
  );
}
