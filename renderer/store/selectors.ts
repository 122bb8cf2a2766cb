import type { Project } from '../../shared/project/project.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import type { Site } from '../../shared/project/site.ts';
import type { Subject } from '../viewport/types.ts';
import { sameData } from './same-data.ts';
import type { DrillInputs, StudioState } from './state.ts';
import { sceneIn, type Scene } from './subjects.ts';

export const projectOf = (state: StudioState): Project => state.history.present;

export const siteOf = (state: StudioState): Site => projectOf(state).site;

export const sceneOf = (state: StudioState): Scene => sceneIn(projectOf(state), state.scenarioIndex);

export const scenarioOf = (state: StudioState): Scenario | undefined => sceneOf(state).scenario;

/** Null unless exactly one item is selected. */
export const soleSubject = ({ selection }: StudioState): Subject | null =>
  selection.length === 1 ? selection[0] : null;

export const isUnsaved = (state: StudioState): boolean => !sameData(state.kept, projectOf(state));

/** A template that nobody has changed or saved, such as the district shown on start. */
export const isUntouchedTemplate = (state: StudioState): boolean =>
  state.folder === null && !isUnsaved(state);

/** Judged against the scenario that was run, whichever is chosen now. */
function haveChanged(inputs: DrillInputs, { site, layers, scenarios }: Project): boolean {
  const scenario = scenarios.find(({ id }) => id === inputs.scenario.id);
  return !sameData(inputs, { site, layers, scenario });
}

export const isResultStale = (state: StudioState): boolean =>
  state.last !== null && haveChanged(state.last.inputs, projectOf(state));

export const isRunStale = (state: StudioState): boolean =>
  state.run !== null && haveChanged(state.run.inputs, projectOf(state));

export const windowTitle = (state: StudioState): string =>
  `${isUnsaved(state) ? '• ' : ''}${projectOf(state).name} – Muster`;
