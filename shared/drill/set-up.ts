// From a site, a scenario and paint to a simulation at its first tick, or at the tick that it was carried from.
import type { City } from '../city/model/city.ts';
import { OutOfMemory } from '../kernels/memory.ts';
import { houseTerrain } from '../navigation/housing.ts';
import { reachesTarget } from '../navigation/reach.ts';
import type { Heritage } from '../navigation/router.ts';
import {
  openingsWith,
  NOTHING_CLOSED,
  type Goal,
  type Going,
  type Layout,
  type Terrain,
} from '../navigation/terrain.ts';
import { fail, hasErrors, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import type { ProjectFiles } from '../project/files.ts';
import type { Profile } from '../project/profiles.ts';
import { DEFAULT_RESPONSE, type Scenario } from '../project/scenario.ts';
import type { Building, Site } from '../project/site.ts';
import { incidentsOf } from './behaviour/incidents/hazard.ts';
import { markSights, type Sights } from './behaviour/places.ts';
import { needsDirector, sceneOf } from './behaviour/scene.ts';
import { beyondMemory, outOfMemory } from './budget.ts';
import { CallbackFailure, type Scripts } from './callbacks/action.ts';
import { workedBy } from './callbacks/regions.ts';
import { prepareGround, type Ground, type Needs } from './ground/ground.ts';
import { oversightsOf } from './ground/oversights.ts';
import { closuresOf, phasesOf, type Phase } from './ground/schedule.ts';
import { resettle, type Carried } from './loop/carry.ts';
import { Simulation, type Setup } from './loop/simulation.ts';
import type { ThreadPool } from './loop/team.ts';
import { createWorld } from './loop/world.ts';
import type { Coat } from './paint/coats.ts';
import type { Models } from './models.ts';
import { displaced } from './paint/displace.ts';
import { goingsOf } from './paint/goings.ts';
import { Means } from './paint/means.ts';
import { reliefOf } from './paint/relief.ts';
import { paintedSite } from './paint/solids.ts';
import { DoorFinder } from './population/doors.ts';
import { ANY_DESTINATION, GoalBook } from './population/goals.ts';
import { groupsOf, tooMany, type Group } from './population/groups.ts';
import { membersOf, wideBodies, type Member } from './population/members.ts';
import { needsOtherRouter, ownGoalsOf } from './population/own-goals.ts';
import { populate } from './population/populate.ts';
import { DOOR_FLOW } from './presets.ts';
import { noRoomLeft } from './problems.ts';
import { walkerDataFor, type WalkerFiles } from './walker-files.ts';

/** All that a drill is made from. */
export interface Brief {
  site: Site;
  /** With every crowd listed. */
  scenario: Scenario;
  models: Models;
  walkerFiles: WalkerFiles;
  profiles: Profile[];
  coats: Coat[];
  files: ProjectFiles;
  city: City;
  people: number | undefined;
  /** The id of what stays closed, whatever events and callbacks say. */
  sealed: string | undefined;
  threads: ThreadPool | undefined;
  memory: number | undefined;
  scripts: Scripts | undefined;
}

export interface Staging {
  simulation: Simulation;
  ground: Ground;
  means: Means;
  groups: Group[];
  members: Member[];
}

/** A drill that goes on under new paint keeps its people. */
export interface Resuming {
  groups: Group[];
  carried: Carried;
  /** If the site is the same: its mesh and routes are then mended where the paint has changed. */
  earlier?: Staging;
}

function groundFor(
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

const layoutOf = ({ mesh, patches, forbidden }: Ground, goals: Goal[], goings?: Going[]): Layout => ({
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

function groupsOn(ground: Ground, { site, city, scenario, coats, people }: Brief): Outcome<Group[]> {
  let finder: DoorFinder | undefined;
  function hasWayOut(building: Building): boolean {
    finder ??= new DoorFinder(city, ground, openTerrain(ground, site), DOOR_FLOW[scenario.preset]);
    return finder.hasWayOut(building);
  }
  return groupsOf(city, scenario, ground, coats, hasWayOut, people);
}

function sightsOn(ground: Ground, { site, city, scenario, coats }: Brief): Sights {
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

function heritageOf({ kin }: Ground, earlier: Staging | undefined): Heritage | undefined {
  if (!kin || !earlier) return undefined;
  const { terrain, routing } = earlier.simulation.world;
  return { terrain, state: routing.state, kin };
}

function started(setup: Setup, threads: ThreadPool | undefined): Outcome<Simulation> {
  const simulation = new Simulation(setup, threads);
  try {
    simulation.start();
    return succeed(simulation);
  } catch (fault) {
    simulation.dispose();
    if (fault instanceof CallbackFailure) return fail([fault.problem]);
    throw fault;
  }
}

export function setUp(brief: Brief, onProgress?: OnProgress, resuming?: Resuming): Outcome<Staging> {
  const { site, scenario, people = 0, memory } = brief;
  const refusals = [...tooMany(scenario, people), ...(resuming ? [] : beyondMemory(site, people, memory))];
  try {
    return refusals.length > 0 ? fail([refusals[0]]) : stage(brief, onProgress, resuming);
  } catch (fault) {
    if (fault instanceof OutOfMemory) return fail([outOfMemory]);
    throw fault;
  }
}

function stage(brief: Brief, onProgress?: OnProgress, resuming?: Resuming): Outcome<Staging> {
  const { site, city, scenario, profiles, coats, scripts } = brief;
  const { models } = brief;
  const carried = resuming?.carried;

  const withGoals = scenario.crowds.find(({ goals }) => goals);
  if (withGoals && !models.router.takesOwnGoals)
    return fail([needsOtherRouter(withGoals.id, models.router.name)]);

  onProgress?.({ stage: 'Mapping the ground', fraction: 0 });
  const worked = workedBy(
    coats.map(({ layer }) => layer),
    site,
  );
  const phases = phasesOf(site, scenario, worked, brief.sealed);
  const mapped = groundFor(brief, phases, worked, resuming?.earlier?.ground);
  if (!mapped.ok) return mapped;
  const ground = mapped.value;
  const grouped = resuming ? succeed(resuming.groups) : groupsOn(ground, brief);
  const problems: Problem[] = [...mapped.problems, ...grouped.problems];
  if (!grouped.ok || hasErrors(problems)) return fail(problems);
  const groups = grouped.value;
  const headCount = groups.reduce((sum, { count }) => sum + count, 0);
  if (!resuming) problems.push(...beyondMemory(site, headCount, brief.memory));
  if (hasErrors(problems)) return fail(problems);

  onProgress?.({ stage: 'Placing people', fraction: 0 });
  const firstPlace = ground.zones.count;
  const sights = needsDirector(scenario, coats) || carried?.minds ? sightsOn(ground, brief) : null;
  const book = new GoalBook(
    site,
    ground.zones,
    new Map(sights?.regions.map(({ region, place }) => [region.id, place.zone])),
  );
  const enrolled = groups.map((group) => ({ group, members: membersOf(group, profiles, book) }));
  const members = enrolled.flatMap((entry) => entry.members);
  const means = new Means(ground, resuming?.earlier?.means);
  const goings = goingsOf(means, coats, {
    dailyLife: scenario.dailyLife !== undefined,
    tolerance: sights?.hazards.length ? (scenario.response ?? DEFAULT_RESPONSE).tolerance : null,
  });
  const makings = sights && { site, ground, coats, groups, members, sights, scripts };
  const scene = makings && sceneOf(scenario, makings, book, carried?.minds ?? null);
  const terrain = houseTerrain(layoutOf(ground, book.goals, goings), phases[0].closed);

  const toCome = enrolled.map((entry) => ({
    ...entry,
    members: entry.members.filter(({ id }) => !carried?.appeared[id]),
  }));
  const population = populate(toCome, city, ground, terrain, phases[0], DOOR_FLOW[scenario.preset]);
  problems.push(...(sights?.problems ?? []), ...population.problems, ...city.faults.slice(0, 1));
  if (!population.ok || city.faults.length > 0) return fail(problems);
  const people = carried
    ? (resettle(carried, members, ground, terrain) ??
      resettle(displaced(carried, ground), members, ground, terrain))
    : population.value.people;
  if (!people) return fail([noRoomLeft]);

  const ownGoals = ownGoalsOf(enrolled, ground, terrain, (itinerary) => book.itineraries[itinerary].last);
  if (!ownGoals.ok) return fail([...problems, ...ownGoals.problems]);
  terrain.ownGoals = ownGoals.value;
  const goalsInUse = [...new Set(book.itineraries.flatMap(({ waypoints, last }) => [...waypoints, last]))];
  const { room, frame, zones } = ground;
  const routes = models.router.prepare(
    { terrain, room, size: frame.size, people: members.length, goalsInUse, dangers: zones.dangers },
    models.routerValues,
  );
  problems.push(...routes.problems);
  if (!routes.ok) return fail(problems);
  const world = createWorld(site, terrain, ground.screens, {
    members,
    itineraries: book.itineraries,
    walking: {
      name: models.walker.name,
      values: models.walkerValues,
      state: models.walker.prepare?.(members.length, walkerDataFor(brief.walkerFiles, members)),
    },
    routing: { name: models.router.name, state: routes.value },
    firstPlace: scene ? firstPlace : undefined,
    carried,
  });
  const partyOf = Int32Array.from(members, ({ party }) => party);
  const { arrivals } = population.value;
  const setup = {
    people,
    arrivals,
    site,
    ground,
    world,
    models,
    phases,
    choices: book.choices,
    partyOf,
    scene,
    carried,
    heritage: heritageOf(ground, resuming?.earlier),
  };
  const simulation = started(setup, brief.threads);
  problems.push(...simulation.problems);
  return simulation.ok
    ? succeed({ simulation: simulation.value, ground, means, groups, members }, problems)
    : fail(problems);
}
