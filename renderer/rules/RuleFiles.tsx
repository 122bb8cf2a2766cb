import { FileCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { reveal } from '../actions/selection.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { siteOf } from '../store/selectors.ts';
import { counted } from '../text/format.ts';
import { Empty, Row, Section } from '../ui/panel.tsx';

export function RuleFiles(): ReactNode {
  const studio = useStudio();
  const buildings = useStudioState((state) => siteOf(state).buildings);
  const users = new Map<string, string[]>();
  for (const { id, rules } of buildings) {
    if (rules === undefined) continue;
    const ids = users.get(rules) ?? [];
    ids.push(id);
    users.set(rules, ids);
  }

  return (
    <Section title="Rule files">
      <p className="note">This version keeps a project’s rule files, but neither edits nor applies them.</p>
      {[...users].map(([file, ids]) => (
        <Row
          key={file}
          icon={FileCode}
          title={file}
          detail={counted(ids.length, 'building')}
          onClick={() => reveal(studio, { kind: 'building', id: ids[0] })}
        />
      ))}
      {users.size === 0 && (
        <Empty
          icon={FileCode}
          title="No building names a rule file"
          text="Buildings take their shape from their footprint and height. Select one to change its height."
        />
      )}
    </Section>
  );
}
