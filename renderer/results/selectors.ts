import type { Analysis } from '../../shared/analysis/analysis.ts';
import type { Shelf } from '../../shared/protocol/recordings.ts';
import type { StoredRecording } from '../../shared/recording/recording.ts';
import { isStale } from '../store/freshness.ts';
import type { AnalysisState } from '../store/results.ts';
import { isRunningChosen, resultOf } from '../store/selectors.ts';
import type { PastDrill, StudioState } from '../store/state.ts';

export const shelfOf = ({ folder, documentKey }: StudioState): Shelf => ({ folder, draft: documentKey });

/** What the Results workspace is about: the recording that was picked, or else the scenario's latest result. */
export const drillOnShow = (state: StudioState): PastDrill | undefined => state.picked ?? resultOf(state);

export function isOnShowStale(state: StudioState): boolean {
  const drill = drillOnShow(state);
  return drill !== undefined && isStale(drill.inputs, state);
}

/** Null while a newer drill runs, whose people would walk over another run's map. */
export const recordingOnShow = (state: StudioState): string | null =>
  isRunningChosen(state) ? null : (drillOnShow(state)?.recording ?? null);

export const recordingWithId = ({ listing }: StudioState, id: string | null): StoredRecording | undefined =>
  listing.recordings.find((recording) => recording.id === id);

/** A run is not compared with itself. */
export const baselineOf = (state: StudioState): string | null =>
  recordingWithId(state, state.baseline) && state.baseline !== recordingOnShow(state) ? state.baseline : null;

export const analysisState = ({ analyses }: StudioState, id: string | null): AnalysisState | undefined =>
  id === null ? undefined : analyses.get(id);

function finished(state: StudioState, id: string | null): Analysis | undefined {
  const known = analysisState(state, id);
  return known?.status === 'done' ? known.analysis : undefined;
}

export const analysisOnShow = (state: StudioState): Analysis | undefined =>
  finished(state, recordingOnShow(state));

export const baselineAnalysis = (state: StudioState): Analysis | undefined =>
  finished(state, baselineOf(state));
