import { inclineOf } from '../../drill/ground/incline.ts';
import { DOOR_FLOW } from '../../drill/presets.ts';
import { markup, type Markup, type Part } from '../../markup/markup.ts';
import {
  BEHAVIOUR_DEFAULTS,
  layersIn,
  REGION_DEFAULTS,
  regionsOf,
  type Region,
} from '../../project/layers.ts';
import { DEFAULT_RESPONSE, ROLES } from '../../project/scenario.ts';
import { markOf } from '../figures/plan.ts';
import { block, facts, table, tag } from '../parts.ts';
import { changedParameters, type Report } from '../report.ts';
import { distribution, figure, minutes, people, percent, seconds, settings, titleOf } from '../words.ts';
import { peopleTables, placeTitle, shares } from './people.ts';

const PRESET_MEANINGS = {
  measured:
    'Fitted to laboratory flows of fit, willing people: from 1.7 persons/(m·s) in a narrow passage to 2.5 at a gap in a thin fence.',
  design: 'Keeps openings within IMO’s 1.33 persons/(m·s), at walking speeds of up to 2 m/s.',
};

const REGION_SETTINGS: Record<Region['action'], string[]> = {
  busStop: ['timetable', 'seats', 'boardingSeconds', 'stopSeconds'],
  lift: ['to', 'capacity', 'boardingSeconds', 'rideSeconds'],
  crossing: ['green', 'red', 'offset'],
  counter: ['serviceSeconds', 'desks'],
  trigger: ['gate', 'does', 'after', 'holdSeconds'],
  script: ['script'],
};

const BEHAVIOUR_SETTINGS = {
  wait: ['seconds'],
  turn: ['degrees', 'metres'],
  slow: ['factor'],
  direction: ['bearing'],
};

function eventTable(report: Report): Part {
  let incidents = 0;
  const rows = report.scenario.events
    .toSorted((a, b) => a.at - b.at)
    .flatMap(({ at, close, open, incident }) =>
      [
        close !== undefined && `“${placeTitle(report, close)}” closes.`,
        open !== undefined && `“${placeTitle(report, open)}” opens.`,
        incident &&
          markup`${tag(markOf('incident', incidents++))} ${incident.name || 'An incident'} begins, with a danger zone of ${figure(incident.radius, 2)} m radius and a severity of ${incident.severity ?? 1}.`,
      ].flatMap((what): Part[][] => (what ? [[seconds(at), what]] : [])),
    );
  return (
    table('Events', ['#At', 'What happens'], rows) ??
    block('Events', markup`<p>None: nothing opens or closes by the clock, and there is no incident.</p>`)
  );
}

function responseFacts({ scenario: { events, response = DEFAULT_RESPONSE } }: Report): Part {
  if (!events.some(({ incident }) => incident)) return undefined;
  return block(
    'Response to an incident',
    facts([
      ['Roles', shares(ROLES.map((role) => [role, response.shares[role]]))],
      [
        'Learning of it',
        `It is seen from ${figure(response.sight, 1)} m at severity 1, and word spreads at ${figure(response.alarmSpeed, 1)} m/s.`,
      ],
      [
        'The alarmed',
        `They walk ${figure(response.haste, 2)} times as fast, and ignore ${percent(response.tolerance)} of discomfort.`,
      ],
      ['Responders’ delay', distribution(response.responseDelay, 's')],
    ]),
  );
}

export function assumptions(report: Report): Markup {
  const { scenario, result, scaledTo, site, work } = report;
  const { preset, dailyLife } = scenario;
  const layers = layersIn(work.project.layers, scenario);
  const behaviours = layers.flatMap(({ kind, behaviours: all = [] }) => (kind === 'behaviour' ? all : []));
  return markup`${facts([
    [
      'Head count',
      `${people(result.people.placed)}${scaledTo === undefined ? '' : ', to which the scenario’s own numbers were scaled'}`,
    ],
    [
      'Preset',
      markup`<b>${preset}</b>. ${PRESET_MEANINGS[preset]} A building’s door passes at most ${DOOR_FLOW[preset]} persons/(m·s).`,
    ],
    [
      'Models',
      `The ${scenario.walker} walker and the ${scenario.router} router${scenario.lookAhead ? `, looking ${scenario.lookAhead} m ahead` : ''}`,
    ],
    ['Changed parameters', changedParameters(scenario).join('; ') || undefined],
    ['Time limit', minutes(scenario.limitSeconds)],
    [
      'Daily life',
      dailyLife &&
        `Until the alarm, at ${seconds(dailyLife.until)} at the latest. Errands: ${shares(Object.entries<number>({ entrances: dailyLife.errands.entrances, attractors: dailyLife.errands.attractors, border: dailyLife.errands.border }))}. Indoors: ${distribution(dailyLife.indoorSeconds, 's')}. Away: ${distribution(dailyLife.awaySeconds, 's')}.`,
    ],
  ])}
${peopleTables(report)}${eventTable(report)}${responseFacts(report)}
${table(
  'Stairs and ramps: the share of their level speed that people keep, in plan',
  ['Name', 'Kind', '#Up', '#Down'],
  site.slopes.map((slope) => {
    const { upPace, downPace } = inclineOf(slope);
    return [titleOf(slope), slope.kind, percent(upPace), percent(downPace)];
  }),
)}
${table(
  'Painted actions',
  ['Name', 'Action', 'Settings, in m and s'],
  [
    ...behaviours.map((one) => [
      one.name || one.colour,
      one.action,
      settings({ ...BEHAVIOUR_DEFAULTS, ...one }, BEHAVIOUR_SETTINGS[one.action]),
    ]),
    ...regionsOf(layers).map((one) => [
      titleOf(one),
      one.action,
      settings({ ...REGION_DEFAULTS, ...one }, REGION_SETTINGS[one.action]),
    ]),
  ],
)}`;
}
