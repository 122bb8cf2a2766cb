import type { ReactNode } from 'react';
import { formatPercent } from '../text/format.ts';
import { NumberField } from '../ui/fields.tsx';

interface Props<K extends string> {
  parts: { value: K; title: string; hint?: string }[];
  shares: Record<NoInfer<K>, number>;
  onCommit: (key: K, share: number) => void;
}

const SHARE = { min: 0, max: 1e6 };

/** Numbers in proportion to each other, each with the percentage that it comes to. */
export function Shares<K extends string>({ parts, shares, onCommit }: Props<K>): ReactNode {
  const sum = parts.reduce((total, { value }) => total + shares[value], 0);
  return parts.map(({ value, title, hint }) => (
    <div key={value} className="share">
      <NumberField
        label={title}
        hint={hint}
        value={shares[value]}
        quantity={SHARE}
        onCommit={(share) => onCommit(value, share)}
      />
      <span className="note">{formatPercent(shares[value] / sum || 0)}</span>
    </div>
  ));
}
