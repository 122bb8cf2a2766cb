import { useId, type ReactNode } from 'react';
import { readQuantity, type Quantity } from '../text/quantity.ts';
import { Entry, type EntryLook } from './Entry.tsx';

interface NumberFieldProps extends EntryLook {
  value: number | undefined;
  quantity: Quantity;
  onCommit: (value: number) => void;
  /** If given, the field may be left empty. */
  onClear?: () => void;
}

export function NumberField({ value, quantity, onCommit, onClear, ...look }: NumberFieldProps): ReactNode {
  return (
    <Entry<number | null>
      {...look}
      numeric
      text={value === undefined ? '' : String(value)}
      unit={quantity.unit}
      read={(text) => (onClear && text.trim() === '' ? { value: null } : readQuantity(text, quantity))}
      onCommit={(number) => (number === null ? onClear?.() : onCommit(number))}
    />
  );
}

interface TextFieldProps extends EntryLook {
  value: string | undefined;
  complain?: (text: string) => string | null;
  onCommit: (text: string) => void;
}

export function TextField({ value = '', complain, ...rest }: TextFieldProps): ReactNode {
  return (
    <Entry<string>
      {...rest}
      text={value}
      read={(text) => {
        const complaint = complain?.(text.trim());
        return complaint ? { complaint } : { value: text.trim() };
      }}
    />
  );
}

export interface Option<T> {
  value: T;
  title: string;
}

interface SelectFieldProps<T> extends Omit<EntryLook, 'placeholder'> {
  value: T;
  options: readonly Option<T>[];
  onCommit: (value: T) => void;
}

export function SelectField<T>({
  label,
  bare,
  hint,
  value,
  options,
  onCommit,
}: SelectFieldProps<T>): ReactNode {
  const id = useId();
  return (
    <div className={bare ? 'field bare' : 'field'} title={hint}>
      <label htmlFor={id} className={bare ? 'unseen' : undefined}>
        {label}
      </label>
      <select
        id={id}
        value={options.findIndex((option) => option.value === value)}
        onChange={(event) => onCommit(options[event.target.selectedIndex].value)}
      >
        {options.map(({ title }, index) => (
          <option key={index} value={index}>
            {title}
          </option>
        ))}
      </select>
    </div>
  );
}

interface CheckFieldProps {
  label: string;
  checked: boolean;
  onCommit: (checked: boolean) => void;
}

export function CheckField({ label, checked, onCommit }: CheckFieldProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={(event) => onCommit(event.target.checked)} />
      <span className="clipped">{label}</span>
    </label>
  );
}
