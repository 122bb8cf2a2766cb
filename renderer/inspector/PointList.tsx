import { ArrowUp, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Point } from '../../shared/geometry/shapes.ts';
import { formatWhole } from '../text/format.ts';
import type { Quantity } from '../text/quantity.ts';
import { IconButton } from '../ui/buttons.tsx';
import { NumberField } from '../ui/fields.tsx';
import { QUANTITIES } from './quantities.ts';

const PAGE = 10;

interface Props<T> {
  /** What one of them is called. */
  noun: string;
  items: T[];
  pointOf: (item: T) => Point;
  movedTo: (item: T, at: Point) => T;
  /** A length that each has. */
  size?: {
    label: string;
    quantity: Quantity;
    of: (item: T) => number;
    resized: (item: T, size: number) => T;
  };
  /** True if their order matters. */
  ordered?: boolean;
  onCommit: (items: T[]) => void;
}

/** A table of places on the site, to type into. */
export function PointList<T>({
  noun,
  items,
  pointOf,
  movedTo,
  size,
  ordered,
  onCommit,
}: Props<T>): ReactNode {
  const [shown, setShown] = useState(PAGE);
  if (items.length === 0) return null;
  // A long list shows its end, where new points are added.
  const first = Math.max(0, items.length - shown);
  const labels = ['x', 'y', ...(size ? [size.label] : [])];

  function row(item: T, index: number): ReactNode {
    const [x, y] = pointOf(item);
    const cell = (
      label: string,
      value: number,
      quantity: Quantity,
      changed: (value: number) => T,
    ): ReactNode => (
      <NumberField
        bare
        label={label}
        hint={`${label}: ${value} m`}
        value={Number(value.toFixed(3))}
        quantity={quantity}
        onCommit={(typed) => onCommit(items.with(index, changed(typed)))}
      />
    );
    return (
      <div key={index} role="group" aria-label={`${noun} ${index + 1}`}>
        {cell('x', x, QUANTITIES.coordinate, (typed) => movedTo(item, [typed, y]))}
        {cell('y', y, QUANTITIES.coordinate, (typed) => movedTo(item, [x, typed]))}
        {size && cell(size.label, size.of(item), size.quantity, (typed) => size.resized(item, typed))}
        {ordered && (
          <IconButton
            label="Visit Earlier"
            icon={ArrowUp}
            disabled={index === 0}
            onClick={() => onCommit(items.toSpliced(index - 1, 2, item, items[index - 1]))}
          />
        )}
        <IconButton label={`Remove ${noun}`} icon={X} onClick={() => onCommit(items.toSpliced(index, 1))} />
      </div>
    );
  }

  return (
    <div className="points" data-ordered={ordered}>
      {first > 0 && (
        <button type="button" className="link" onClick={() => setShown(4 * shown)}>
          Show More ({formatWhole(first)} before these)
        </button>
      )}
      <div className="note" aria-hidden>
        {labels.map((label) => (
          <span key={label}>{label}, m</span>
        ))}
      </div>
      {items.slice(first).map((item, offset) => row(item, first + offset))}
    </div>
  );
}
