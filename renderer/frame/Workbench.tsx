import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { ScriptEditor } from '../callbacks/ScriptEditor.tsx';
import { scriptOnShow } from '../callbacks/scripts.ts';
import { DrillSheet } from '../drill/DrillSheet.tsx';
import { ScenarioPanel } from '../drill/ScenarioPanel.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { SiteSummary } from '../inspector/SiteSummary.tsx';
import { LayerInspector } from '../paint/panels/LayerInspector.tsx';
import { LayerList } from '../paint/panels/LayerList.tsx';
import { ResultSummary } from '../results/ResultSummary.tsx';
import { Throughput } from '../results/Throughput.tsx';
import { useRuleAnalysis } from '../rules/analysis/use-analysis.ts';
import { RuleEditor } from '../rules/panels/RuleEditor.tsx';
import { RuleInspector } from '../rules/panels/RuleInspector.tsx';
import { Outliner } from '../site/Outliner.tsx';
import { useStudioState } from '../store/context.ts';
import type { Workspace } from '../store/state.ts';
import { Dock } from './Dock.tsx';
import { Stage } from './Stage.tsx';

const siteInspector = (
  <Inspector>
    <SiteSummary />
  </Inspector>
);

/** What each workspace puts either side of the viewport. */
const SIDES: Record<Workspace, { left: ReactNode; right: ReactNode }> = {
  Site: { left: <Outliner />, right: siteInspector },
  Rules: { left: <RuleEditor />, right: <RuleInspector /> },
  Paint: { left: <LayerList />, right: <LayerInspector /> },
  Drill: {
    left: <ScenarioPanel />,
    right: (
      <Inspector>
        <DrillSheet />
      </Inspector>
    ),
  },
  Results: { left: <ResultSummary />, right: <Throughput /> },
};

const KEEPS_SIZE = { groupResizeBehavior: 'preserve-pixel-size' } as const;

/** The editor is a panel of its own, so that its width and that of the lists are remembered apart. */
const LIST = { id: 'list', defaultSize: 296, minSize: 260, maxSize: 520 };
const EDITOR = { id: 'editor', defaultSize: '42%', minSize: 380 };

export function Workbench(): ReactNode {
  const workspace = useStudioState((state) => state.workspace);
  // Searches, folds and half-typed values belong to the project that they were made in.
  const documentKey = useStudioState((state) => state.documentKey);
  const { left, right } = SIDES[workspace];
  const script = useStudioState(scriptOnShow);
  const leftPanel = workspace === 'Rules' || script ? EDITOR : LIST;
  useRuleAnalysis();
  return (
    <Group>
      <Panel key={leftPanel.id} {...leftPanel} {...KEEPS_SIZE}>
        <aside key={documentKey} className="side" aria-label={`${workspace} panel`}>
          {script ? <ScriptEditor {...script} /> : left}
        </aside>
      </Panel>
      <Separator className="sash" aria-label="Width of the left panel" />
      <Panel minSize={320}>
        <Group orientation="vertical">
          <Panel minSize={160}>
            <Stage />
          </Panel>
          <Separator className="sash" aria-label="Height of the lower panel" />
          <Panel defaultSize={184} minSize={150} maxSize="70%" collapsible collapsedSize={42} {...KEEPS_SIZE}>
            <Dock />
          </Panel>
        </Group>
      </Panel>
      <Separator className="sash" aria-label="Width of the inspector" />
      <Panel defaultSize={272} minSize={240} maxSize={520} {...KEEPS_SIZE}>
        <aside key={documentKey} className="side" aria-label="Inspector">
          {right}
        </aside>
      </Panel>
    </Group>
  );
}
