import { Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { compare } from '../../../shared/analysis/compare.ts';
import { CommandButton } from '../../commands/controls.tsx';
import { useStudio, useStudioState } from '../../store/context.ts';
import { isStale } from '../../store/freshness.ts';
import type { StudioState } from '../../store/state.ts';
import { SelectField } from '../../ui/fields.tsx';
import { Section } from '../../ui/panel.tsx';
import { AnalysisProgress } from '../figures/Findings.tsx';
import {
  analysisOnShow,
  baselineAnalysis,
  baselineOf,
  recordingOnShow,
  recordingWithId,
} from '../selectors.ts';
import { DifferenceTable } from './DifferenceTable.tsx';
import { runTitle } from './run-title.ts';

const HEADLINES = ['allSafeSeconds', 'meanQueueSeconds', 'peakDensity', 'criticalPeople'];

function rivalsOf(state: StudioState): string[] {
  const shown = recordingOnShow(state);
  const ids = shown === null ? [] : state.listing.recordings.map(({ id }) => id);
  return ids.filter((id) => id !== shown && id !== state.run?.recording.id);
}

function isBaselineStale(state: StudioState): boolean {
  const recording = recordingWithId(state, baselineOf(state));
  return recording ? isStale(recording, state) : false;
}

export function Compare(): ReactNode {
  const { store } = useStudio();
  const rivals = useStudioState(useShallow(rivalsOf));
  const titles = useStudioState(useShallow((state) => rivals.map((id) => runTitle(state, id))));
  const baseline = useStudioState(baselineOf);
  const isEarlier = useStudioState(isBaselineStale);
  const [a, b] = [useStudioState(baselineAnalysis), useStudioState(analysisOnShow)];
  if (rivals.length === 0) return null;
  const options = [
    { value: null, title: 'No other run' },
    ...rivals.map((value, i) => ({ value, title: titles[i] })),
  ];
  return (
    <Section title="Compare">
      <SelectField<string | null>
        label="Compare with"
        bare
        value={baseline}
        options={options}
        onCommit={(id) => store.setState({ baseline: id, mapOf: id === null ? 'shown' : 'difference' })}
      />
      {isEarlier && (
        <p className="note">
          A shows things as they were when it ran. All scenarios share one site, so a new run of it would have
          what you have drawn since.
        </p>
      )}
      {baseline !== null && <AnalysisProgress id={baseline} />}
      {a && b && (
        <>
          <DifferenceTable
            heading="This run is B"
            brief
            rows={compare(a, b).figures.filter(({ key }) => HEADLINES.includes(key))}
          />
          <CommandButton id="results.sideBySide" icon={Columns3} label="Side by Side…" />
        </>
      )}
    </Section>
  );
}
