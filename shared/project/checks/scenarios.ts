import { ringContains } from '../../geometry/measure.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import { quote, type Finding } from '../field-path.ts';
import { layersIn } from '../layers.ts';
import type { Project } from '../project.ts';
import type { ScenarioEvent } from '../scenario.ts';
import type { Site } from '../site.ts';
import { behaviourFaults } from './behaviour.ts';
import { crowdFaults } from './crowds.ts';
import { faultsUnder, type Found } from './fault.ts';
import { unknownName } from './names.ts';
import { peopleFaults } from './people.ts';

/** Metres from the boundary. A nearer incident may well be meant. */
const FAR_OFF = 200;

function* eventFaults(event: ScenarioEvent, site: Site): Generator<Found> {
  const { close, open, incident } = event;
  if (close === undefined && open === undefined && !incident) {
    const remedy = 'Give it "close", "open" or "incident", or remove it.';
    yield [[], { code: 'project.idleEvent', cause: 'has nothing to do', remedy }];
  } else if (close !== undefined && close === open) {
    const cause = `both closes and opens ${quote(close)}`;
    yield [[], { code: 'project.contraryEvent', cause, remedy: 'Make it two events, at different times.' }];
  }
  if (
    incident &&
    !ringContains(site.boundary, ...incident.centre) &&
    distanceToRing(site.boundary, incident.centre) > incident.radius + FAR_OFF
  ) {
    const fault = {
      code: 'project.offSite',
      cause: 'lies far outside the site',
      remedy: 'Check its centre.',
    };
    yield [['incident'], { ...fault, severity: 'warning', at: incident.centre }];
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
  for (const [s, scenario] of project.scenarios.entries()) {
    const { crowds, occupants, events } = scenario;
    yield* faultsUnder(project, ['scenarios', s], behaviourFaults(scenario, project));
    // A bus stop on a layer that is left out is no way out.
    const acting = { ...project, layers: layersIn(project.layers, scenario) };
    for (const [i, crowd] of crowds.entries()) {
      yield* faultsUnder(project, ['scenarios', s, 'crowds', i], crowdFaults(crowd, acting));
    }
    yield* faultsUnder(project, ['scenarios', s, 'occupants'], peopleFaults(occupants, acting));
    for (const [i, event] of events.entries()) {
      yield* faultsUnder(project, ['scenarios', s, 'events', i], eventFaults(event, project.site));
    }
  }
}
