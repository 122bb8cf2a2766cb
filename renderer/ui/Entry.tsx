import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Reading } from '../text/quantity.ts';

export interface EntryLook {
  label: string;
  /** For a row that has no room for a visible label. */
  bare?: boolean;
  placeholder?: string;
  hint?: string;
}

interface EntryProps<T> extends EntryLook {
  /** The project's value. */
  text: string;
  unit?: string;
  numeric?: boolean;
  read: (text: string) => Reading<T>;
  onCommit: (value: T) => void;
}

/** A field that hands over its value on Enter or on leaving, so that typing it is one undo. */
export function Entry<T>(props: EntryProps<T>): ReactNode {
  const { label, bare, placeholder, hint, text, unit, numeric, read, onCommit } = props;
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<{ complaint: string; kept: string } | null>(null);
  const complaint = refusal?.kept === text ? refusal.complaint : null;

  function commit(leaving: boolean): void {
    if (typed === null) return;
    const reading = read(typed);
    if ('value' in reading) {
      setTyped(null);
      setRefusal(null);
      if (typed !== text) onCommit(reading.value);
      return;
    }
    // A field that is left must show the value that a drill would use.
    if (leaving) setTyped(null);
    setRefusal({ complaint: leaving ? `Not changed. ${reading.complaint}` : reading.complaint, kept: text });
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === 'Enter') commit(false);
    if (key === 'Escape') {
      setTyped(null);
      setRefusal(null);
    }
  }

  return (
    <div className={bare ? 'field bare' : 'field'} title={hint}>
      <label htmlFor={id} className={bare ? 'unseen' : undefined}>
        {label}
      </label>
      <div className="input" data-invalid={complaint !== null}>
        <input
          id={id}
          value={typed ?? text}
          placeholder={placeholder}
          inputMode={numeric ? 'decimal' : undefined}
          autoComplete="off"
          spellCheck={false}
          data-typing={typed !== null}
          aria-invalid={complaint !== null}
          aria-describedby={`${id}-unit ${id}-complaint`}
          onChange={(event) => setTyped(event.target.value)}
          onFocus={(event) => event.target.select()}
          onBlur={() => commit(true)}
          onKeyDown={onKeyDown}
        />
        {unit && (
          <span id={`${id}-unit`} className="unit">
            {unit}
          </span>
        )}
      </div>
      {complaint && (
        <p id={`${id}-complaint`} className="complaint" role="alert">
          {complaint}
        </p>
      )}
    </div>
  );
}
