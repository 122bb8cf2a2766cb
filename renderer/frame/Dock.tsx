import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { hasErrors } from '../../shared/problems/problem.ts';
import { runCommand } from '../commands/registry.ts';
import { Problems, useProblems } from '../problems/Problems.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { formatWhole } from '../text/format.ts';
import { Timeline } from '../timeline/Timeline.tsx';
import { Transport } from '../timeline/Transport.tsx';

export function Dock(): ReactNode {
  const studio = useStudio();
  const dock = useStudioState((state) => state.dock);
  const problems = useProblems();
  return (
    <Tabs.Root
      className="dock"
      role="region"
      aria-label="Playback"
      value={dock}
      onValueChange={(tab) => void runCommand(studio, `view.${tab}`)}
    >
      <div className="dock-bar">
        <Transport />
        <Tabs.List className="tabs" aria-label="Lower panel">
          <Tabs.Trigger value="timeline">Timeline</Tabs.Trigger>
          <Tabs.Trigger value="problems">
            Problems
            {problems.length > 0 && (
              <span className={hasErrors(problems) ? 'badge error' : 'badge warning'}>
                {formatWhole(problems.length)}
              </span>
            )}
          </Tabs.Trigger>
        </Tabs.List>
      </div>
      <Tabs.Content value="timeline" tabIndex={-1}>
        <Timeline />
      </Tabs.Content>
      <Tabs.Content value="problems">
        <Problems problems={problems} />
      </Tabs.Content>
    </Tabs.Root>
  );
}
