// A scenario's daily life, its response to incidents, and its use of layers.
import { quote } from '../field-path.ts';
import { layersIn, regionsOf } from '../layers.ts';
import type { Project } from '../project.ts';
import { ROLES, type Scenario } from '../scenario.ts';
import { durationFaults } from './distributions.ts';
import type { Found } from './fault.ts';
import { unknownName } from './names.ts';
import { peopleFaults } from './people.ts';

function* dailyLifeFaults({ dailyLife, limitSeconds, events }: Scenario, project: Project): Generator<Found> {
  if (!dailyLife) return;
  for (const [path, fault] of peopleFaults({ ...dailyLife, exits: undefined }, project))
    yield [['dailyLife', ...path], fault];
  for (const key of ['indoorSeconds', 'awaySeconds'] as const)
    yield* durationFaults(['dailyLife', key], dailyLife[key]);
  if (dailyLife.until >= limitSeconds && !events.some(({ incident }) => incident)) {
    const cause = `is ${dailyLife.until} s, so the time limit of ${limitSeconds} s comes before anybody is told to leave`;
    const remedy = 'Raise "limitSeconds", or end daily life sooner.';
    yield [['dailyLife', 'until'], { severity: 'warning', code: 'project.neverAlarmed', cause, remedy }];
  }
}

function* alarmFaults({ crowds, occupants, dailyLife, events, response }: Scenario): Generator<Found> {
  if (response && !ROLES.some((role) => response.shares[role] > 0)) {
    const remedy = 'Give "flee", "shelter", "watch" or "respond" a share.';
    yield [['response', 'shares'], { code: 'project.emptyMix', cause: 'has no share above 0', remedy }];
  }
  yield* durationFaults(['response', 'responseDelay'], response?.responseDelay);
  if (dailyLife || events.some(({ incident }) => incident)) return;
  const fault = {
    code: 'project.neverAlarmed',
    cause: 'is set, but the scenario has no incident and no daily life, so they would wait for ever',
    remedy: 'Add an incident, or remove "waitsForAlarm".',
  };
  for (const [i, crowd] of crowds.entries())
    if (crowd.waitsForAlarm) yield [['crowds', i, 'waitsForAlarm'], fault];
  if (occupants.waitsForAlarm) yield [['occupants', 'waitsForAlarm'], fault];
}

function* layerUseFaults(scenario: Scenario, project: Project): Generator<Found> {
  for (const [i, name] of (scenario.layers ?? []).entries()) {
    yield* unknownName(['layers', i], name, { lack: 'there is no such layer', items: project.layers });
  }
  const acting = layersIn(project.layers, scenario);
  const items = acting.filter(({ kind }) => kind === 'density');
  for (const [i, { layer }] of scenario.crowds.entries()) {
    if (layer === undefined) continue;
    yield* unknownName(['crowds', i, 'layer'], layer, {
      lack: 'no density layer of that name acts in this scenario',
      items,
    });
  }
  const regions = regionsOf(acting);
  for (const { id, action, to } of regions) {
    if (
      action !== 'lift' ||
      !regionsOf(project.layers).some((other) => other.id === to && !regions.includes(other))
    )
      continue;
    const cause = `leaves out the region ${quote(to ?? '')}, to which the lift ${quote(id)} goes`;
    yield [['layers'], { code: 'project.incompleteRegion', cause, remedy: 'Add that region’s layer.' }];
  }
}

export function* behaviourFaults(scenario: Scenario, project: Project): Generator<Found> {
  yield* dailyLifeFaults(scenario, project);
  yield* alarmFaults(scenario);
  yield* layerUseFaults(scenario, project);
}
