import { MonitorX } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import { hasTools, isDrawing } from '../actions/drawing/tool.ts';
import { select, toggleSelected } from '../actions/selection.ts';
import { Signals } from '../callbacks/Signals.tsx';
import { IncidentGrips } from '../drill/incidents/IncidentGrips.tsx';
import { ActiveGrid } from '../drill/models/ActiveGrid.tsx';
import { Surface } from '../drawing/Surface.tsx';
import { SurveyMarks } from '../drawing/SurveyMarks.tsx';
import { ToolBar } from '../drawing/ToolBar.tsx';
import { usePictures } from '../drawing/use-pictures.ts';
import { useSurvey } from '../drawing/use-survey.ts';
import { PaintedGround } from '../paint/ground/PaintedGround.tsx';
import { isPainting } from '../paint/model/selectors.ts';
import { PaintSurface } from '../paint/tools/PaintSurface.tsx';
import { PaintToolBar } from '../paint/tools/PaintToolBar.tsx';
import { MapCard } from '../results/maps/MapCard.tsx';
import { PlacePins } from '../results/maps/PlacePins.tsx';
import { ResultMap } from '../results/maps/ResultMap.tsx';
import { FrameLog } from '../statistics/frame-log.ts';
import { Statistics } from '../statistics/Statistics.tsx';
import { pickPart } from '../rules/actions/desk.ts';
import { PartMark, PreviewTools } from '../rules/panels/PreviewMarks.tsx';
import { buildingAlone } from '../rules/selectors.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import type { PartPick } from '../store/rules.ts';
import { filesOf, projectOf, scenarioOf, siteOf } from '../store/selectors.ts';
import { Empty } from '../ui/panel.tsx';
import type { Subject } from '../viewport/types.ts';
import { Viewport } from '../viewport/Viewport.tsx';
import { Boundary } from './Boundary.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { useSceneProps } from './use-scene-props.ts';
import { ViewTools } from './ViewTools.tsx';

const NO_CROWDS: CrowdPlan[] = [];

/** Pixels that a tool bar takes from the viewport's left. */
const TOOL_BAR = 70;

function SiteView(): ReactNode {
  const studio = useStudio();
  const onSelect = useCallback(
    (subject: Subject | null, adding: boolean) => {
      if (!adding) select(studio, subject);
      else if (subject) toggleSelected(studio, subject);
    },
    [studio],
  );
  const [drawing, withTools] = [useStudioState(isDrawing), useStudioState(hasTools)];
  const painting = useStudioState(isPainting);
  const [bar, setBar] = useState<HTMLElement | null>(null);
  const survey = useSurvey();
  const inRules = useStudioState((state) => state.workspace === 'Rules');
  const onPickPart = useCallback((pick: PartPick) => pickPart(studio, pick), [studio]);
  const [log] = useState(() => new FrameLog());
  const statistics = useStudioState((state) => state.statistics);
  return (
    <>
      <Viewport
        {...useSceneProps()}
        covered={withTools || painting ? TOOL_BAR : 0}
        project={useStudioState(projectOf)}
        files={useStudioState(filesOf)}
        settings={useStudioState((state) => state.viewSettings)}
        site={useStudioState(siteOf)}
        crowds={useStudioState((state) => scenarioOf(state)?.crowds ?? NO_CROWDS)}
        theme={useStudioState((state) => state.theme)}
        view={useStudioState((state) => state.view)}
        selection={useStudioState((state) => state.selection)}
        frame={useStudioState((state) => state.frame)}
        feed={studio.playback}
        onFrame={log.add}
        onSelect={onSelect}
        alone={useStudioState(buildingAlone)}
        outlineOnly={inRules}
        onPickPart={inRules ? onPickPart : undefined}
        picks={!drawing && !painting}
        pictures={usePictures()}
        shading={typeof survey === 'object' ? survey.shading : null}
        overlay={(sight) => (
          <>
            {drawing && bar && sight.view === 'plan' && <Surface sheet={sight} bar={bar} />}
            {painting && bar && <PaintSurface sight={sight} bar={bar} />}
            <PlacePins sight={sight} />
            {!inRules && <Signals sight={sight} />}
            <IncidentGrips sight={sight} />
            <ActiveGrid sight={sight} />
            <SurveyMarks sight={sight} survey={survey} />
            {inRules && <PartMark sight={sight} />}
          </>
        )}
      >
        <PaintedGround />
        <ResultMap />
      </Viewport>
      <MapCard />
      {(drawing || painting) && <section ref={setBar} className="hint-bar" aria-label="Tool" />}
      {withTools && <ToolBar />}
      {inRules && <PreviewTools />}
      {painting && <PaintToolBar />}
      {statistics && <Statistics log={log} />}
      <ViewTools />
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
    <section className="stage" aria-label="Viewport">
      <Boundary fallback={brokenView}>
        <SiteView />
      </Boundary>
      <NoticeBar />
    </section>
  );
}
