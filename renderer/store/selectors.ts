import type { Project } from '../../shared/project/project.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import type { Site } from '../../shared/project/site.ts';
import type { Subject } from '../viewport/types.ts';
import { sameFiles, type HeldFiles } from './files.ts';
import { sameData } from './same-data.ts';
import type { FinishedDrill, Sheet, StudioState } from './state.ts';
import { sceneIn, type Scene } from './subjects.ts';

export const projectOf = (state: StudioState): Project => state.history.present;

export const filesOf = (state: StudioState): HeldFiles => state.history.files;

export const siteOf = (state: StudioState): Site => projectOf(state).site;

export const sceneOf = (state: StudioState): Scene => sceneIn(projectOf(state), state.scenarioIndex);

export const scenarioOf = (state: StudioState): Scenario | undefined => sceneOf(state).scenario;

/** Null unless exactly one item is selected. */
export const soleSubject = ({ selection }: StudioState): Subject | null =>
  selection.length === 1 ? selection[0] : null;

export const sheetOf = ({ selection, sheet }: StudioState): Sheet | null =>
  selection.length > 0 ? null : sheet;

export const isUnsaved = (state: StudioState): boolean =>
  !sameData(state.kept, projectOf(state)) || !sameFiles(state.keptFiles, filesOf(state));

/** A template that nobody has changed or saved, such as the district shown on start. */
export const isUntouchedTemplate = (state: StudioState): boolean =>
  state.folder === null && !isUnsaved(state);

/** The chosen scenario's latest. */
export function resultOf(state: StudioState): FinishedDrill | undefined {
  const scenario = scenarioOf(state);
  return scenario && state.results.get(scenario.id);
}

export const isRunningChosen = (state: StudioState): boolean =>
  state.run !== null && state.run.inputs.scenario.id === scenarioOf(state)?.id;

export const windowTitle = (state: StudioState): string =>
  `${isUnsaved(state) ? '• ' : ''}${projectOf(state).name} – Muster`;
