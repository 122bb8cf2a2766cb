// What is found out about a site before anybody is put on it: its ground, who lives there, and where they may go.
import { reachesTarget } from '../navigation/reach.ts';
import {
  openingsWith,
  NOTHING_CLOSED,
  type Goal,
  type Going,
  type Layout,
  type Terrain,
} from '../navigation/terrain.ts';
import { succeed, type Outcome } from '../problems/problem.ts';
import type { Building, Site } from '../project/site.ts';
import { incidentsOf } from './behaviour/incidents/hazard.ts';
import { markSights, type Sights } from './behaviour/places.ts';
import type { Brief } from './brief.ts';
import { prepareGround, type Ground, type Needs } from './ground/ground.ts';
import { oversightsOf } from './ground/oversights.ts';
import { closuresOf, type Phase } from './ground/schedule.ts';
import { reliefOf } from './paint/relief.ts';
import { paintedSite } from './paint/solids.ts';
import { DoorFinder } from './population/doors.ts';
import { ANY_DESTINATION, GoalBook } from './population/goals.ts';
import { groupsOf, type Group } from './population/groups.ts';
import { wideBodies } from './population/members.ts';
import { DOOR_FLOW } from './presets.ts';

export function groundFor(
  { site, scenario, profiles, coats, models }: Brief,
  phases: Phase[],
  worked: Set<string>,
  earlier: Ground | undefined,
): Outcome<Ground> {
  const painted = paintedSite(site, coats);
  if (!painted.ok) return painted;
  const relief = reliefOf(coats);
  const needs: Needs = {
    closingGates: new Set([
      ...phases.flatMap(({ closed, sealed }) => [...closed.gates, ...sealed.gates]),
      ...closuresOf(site, worked).gates,
    ]),
    waypoints: scenario.crowds.map(({ route }) => route?.waypoints ?? []),
    widths: wideBodies([...scenario.crowds, scenario.occupants], profiles),
    incidents: incidentsOf(scenario),
    roads: scenario.dailyLife !== undefined,
    relief,
    painted: coats.length > 0,
    spacing: (size) => models.router.spacing?.(size, models.routerValues),
  };
  const ground = prepareGround(painted.value, needs, earlier);
  return succeed(ground, [...relief.problems, ...oversightsOf(site, scenario, ground)]);
}

export const layoutOf = ({ mesh, patches, forbidden }: Ground, goals: Goal[], goings?: Going[]): Layout => ({
  mesh,
  patches,
  forbidden,
  goals,
  goings,
});

function openTerrain(ground: Ground, site: Site): Terrain {
  const layout = layoutOf(ground, new GoalBook(site, ground.zones).goals);
  return { ...layout, openings: openingsWith(layout, NOTHING_CLOSED) };
}

export function groupsOn(ground: Ground, { site, city, scenario, coats, people }: Brief): Outcome<Group[]> {
  let finder: DoorFinder | undefined;
  function hasWayOut(building: Building): boolean {
    finder ??= new DoorFinder(city, ground, openTerrain(ground, site), DOOR_FLOW[scenario.preset]);
    return finder.hasWayOut(building);
  }
  return groupsOf(city, scenario, ground, coats, hasWayOut, people);
}

export function sightsOn(ground: Ground, { site, city, scenario, coats }: Brief): Sights {
  const terrain = openTerrain(ground, site);
  const finder = new DoorFinder(city, ground, terrain, DOOR_FLOW[scenario.preset]);
  // Worked out now, as the first question would come after the patches have changed.
  const isOpen = reachesTarget(terrain, terrain.openings, ANY_DESTINATION);
  return markSights(site, scenario, coats, ground, {
    floorAreaOf: (building) => city.floorAreaOf(building),
    doorsOf: (building) => finder.doorsOf(building),
    isOpen,
  });
}
