import { Download, TriangleAlert } from 'lucide-react';
import { Tabs, Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { downloadProject } from '../actions/saving.ts';
import { runAfterTyping } from '../commands/keyboard.ts';
import { Dialogs } from '../dialogs/Dialogs.tsx';
import { RecoveryBanners } from '../recovery/RecoveryBanners.tsx';
import { StudioContext, useStudio, useStudioState } from '../store/context.ts';
import type { Studio } from '../store/studio.ts';
import { Empty } from '../ui/panel.tsx';
import { TourCard, TourOffer } from '../welcome/TourCard.tsx';
import { Boundary } from './Boundary.tsx';
import { DropZone } from './DropZone.tsx';
import { LinkBanner } from './LinkBanner.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TopBar } from './TopBar.tsx';
import { Workbench } from './Workbench.tsx';

function Frame(): ReactNode {
  const studio = useStudio();
  const workspace = useStudioState((state) => state.workspace);
  return (
    <Tabs.Root
      className="frame"
      value={workspace}
      onValueChange={(chosen) => runAfterTyping(studio, `workspace.${chosen.toLowerCase()}`)}
    >
      <TopBar />
      <section aria-label="Warnings and offers">
        <LinkBanner />
        <RecoveryBanners />
        <TourOffer />
      </section>
      {/* One panel for all tabs, so that the viewport keeps its scene and its camera. */}
      <main className="workbench">
        <Tabs.Content value={workspace} tabIndex={-1}>
          <Workbench />
        </Tabs.Content>
      </main>
      <StatusBar />
      <TourCard />
    </Tabs.Root>
  );
}

export function App({ studio }: { studio: Studio }): ReactNode {
  const broken = (message: string, retry: () => void): ReactNode => (
    <Empty icon={TriangleAlert} title="The studio ran into a fault" text={`${message} Your work is kept.`}>
      <button type="button" className="button primary" onClick={retry}>
        Try Again
      </button>
      <button type="button" className="button" onClick={() => downloadProject(studio)}>
        <Download size={14} />
        Download project.json
      </button>
    </Empty>
  );
  return (
    <StudioContext value={studio}>
      <Tooltip.Provider delayDuration={500} disableHoverableContent>
        <Boundary fallback={broken}>
          <Frame />
          <Dialogs />
        </Boundary>
        <DropZone />
      </Tooltip.Provider>
    </StudioContext>
  );
}
