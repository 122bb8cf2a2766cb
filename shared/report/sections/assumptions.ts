import { sumOf } from '../../analysis/spread.ts';
import { crowdsOf } from '../../drill/population/crowds.ts';
import { DOOR_FLOW } from '../../drill/presets.ts';
import { markup, type Markup, type Part } from '../../markup/markup.ts';
import {
  BEHAVIOUR_DEFAULTS,
  layersIn,
  REGION_DEFAULTS,
  regionsOf,
  type Region,
} from '../../project/layers.ts';
import { profilesOf } from '../../project/profiles.ts';
import { DEFAULT_RESPONSE, ROLES, type CrowdPlan, type OccupantsPlan } from '../../project/scenario.ts';
import { markOf } from '../figures/plan.ts';
import { block, facts, table, tag } from '../parts.ts';
import { changedParameters, type Report } from '../report.ts';
import {
  counted,
  distribution,
  figure,
  minutes,
  people,
  percent,
  seconds,
  settings,
  titleOf,
} from '../words.ts';

const PRESET_MEANINGS = {
  measured: 'Fitted to laboratory flows of fit, willing people: about 1.7 to 2.2 persons/(m·s) at openings.',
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

export function placeTitle({ site, work }: Report, id: string): string {
  const places = [...site.exits, ...site.gates, ...site.assemblyAreas, ...regionsOf(work.project.layers)];
  return titleOf(places.find((place) => place.id === id) ?? { id });
}

function shares(entries: [name: string, share: number][]): string {
  const total = sumOf(entries.map(([, share]) => share));
  return entries
    .flatMap(([name, share]) => (share > 0 ? `${percent(share / total)} ${name}` : []))
    .join(', ');
}

const wayOut = (choice: OccupantsPlan['exitChoice'], titles: string[] | undefined): string =>
  titles?.length === 1
    ? `Only ${titles[0]}`
    : `The ${choice} ${titles ? `of ${titles.join(', ')}` : 'way out'}`;

function peopleTables(report: Report): Part {
  const { scenario, site, work, groups } = report;
  const profiles = profilesOf(work.project.profiles);
  const crowds = crowdsOf(scenario, site, layersIn(work.project.layers, scenario));
  const indoors = groups.filter(({ id }) => !crowds.some((crowd) => crowd.id === id));
  function row(name: Part, count: number, plan: OccupantsPlan, more: Partial<CrowdPlan> = {}): Part[] {
    const { speed, mix, delay, exits, exitChoice, waitsForAlarm, role } = plan;
    const { groupSize, arrival, route, goals } = more;
    const named = (id: string): string => titleOf(profiles.find((profile) => profile.id === id) ?? { id });
    const ways = [
      goals
        ? 'A goal of their own'
        : wayOut(
            exitChoice,
            exits?.map((id) => placeTitle(report, id)),
          ),
      groupSize && `in groups of ${groupSize.min} to ${groupSize.max}`,
      arrival && `arriving from ${seconds(arrival.from)} to ${seconds(arrival.to)}`,
      route && `after ${counted(route.laps, 'round')} of ${counted(route.waypoints.length, 'waypoint')}`,
      waitsForAlarm && 'waiting for the alarm',
      role && `role: ${role}`,
    ];
    const pace = mix
      ? shares(mix.map(({ profile, share }) => [named(profile), share]))
      : distribution(speed, 'm/s');
    return [name, figure(count), pace, distribution(delay, 's'), ways.filter(Boolean).join('; ')];
  }
  const rows = crowds.map((crowd, i) => {
    const count = groups.find(({ id }) => id === crowd.id)?.count ?? 0;
    const life = i === crowds.length - 1 ? scenario.dailyLife : undefined;
    const name = life
      ? 'Daily life'
      : markup`${i < scenario.crowds.length && tag(markOf('crowd', i))} ${titleOf(crowd)}`;
    return row(name, count, { ...crowd, delay: life?.delay ?? crowd.delay }, crowd);
  });
  const { areaPerPerson } = scenario.occupants;
  const filled = `In ${counted(indoors.length, 'building')}${areaPerPerson ? `, at ${figure(areaPerPerson, 2)} m² of floor each unless stated` : ''}`;
  if (indoors.length > 0)
    rows.unshift(row(filled, sumOf(indoors.map(({ count }) => count)), scenario.occupants));
  const mixes = [...crowds, ...(indoors.length > 0 ? [scenario.occupants] : [])].flatMap(
    ({ mix = [] }) => mix,
  );
  return [
    table(
      'People',
      ['Who', '#Number', 'Free walking speed', 'Delay before moving', 'Where they go'],
      rows,
      '± gives the standard deviation. A bell curve is cut at 2.5 of them, unless limits are given.',
    ),
    table(
      'Profiles',
      ['Profile', 'Free walking speed', '#Needs, m', 'Stairs'],
      profiles
        .filter(({ id }) => mixes.some(({ profile }) => profile === id))
        .map((profile) => [
          titleOf(profile),
          distribution(profile.speed, 'm/s'),
          figure(profile.width, 2),
          profile.takesStairs ? 'Yes' : 'No',
        ]),
    ),
  ];
}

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
  'Stairs and ramps',
  ['Name', 'Kind', 'Settings, in m and m/s'],
  site.slopes.map((slope) => [
    titleOf(slope),
    slope.kind,
    settings(slope, ['rise', 'upSpeed', 'downSpeed']) || 'The usual',
  ]),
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
