import { createCells } from '../crowd/cells.ts';
import { createCrowd } from '../crowd/crowd.ts';
import { MEASURED } from '../crowd/headway.ts';
import { createNeighbours } from '../crowd/neighbours.ts';
import { boundsOf, centreOf } from '../geometry/measure.ts';
import { sharedInt32 } from '../maths/memory.ts';
import { createField } from '../navigation/field/field.ts';
import { openingsWith, type Terrain } from '../navigation/terrain.ts';
import { fail, hasErrors, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import { checkProject } from '../project/check.ts';
import type { Project } from '../project/project.ts';
import type { Site } from '../project/site.ts';
import type { Drill } from './drill.ts';
import { goalsOf } from './goals.ts';
import { prepareGround, type Ground } from './ground.ts';
import { DoorFinder } from './population/doors.ts';
import { groupsOf } from './population/groups.ts';
import { Occupants } from './population/occupants.ts';
import { placeCrowds } from './population/place.ts';
import { unusableExit } from './problems.ts';
import type { DrillOptions } from './result.ts';
import { DrillRun } from './run.ts';
import { phasesOf } from './schedule.ts';
import { chooseScenario } from './settings.ts';
import { Simulation } from './simulation.ts';
import { createBoard, type ThreadPool } from './team.ts';
import type { World } from './world.ts';

/** What a host lends to a drill. None of it changes the result. */
export interface Runtime {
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

  const { goals, goalOfCrowd } = goalsOf(site, scenario);
  const grouped = groupsOf(site, scenario, goalOfCrowd, options.people);
  problems.push(...grouped.problems);
  if (!grouped.ok) return fail(problems);
  const groups = grouped.value;

  onProgress?.({ stage: 'Mapping the ground', fraction: 0 });
  const phases = phasesOf(site, scenario);
  const ground = prepareGround(site, new Set(phases.flatMap(({ closed }) => [...closed.gates])));
  const layout = { mesh: ground.mesh, exitCount: site.exits.length, gateCount: site.gates.length, goals };
  const terrain: Terrain = { ...layout, openings: openingsWith(layout, phases[0].closed) };
  problems.push(...unusableExits(site, ground));

  onProgress?.({ stage: 'Placing people', fraction: 0 });
  const placed = placeCrowds(scenario.crowds, groups, ground, terrain, phases[0]);
  problems.push(...placed.problems);
  if (!placed.ok) return fail(problems);
  const finder = new DoorFinder(ground, terrain);
  const occupants = new Occupants(
    site.buildings.flatMap((building, i) => {
      const group = groups[scenario.crowds.length + i];
      return group.count > 0 ? [{ group, doors: finder.doorsOf(building) }] : [];
    }),
  );
  problems.push(...finder.problems);

  const world = createWorld(ground, terrain, placed.value.length + occupants.count);
  const { frame } = ground;
  const setup = { world, size: frame.size, phases, people: placed.value, occupants };
  const simulation = new Simulation(setup, runtime.threads);
  const details = { site, scenario, frame, groups, until: options.until, problems, clock };
  return succeed(new DrillRun(simulation, { ...details, setupSeconds: clock() - started }), problems);
}

const createWorld = ({ screens }: Ground, terrain: Terrain, capacity: number): World => ({
  terrain,
  screens,
  field: createField(terrain),
  crowd: createCrowd(capacity),
  cells: createCells(capacity),
  neighbours: createNeighbours(capacity),
  tallies: { exits: sharedInt32(terrain.exitCount), gates: sharedInt32(terrain.gateCount) },
  walker: MEASURED,
  board: createBoard(),
});

function unusableExits({ exits }: Site, { mesh }: Ground): Problem[] {
  const onGround = new Set(mesh.patchZones.flat());
  return exits.flatMap(({ id, area }, exit) =>
    onGround.has(exit) ? [] : [unusableExit(id, centreOf(boundsOf(area)))],
  );
}
