import { provenanceOf, type StoredStudy } from '../../shared/study/stored.ts';
import { isStale } from '../store/freshness.ts';
import { scenarioOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';

/** The chosen scenario's, newest first. */
export const studiesOf = (state: StudioState): StoredStudy[] =>
  state.studies.filter(({ study }) => study.plan.scenario === scenarioOf(state)?.id);

export const isStudyStale = (state: StudioState, stored: StoredStudy): boolean =>
  isStale(provenanceOf(stored), state);

/** The one that was chosen, or else the newest that is still fresh, or else the newest. */
export function studyOnShow(state: StudioState): StoredStudy | undefined {
  const own = studiesOf(state);
  return (
    own.find(({ id }) => id === state.chosenStudy) ??
    own.find((one) => !isStudyStale(state, one)) ??
    own.at(0)
  );
}
