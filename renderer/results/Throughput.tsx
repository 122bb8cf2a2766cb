import { LogOut } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { reveal } from '../actions/selection.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { isResultStale, siteOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { formatWhole } from '../text/format.ts';
import { Empty, Section } from '../ui/panel.tsx';

interface CountTableProps {
  kind: 'exit' | 'gate';
  heading: string;
  counts: [id: string, count: number][];
  /** The items as they were when the drill ran. */
  items: { id: string; name?: string }[];
}

function CountTable({ kind, heading, counts, items }: CountTableProps): ReactNode {
  const studio = useStudio();
  const present = useStudioState((state) => siteOf(state)[`${kind}s`]);
  const stale = useStudioState(isResultStale);
  const busiestFirst = counts.toSorted((a, b) => b[1] - a[1]);
  const most = Math.max(1, busiestFirst.at(0)?.[1] ?? 0);
  return (
    <table className="counts" data-stale={stale}>
      <thead>
        <tr>
          <th scope="col">Name</th>
          <th scope="col">{heading}</th>
        </tr>
      </thead>
      <tbody>
        {busiestFirst.map(([id, count]) => {
          const title = titleOf(items.find((item) => item.id === id) ?? { id });
          return (
            <tr key={id}>
              <th scope="row" title={id} style={{ '--share': count / most } as CSSProperties}>
                {present.some((item) => item.id === id) ? (
                  <button type="button" className="clipped" onClick={() => reveal(studio, { kind, id })}>
                    {title}
                  </button>
                ) : (
                  <span className="clipped">{title}</span>
                )}
              </th>
              <td>{formatWhole(count)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function Throughput(): ReactNode {
  const last = useStudioState((state) => state.last);
  if (!last) {
    return (
      <Empty icon={LogOut} title="Exits and gates" text="When a drill ends, this shows how many used each." />
    );
  }
  const { site } = last.inputs;
  const exits = Object.entries(last.result.exits).map(([id, { count }]): [string, number] => [id, count]);
  const gates = Object.entries(last.result.gates).map(([id, { net }]): [string, number] => [id, net]);
  return (
    <>
      <Section title="Exits">
        <CountTable kind="exit" heading="People out" counts={exits} items={site.exits} />
      </Section>
      {gates.length > 0 && (
        <Section title="Gates">
          <CountTable kind="gate" heading="Net crossings" counts={gates} items={site.gates} />
        </Section>
      )}
    </>
  );
}
