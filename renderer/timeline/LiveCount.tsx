import type { ReactNode } from 'react';
import type { Snapshot } from '../../shared/drill/result.ts';
import { formatWhole } from '../text/format.ts';
import { LiveText } from './LiveText.tsx';

export type CountedKind = 'exit' | 'assemblyArea' | 'gate' | 'countingLine';

/** One row of a list of facts: how many have reached a place or crossed a line so far. */
export function LiveCount({ kind, id, title }: { kind: CountedKind; id: string; title: string }): ReactNode {
  function read(snapshot: Snapshot | null): string {
    const counts = snapshot?.[kind === 'exit' || kind === 'assemblyArea' ? 'exits' : 'gates'];
    if (!snapshot || !counts || !Object.hasOwn(counts, id)) return '–';
    const shut = kind === 'assemblyArea' ? 'closed or full' : 'closed';
    return `${snapshot.closed.includes(id) ? `${shut} · ` : ''}${formatWhole(counts[id])}`;
  }
  return (
    <div>
      <dt>{title}</dt>
      <dd>
        <LiveText read={read} />
      </dd>
    </div>
  );
}
