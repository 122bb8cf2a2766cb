import { scenarioSchema, type Scenario } from '../../shared/project/scenario.ts';
import { projectOf, scenarioOf, sceneOf, siteOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { freeId, subjectWithId, titleOf } from '../store/subjects.ts';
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

export const chooseScenario = ({ store }: Studio, scenarioIndex: number): void =>
  store.setState(({ selection }) => ({
    scenarioIndex,
    selection: selection.filter(({ kind }) => kind !== 'crowd'),
  }));

/** Adds a copy of the chosen scenario, or a blank one if there is none, and chooses it. */
export function addScenario(studio: Studio): void {
  const state = studio.store.getState();
  const { scenarios } = projectOf(state);
  const source = scenarioOf(state);
  const id = freeId(source?.id ?? 'base', (candidate) => scenarios.some((other) => other.id === candidate));
  const added = source
    ? { ...structuredClone(source), id, name: `${titleOf(source)} (copy)` }
    : scenarioSchema.parse({ id });
  edit(studio, 'Add Scenario', (project) => void project.scenarios.push(added));
  chooseScenario(studio, scenarios.length);
  studio.store.setState({ workspace: 'Drill' });
}

export function deleteScenario(studio: Studio): void {
  const { scenarioIndex } = studio.store.getState();
  edit(studio, 'Delete Scenario', (project) => void project.scenarios.splice(scenarioIndex, 1));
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
