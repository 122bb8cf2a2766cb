// From a site, a scenario and paint to a simulation at its first tick, or at the tick that it was carried from.
import { OutOfMemory } from '../kernels/memory.ts';
import { houseTerrain } from '../navigation/housing.ts';
import type { Heritage } from '../navigation/router.ts';
import { fail, hasErrors, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import { DEFAULT_RESPONSE } from '../project/scenario.ts';
import { needsDirector, sceneOf } from './behaviour/scene.ts';
import type { Brief } from './brief.ts';
import { beyondMemory, outOfMemory } from './budget.ts';
import { CallbackFailure } from './callbacks/action.ts';
import { workedBy } from './callbacks/regions.ts';
import type { Ground } from './ground/ground.ts';
import { phasesOf } from './ground/schedule.ts';
import type { Carried } from './loop/carried.ts';
import { resettle } from './loop/resettle.ts';
import { Simulation, type Setup } from './loop/simulation.ts';
import type { ThreadPool } from './loop/team.ts';
import { createWorld } from './loop/world.ts';
import { goingsOf } from './paint/goings.ts';
import { Means } from './paint/means.ts';
import { GoalBook } from './population/goals.ts';
import { tooMany, type Group } from './population/groups.ts';
import { membersOf, type Member } from './population/members.ts';
import { needsOtherRouter, ownGoalsOf } from './population/own-goals.ts';
import { populate } from './population/populate.ts';
import { DOOR_FLOW } from './presets.ts';
import { noRoomLeft } from './problems.ts';
import { groundFor, groupsOn, layoutOf, sightsOn } from './survey.ts';
import { walkerDataFor } from './walker-files.ts';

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
  const people = carried ? resettle(carried, members, ground, terrain) : population.value.people;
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
