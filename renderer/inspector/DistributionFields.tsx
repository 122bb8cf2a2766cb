import type { ReactNode } from 'react';
import type { Distribution } from '../../shared/project/scenario.ts';
import { setOptional } from '../actions/edit.ts';
import type { Quantity } from '../text/quantity.ts';
import { NumberField, SelectField, type Option } from '../ui/fields.tsx';
import { Section } from '../ui/panel.tsx';
import { reshape, shapeOf, type Shape } from './distributions.ts';

const SHAPES: Option<Shape>[] = [
  { value: 'fixed', title: 'Same for all' },
  { value: 'normal', title: 'Normal' },
  { value: 'uniform', title: 'Uniform' },
];

interface Props<T> {
  value: T;
  quantity: Quantity;
  onCommit: (value: Distribution) => void;
}

function SpreadFields({ value, quantity, onCommit }: Props<Exclude<Distribution, number>>): ReactNode {
  const normal = value.mean !== undefined;
  function set(key: 'mean' | 'sd' | 'min' | 'max', number: number | undefined): void {
    const changed = { ...value };
    setOptional(changed, key, number);
    onCommit(changed);
  }
  const limit = (key: 'min' | 'max', label: string, range: Partial<Quantity>): ReactNode => (
    <NumberField
      label={label}
      value={value[key]}
      placeholder={normal ? `mean ${key === 'min' ? '−' : '+'} 2.5 sd` : undefined}
      quantity={{ ...quantity, ...range }}
      onCommit={(number) => set(key, number)}
      onClear={normal ? () => set(key, undefined) : undefined}
    />
  );
  return (
    <>
      {normal && (
        <>
          <NumberField
            label="Mean"
            value={value.mean}
            quantity={quantity}
            onCommit={(mean) => set('mean', mean)}
          />
          <NumberField
            label="Deviation"
            hint="The standard deviation"
            value={value.sd}
            quantity={{ ...quantity, aboveMin: false }}
            onCommit={(sd) => set('sd', sd)}
          />
        </>
      )}
      {limit('min', 'Lowest', value.max === undefined ? {} : { max: value.max })}
      {limit('max', 'Highest', value.min === undefined ? {} : { min: value.min, aboveMin: false })}
    </>
  );
}

export function DistributionFields({ title, ...props }: Props<Distribution> & { title: string }): ReactNode {
  const { value, quantity, onCommit } = props;
  return (
    <Section title={title}>
      <SelectField
        label="Distribution"
        value={shapeOf(value)}
        options={SHAPES}
        onCommit={(shape) => onCommit(reshape(value, shape, quantity))}
      />
      {typeof value === 'number' ? (
        <NumberField label="Value" {...props} value={value} />
      ) : (
        <SpreadFields {...props} value={value} />
      )}
    </Section>
  );
}
