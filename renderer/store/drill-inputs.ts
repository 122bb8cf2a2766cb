import { profilesOf } from '../../shared/project/profiles.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Scenario } from '../../shared/project/scenario.ts';
import { sameData } from './same-data.ts';
import type { DrillInputs } from './state.ts';

/** Fields that no drill reads. Any other, known or not, is taken to matter. */
const UNREAD = ['name', 'tags', 'attribution', 'roads'];

export function inputsOf({ site, layers, profiles }: Project, scenario: Scenario): DrillInputs {
  const mixed = [...scenario.crowds, scenario.occupants].flatMap(({ mix = [] }) => mix);
  const used = profilesOf(profiles).filter(({ id }) => mixed.some(({ profile }) => profile === id));
  return { site, layers, profiles: used, scenario };
}

/** Judged against the scenario that was run, whichever is chosen now. */
export function isStale(inputs: DrillInputs, project: Project): boolean {
  const scenario = project.scenarios.find(({ id }) => id === inputs.scenario.id);
  return !scenario || !sameData(inputs, inputsOf(project, scenario), UNREAD);
}
