// Gathers what the director needs, once the people and their places are known.
import { keyOf } from '../../maths/random.ts';
import { DEFAULT_RESPONSE, type DailyLife, type Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import type { Scripts } from '../callbacks/action.ts';
import { hasScripts } from '../callbacks/regions.ts';
import type { Ground } from '../ground/ground.ts';
import { destinationsOf } from '../ground/schedule.ts';
import { coatsOf, type Coat } from '../paint/coats.ts';
import type { GoalBook } from '../population/goals.ts';
import type { Group } from '../population/groups.ts';
import type { Member } from '../population/members.ts';
import { errandsOf, type Errand } from './daily-life/errands.ts';
import { castRoles } from './incidents/casting.ts';
import type { EmergencyPlan } from './incidents/emergency.ts';
import { Acting, createMinds, type Minds } from './minds.ts';
import type { Sights } from './places.ts';
import { waysOf, type Ways } from './ways.ts';

interface Makings {
  site: Site;
  ground: Ground;
  coats: readonly Coat[];
  groups: readonly Group[];
  members: readonly Member[];
  sights: Sights;
  scripts: Scripts | undefined;
}

export interface Scene extends Makings {
  minds: Minds;
  ways: Ways;
  emergency: EmergencyPlan;
  dailyLife: { plan: DailyLife; errands: Errand[] } | null;
  key: number;
}

export const needsDirector = ({ dailyLife, events }: Scenario, coats: readonly Coat[]): boolean =>
  dailyLife !== undefined ||
  events.some(({ incident }) => incident) ||
  coatsOf(coats, 'speed', 'behaviour', 'callback').length > 0;

function freshMinds({ groups, members }: Makings): Minds {
  const minds = createMinds(members.length);
  for (const { strolls, firstPerson, count } of groups) {
    if (strolls) minds.acting.fill(Acting.dailyLife, firstPerson, firstPerson + count);
  }
  return minds;
}

/** Adds the goals of every way that people may be sent to `book`. */
export function sceneOf(scenario: Scenario, makings: Makings, book: GoalBook, minds: Minds | null): Scene {
  const { site, coats, groups, members, sights } = makings;
  const { seed, dailyLife, response = DEFAULT_RESPONSE } = scenario;
  const regionsFor = (...actions: string[]): [string, number][] =>
    sights.regions.flatMap(({ region, place }): [string, number][] =>
      actions.includes(region.action) ? [[region.id, place.zone]] : [],
    );
  const named = hasScripts(coats.map(({ layer }) => layer))
    ? [
        ...destinationsOf(site).map(({ id }, target): [string, number] => [id, target]),
        ...sights.regions.map(({ region, place }): [string, number] => [region.id, place.zone]),
      ]
    : regionsFor('lift');
  const border = [...site.exits.keys(), ...regionsFor('busStop').map(([, zone]) => zone)];
  const roles = castRoles(response, groups, members, keyOf(seed, 'roles'));
  return {
    ...makings,
    minds: minds ?? freshMinds(makings),
    ways: waysOf(book, sights, { groups, members, named: new Map(named) }),
    emergency: { response, hazards: sights.hazards, roles, buildings: site.buildings, groups },
    dailyLife: dailyLife
      ? {
          plan: dailyLife,
          errands: errandsOf(
            dailyLife,
            { ...sights, border, mesh: makings.ground.mesh },
            book,
            keyOf(seed, 'errands'),
          ),
        }
      : null,
    key: keyOf(seed, 'behaviour'),
  };
}
