import { scenarioSchema, type Scenario } from '../../shared/project/scenario.ts';
import { isStale } from '../store/freshness.ts';
import { projectOf, scenarioOf, sceneOf, siteOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { findItem, freeId, sceneIn, subjectWithId, titleOf } from '../store/subjects.ts';
import { recallResult, startDrill } from './drill.ts';
import { edit } from './edit.ts';
import { isClosable } from './references.ts';

const NEW_CROWD_SIZE = 100;

export function editScenario(studio: Studio, label: string, recipe: (scenario: Scenario) => void): void {
  const { scenarioIndex } = studio.store.getState();
  edit(studio, label, ({ scenarios }) => {
    const scenario = scenarios.at(scenarioIndex);
    if (scenario) recipe(scenario);
  });
}

export function chooseScenario(studio: Studio, scenarioIndex: number): void {
  studio.store.setState((state) => {
    // A crowd stays selected in a variant that has it too.
    const scene = sceneIn(projectOf(state), scenarioIndex);
    return {
      scenarioIndex,
      selection: state.selection.filter(({ kind, id }) => kind !== 'crowd' || findItem(scene, kind, id)),
    };
  });
  recallResult(studio);
}

/** Adds a copy of the chosen scenario, or a blank one if there is none, and chooses it. */
export function addScenario(studio: Studio): void {
  const state = studio.store.getState();
  const { scenarios } = projectOf(state);
  const source = scenarioOf(state);
  // A deleted scenario's result waits under its id for an undo.
  const id = freeId(
    source?.id ?? 'base',
    (candidate) => state.results.has(candidate) || scenarios.some((other) => other.id === candidate),
  );
  const added = source
    ? { ...structuredClone(source), id, name: variantName(source, scenarios) }
    : scenarioSchema.parse({ id });
  edit(studio, 'Add Scenario', (project) => void project.scenarios.push(added));
  chooseScenario(studio, scenarios.length);
  studio.store.setState({ workspace: 'Drill' });
}

function variantName(source: Scenario, scenarios: Scenario[]): string {
  const stem = titleOf(source).replace(/ \(variant \d+\)$/, '');
  for (let number = 2; ; number++) {
    const name = `${stem} (variant ${number})`;
    if (!scenarios.some((other) => other.name === name)) return name;
  }
}

export function deleteScenario(studio: Studio): void {
  const { scenarioIndex } = studio.store.getState();
  edit(studio, 'Delete Scenario', (project) => void project.scenarios.splice(scenarioIndex, 1));
  chooseScenario(studio, studio.store.getState().scenarioIndex);
}

/** The scenarios that have no result, or one that is out of date. */
export const awaitingDrill = (state: StudioState): Scenario[] =>
  projectOf(state).scenarios.filter(({ id }) => {
    const finished = state.results.get(id);
    return !finished || isStale(finished.inputs, state);
  });

/** Runs each of those at full speed. One that is stopped or cannot run ends the series. */
export async function runVariants(studio: Studio): Promise<void> {
  const { store } = studio;
  const ids = awaitingDrill(store.getState()).map(({ id }) => id);
  store.setState({ pace: 'max', workspace: 'Results' });
  for (const id of ids) {
    const before = store.getState();
    const index = projectOf(before).scenarios.findIndex((scenario) => scenario.id === id);
    if (index < 0) continue;
    chooseScenario(studio, index);
    await startDrill(studio);
    const after = store.getState();
    if (after.documentKey !== before.documentKey || after.results === before.results) return;
  }
}

/** Adds a crowd spread over all the ground from which an exit can be reached, and selects it. */
export function addCrowd(studio: Studio): void {
  const scene = sceneOf(studio.store.getState());
  const id = freeId('crowd', (candidate) => subjectWithId(scene, candidate) !== null);
  const { crowds } = scenarioSchema.parse({
    id: 'defaults',
    crowds: [{ id, count: NEW_CROWD_SIZE, area: scene.site.boundary, reachableOnly: true }],
  });
  editScenario(studio, 'Add Crowd', (scenario) => void scenario.crowds.push(...crowds));
  studio.store.setState({ workspace: 'Drill', selection: [{ kind: 'crowd', id }] });
}

/** Adds an event that closes what is selected, or else the first gate, a minute after the last event. */
export function addEvent(studio: Studio): void {
  const state = studio.store.getState();
  const { gates, exits, assemblyAreas } = siteOf(state);
  const target = state.selection.findLast(isClosable) ?? [...gates, ...exits, ...assemblyAreas].at(0);
  if (!target) return;
  editScenario(studio, 'Add Event', ({ events, limitSeconds }) => {
    const last = events.reduce((latest, { at }) => Math.max(latest, at), -60);
    events.push({ at: Math.min(last + 60, limitSeconds), close: target.id });
  });
  studio.store.setState({ workspace: 'Drill' });
}
