import { Maximize, MonitorX } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import { select } from '../actions/selection.ts';
import { CommandIcon, CommandSwitch } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { scenarioOf, siteOf } from '../store/selectors.ts';
import { Empty } from '../ui/panel.tsx';
import type { Subject } from '../viewport/types.ts';
import { Viewport } from '../viewport/Viewport.tsx';
import { Boundary } from './Boundary.tsx';
import { NoticeBar } from './NoticeBar.tsx';

const NO_CROWDS: CrowdPlan[] = [];

const VIEWS = [
  { id: 'view.3d', title: '3D' },
  { id: 'view.plan', title: 'Plan' },
];

function SiteView(): ReactNode {
  const studio = useStudio();
  const onSelect = useCallback((subject: Subject | null) => select(studio, subject), [studio]);
  return (
    <>
      <Viewport
        site={useStudioState(siteOf)}
        crowds={useStudioState((state) => scenarioOf(state)?.crowds ?? NO_CROWDS)}
        theme={useStudioState((state) => state.theme)}
        view={useStudioState((state) => state.view)}
        selection={useStudioState((state) => state.selection.at(-1) ?? null)}
        frame={useStudioState((state) => state.frame)}
        feed={studio.playback}
        onSelect={onSelect}
      />
      <div className="stage-tools">
        <CommandSwitch label="View" choices={VIEWS} />
        <CommandIcon id="view.frameSite" icon={Maximize} />
      </div>
    </>
  );
}

const brokenView = (message: string, retry: () => void): ReactNode => (
  <Empty
    icon={MonitorX}
    title="The site cannot be drawn"
    text={`${message} Your work is kept, and you can still edit, run drills and save.`}
  >
    <button type="button" className="button" onClick={retry}>
      Try Again
    </button>
  </Empty>
);

export function Stage(): ReactNode {
  return (
    <main className="stage" aria-label="Viewport">
      <Boundary fallback={brokenView}>
        <SiteView />
      </Boundary>
      <NoticeBar />
    </main>
  );
}
