import { useId, useRef, type ReactNode } from 'react';
import type { Quantity } from '../../text/quantity.ts';
import { NumberField } from '../../ui/fields.tsx';

interface Props {
  label: string;
  value: number;
  quantity: Quantity;
  /** For lengths, where the small ones need most of the slider. */
  logarithmic?: boolean;
  /** All the changes of one drag come with the same `burst`. */
  onChange: (value: number, burst?: string) => void;
}

const STEPS = 100;

/** A value that can be dragged or typed. */
export function Slider({ label, value, quantity, logarithmic, onChange }: Props): ReactNode {
  const id = useId();
  const drags = useRef(0);
  const { min, max, unit } = quantity;
  const share = logarithmic ? Math.log(value / min) / Math.log(max / min) : value / max;
  const valueAt = (step: number): number =>
    logarithmic
      ? Number((min * (max / min) ** (step / STEPS)).toPrecision(2))
      : Math.max(min, (max * step) / STEPS);
  return (
    <div className="paint-slider">
      <span aria-hidden>{label}</span>
      <input
        type="range"
        aria-label={`${label} slider`}
        aria-valuetext={`${value} ${unit}`}
        style={{ backgroundSize: `${100 * Math.min(1, share)}% 4px, 100% 4px` }}
        max={STEPS}
        // Two digits cannot tell every step apart, and an arrow key must always get somewhere.
        step={logarithmic ? 2 : 1}
        value={Math.round(STEPS * share)}
        onFocus={() => drags.current++}
        // Left with the focus, the slider would take the tools' keys.
        onPointerUp={(event) => event.currentTarget.blur()}
        onChange={(event) => onChange(valueAt(event.target.valueAsNumber), `${id} ${drags.current}`)}
      />
      <NumberField bare label={label} value={value} quantity={quantity} onCommit={onChange} />
    </div>
  );
}

interface ShareProps extends Omit<Props, 'quantity'> {
  /** Percent. */
  least?: number;
}

/** For a value from 0 to 1, shown in percent. */
export const ShareSlider = ({ label, value, least = 0, onChange }: ShareProps): ReactNode => (
  <Slider
    label={label}
    value={Number((100 * value).toFixed(1))}
    quantity={{ unit: '%', min: least, max: 100 }}
    onChange={(percent, burst) => onChange(percent / 100, burst)}
  />
);
