import { crowdsOf } from '../../drill/population/crowds.ts';
import { markup, type Part } from '../../markup/markup.ts';
import { sumOf } from '../../maths/numbers.ts';
import { layersIn, regionsOf } from '../../project/layers.ts';
import { profilesOf } from '../../project/profiles.ts';
import type { CrowdPlan, OccupantsPlan } from '../../project/scenario.ts';
import { markOf } from '../figures/plan.ts';
import { table, tag } from '../parts.ts';
import type { Report } from '../report.ts';
import { counted, distribution, figure, percent, seconds, titleOf } from '../words.ts';

export function placeTitle({ site, work }: Report, id: string): string {
  const places = [...site.exits, ...site.gates, ...site.assemblyAreas, ...regionsOf(work.project.layers)];
  return titleOf(places.find((place) => place.id === id) ?? { id });
}

export function shares(entries: [name: string, share: number][]): string {
  const total = sumOf(entries.map(([, share]) => share));
  return entries
    .flatMap(([name, share]) => (share > 0 ? `${percent(share / total)} ${name}` : []))
    .join(', ');
}

const wayOut = (choice: OccupantsPlan['exitChoice'], titles: string[] | undefined): string =>
  titles?.length === 1
    ? `Only ${titles[0]}`
    : `The ${choice} ${titles ? `of ${titles.join(', ')}` : 'way out'}`;

/** Whether everybody walks from the first moment. With an incident or daily life, the alarm takes its own time. */
export function setOffAtOnce({ scenario, site, work, groups, result }: Report): boolean {
  const crowds = crowdsOf(scenario, site, layersIn(work.project.layers, scenario));
  const plans = groups.map(({ id }) => crowds.find((crowd) => crowd.id === id) ?? scenario.occupants);
  return result.alarmSeconds === undefined && plans.length > 0 && plans.every(({ delay }) => delay === 0);
}

export function peopleTables(report: Report): Part {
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
