import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudioState } from '../../store/context.ts';
import { LiveCount, type CountedKind } from '../../timeline/LiveCount.tsx';
import { Section } from '../../ui/panel.tsx';

interface Props {
  kind: CountedKind;
  id: string;
  text: string;
}

/** What a place does in a drill, and its count while one runs. */
export function InDrill({ kind, id, text }: Props): ReactNode {
  const running = useStudioState(({ run }) => run !== null);
  return (
    <Section title="In a drill">
      {running && (
        <dl className="facts">
          <LiveCount kind={kind} id={id} title="So far" />
        </dl>
      )}
      <p className="note">{text}</p>
      {kind !== 'countingLine' && (
        <CommandButton id="drill.addEvent" icon={Plus} label="Close It During the Drill" />
      )}
    </Section>
  );
}
