import { openingsWith, type Terrain } from '../navigation/terrain.ts';
import { fail, hasErrors, succeed, type Outcome } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import { checkProject } from '../project/check.ts';
import type { ProjectFiles } from '../project/files.ts';
import { profilesOf } from '../project/profiles.ts';
import type { Project } from '../project/project.ts';
import type { Drill } from './drill.ts';
import { prepareGround } from './ground/ground.ts';
import { oversightsOf } from './ground/oversights.ts';
import { phasesOf } from './ground/schedule.ts';
import { Simulation } from './loop/simulation.ts';
import type { ThreadPool } from './loop/team.ts';
import { createWorld } from './loop/world.ts';
import { GoalBook } from './population/goals.ts';
import { groupsOf } from './population/groups.ts';
import { membersOf, wideBodies } from './population/members.ts';
import { populate } from './population/populate.ts';
import { PRESETS } from './presets.ts';
import type { DrillOptions } from './result.ts';
import { DrillRun } from './run.ts';
import { chooseScenario } from './settings.ts';

/** What a host lends to a drill. Only `files` bears on the result. */
export interface Runtime {
  files?: ProjectFiles;
  threads?: ThreadPool;
  /** Wall-clock seconds. */
  clock?: () => number;
  onProgress?: OnProgress;
}

/** Sets a drill up at tick 0. Warnings come back here, and again in its result. */
export function createDrill(project: Project, options: DrillOptions, runtime: Runtime = {}): Outcome<Drill> {
  const { clock = (): number => 0, onProgress } = runtime;
  const started = clock();
  const { site } = project;
  const chosen = chooseScenario(project, options);
  const problems = [...checkProject(project), ...chosen.problems];
  if (!chosen.ok || hasErrors(problems)) return fail(problems);
  const scenario = chosen.value;
  const profiles = profilesOf(project.profiles);
  const { walker, doorFlow } = PRESETS[scenario.preset];

  onProgress?.({ stage: 'Mapping the ground', fraction: 0 });
  const phases = phasesOf(site, scenario);
  const ground = prepareGround(site, {
    closingGates: new Set(phases.flatMap(({ closed }) => [...closed.gates])),
    waypoints: scenario.crowds.map(({ route }) => route?.waypoints ?? []),
    widths: wideBodies([...scenario.crowds, scenario.occupants], profiles),
  });
  const groups = groupsOf(site, scenario, ground, options.people);
  problems.push(...oversightsOf(site, scenario, ground), ...groups.problems);
  if (!groups.ok || hasErrors(problems)) return fail(problems);

  onProgress?.({ stage: 'Placing people', fraction: 0 });
  const book = new GoalBook(site, ground.zones);
  const enrolled = groups.value.map((group) => ({ group, members: membersOf(group, profiles, book) }));
  const layout = {
    mesh: ground.mesh,
    patches: ground.patches,
    forbidden: ground.forbidden,
    goals: book.goals,
  };
  const terrain: Terrain = { ...layout, openings: openingsWith(layout, phases[0].closed) };
  const population = populate(enrolled, site, ground, terrain, phases[0], doorFlow);
  problems.push(...population.problems);
  if (!population.ok) return fail(problems);

  const members = enrolled.flatMap((entry) => entry.members);
  const world = createWorld(site, terrain, ground.screens, {
    members,
    itineraries: book.itineraries,
    walker,
  });
  const partyOf = Int32Array.from(members, ({ party }) => party);
  const setup = { ...population.value, site, ground, world, phases, choices: book.choices, partyOf };
  const simulation = new Simulation(setup, runtime.threads);
  const details = {
    site,
    scenario,
    frame: ground.frame,
    groups: groups.value,
    until: options.until,
    problems,
    clock,
  };
  return succeed(new DrillRun(simulation, { ...details, setupSeconds: clock() - started }), problems);
}
