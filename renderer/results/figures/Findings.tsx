import { RotateCcw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasCode } from '../../actions/messages.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { formatDuration } from '../../text/format.ts';
import { Button, IconButton } from '../../ui/buttons.tsx';
import { ProgressBar, Section } from '../../ui/panel.tsx';
import { ProblemList } from '../../ui/ProblemText.tsx';
import { analyseAgain, cancelAnalysis } from '../actions/analyses.ts';
import {
  analysisOnShow,
  analysisState,
  baselineAnalysis,
  drillOnShow,
  recordingOnShow,
} from '../selectors.ts';
import { CongestedPlaces } from './CongestedPlaces.tsx';
import { Crowding } from './Crowding.tsx';
import { Diagrams } from './Diagrams.tsx';
import { Flows } from './Flows.tsx';
import { Times } from './Times.tsx';

/** How far a recording's analysis is, or why there is none. Nothing once it is done. */
export function AnalysisProgress({ id }: { id: string }): ReactNode {
  const studio = useStudio();
  const known = useStudioState((state) => analysisState(state, id));
  if (known?.status === 'done') return null;
  if (known?.status !== 'failed') {
    return (
      <div className="analysing">
        <ProgressBar stage="Analysing the recording" fraction={known?.fraction ?? 0} />
        {known && (
          <IconButton
            label="Cancel the Analysis"
            icon={X}
            onClick={() => cancelAnalysis(studio, known.job)}
          />
        )}
      </div>
    );
  }
  return (
    <>
      {!hasCode(known.problems, 'job.cancelled') && <ProblemList problems={known.problems} />}
      <Button icon={RotateCcw} label="Analyse Again" onClick={() => analyseAgain(studio, id)} />
    </>
  );
}

export function Findings(): ReactNode {
  const id = useStudioState(recordingOnShow);
  const analysis = useStudioState(analysisOnShow);
  const baseline = useStudioState(baselineAnalysis);
  const ran = useStudioState((state) => drillOnShow(state)?.result?.simulatedSeconds ?? 0);
  if (id === null) return null;
  if (!analysis) {
    return (
      <Section title="Analysis">
        <AnalysisProgress id={id} />
      </Section>
    );
  }
  return (
    <>
      {analysis.toSeconds < ran && (
        <Section title="Not all on record">
          <p className="note">
            The recording ends early, so the maps and the figures down to the exits cover only the first{' '}
            {formatDuration(analysis.toSeconds)}.
          </p>
        </Section>
      )}
      <CongestedPlaces places={analysis.congested} />
      <Flows analysis={analysis} baseline={baseline} />
      <Times analysis={analysis} />
      <Crowding analysis={analysis} />
      <Diagrams analysis={analysis} baseline={baseline} />
    </>
  );
}
