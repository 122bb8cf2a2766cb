import { quote, type Finding } from '../field-path.ts';
import type { Project } from '../project.ts';
import type { ScenarioEvent } from '../scenario.ts';
import type { Site } from '../site.ts';
import { crowdFaults } from './crowds.ts';
import { faultsUnder, type Found } from './fault.ts';
import { unknownName } from './names.ts';
import { peopleFaults } from './people.ts';

function* eventFaults(event: ScenarioEvent, site: Site): Generator<Found> {
  const { close, open, incident } = event;
  if (close === undefined && open === undefined && !incident) {
    const remedy = 'Give it "close", "open" or "incident", or remove it.';
    yield [[], { code: 'project.idleEvent', cause: 'has nothing to do', remedy }];
  } else if (close !== undefined && close === open) {
    const cause = `both closes and opens ${quote(close)}`;
    yield [[], { code: 'project.contraryEvent', cause, remedy: 'Make it two events, at different times.' }];
  }
  const items = [...site.gates, ...site.exits, ...site.assemblyAreas];
  for (const key of ['close', 'open'] as const) {
    const name = event[key];
    if (name === undefined) continue;
    const lack = site.countingLines.some(({ id }) => id === name)
      ? 'that is a counting line, which only counts'
      : 'the site has no such gate, exit or assembly area';
    yield* unknownName([key], name, { lack, items });
  }
}

export function* checkScenarios(project: Project): Generator<Finding> {
  for (const [s, { crowds, occupants, events }] of project.scenarios.entries()) {
    for (const [i, crowd] of crowds.entries()) {
      yield* faultsUnder(project, ['scenarios', s, 'crowds', i], crowdFaults(crowd, project));
    }
    yield* faultsUnder(project, ['scenarios', s, 'occupants'], peopleFaults(occupants, project));
    for (const [i, event] of events.entries()) {
      yield* faultsUnder(project, ['scenarios', s, 'events', i], eventFaults(event, project.site));
    }
  }
}
