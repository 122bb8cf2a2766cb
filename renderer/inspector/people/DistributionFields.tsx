import type { ReactNode } from 'react';
import type { Distribution } from '../../../shared/project/scenario.ts';
import { setOptional } from '../../actions/edit.ts';
import { formatNumber } from '../../text/format.ts';
import type { Quantity } from '../../text/quantity.ts';
import { NumberField, SelectField, type Option } from '../../ui/fields.tsx';
import { QUANTITIES } from '../quantities.ts';
import { DistributionPreview } from './DistributionPreview.tsx';
import { limitsOf, reshape, shapeOf, type Shape, type Spread } from './distributions.ts';

const SHAPES: Option<Shape>[] = [
  { value: 'fixed', title: 'Same for all' },
  { value: 'normal', title: 'Normal' },
  { value: 'logNormal', title: 'Log-normal' },
  { value: 'uniform', title: 'Uniform' },
];

type Parameter = 'mean' | 'sd' | 'median' | 'sigma' | 'min' | 'max';

interface Props<T> {
  value: T;
  quantity: Quantity;
  onCommit: (value: Distribution) => void;
}

function SpreadFields({ value, quantity, onCommit }: Props<Spread>): ReactNode {
  const shape = shapeOf(value);
  const [low, high] = limitsOf(value, quantity);
  function set(key: Parameter, number: number | undefined): void {
    const changed = { ...value };
    setOptional(changed, key, number);
    onCommit(changed);
  }
  const parameter = (key: Parameter, label: string, accepted: Quantity, hint?: string): ReactNode =>
    value[key] !== undefined && (
      <NumberField
        label={label}
        hint={hint}
        value={value[key]}
        quantity={accepted}
        onCommit={(number) => set(key, number)}
      />
    );
  const limit = (key: Parameter, label: string, usual: number, range: Partial<Quantity>): ReactNode => (
    <NumberField
      label={label}
      value={value[key]}
      placeholder={`${formatNumber(usual)} (default)`}
      quantity={{ ...quantity, ...range }}
      onCommit={(number) => set(key, number)}
      onClear={shape === 'uniform' ? undefined : () => set(key, undefined)}
    />
  );
  return (
    <>
      {parameter('mean', 'Mean', quantity)}
      {parameter('sd', 'Deviation', { ...quantity, aboveMin: false }, 'The standard deviation')}
      {parameter('median', 'Median', { ...quantity, aboveMin: true })}
      {parameter('sigma', 'Sigma', QUANTITIES.sigma, 'The standard deviation of the natural logarithm')}
      {limit('min', 'Lowest', low, value.max === undefined ? {} : { max: value.max })}
      {limit('max', 'Highest', high, value.min === undefined ? {} : { min: value.min, aboveMin: false })}
      <DistributionPreview value={value} quantity={quantity} />
    </>
  );
}

export function DistributionFields(props: Props<Distribution>): ReactNode {
  const { value, quantity, onCommit } = props;
  return (
    <>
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
    </>
  );
}
