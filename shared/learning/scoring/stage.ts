// The engine itself, with measured people put into it. Routing is taken out: each is told their heading.
import { TICK, writeRow } from '../../crowd/crowd.ts';
import type { WalkerModel } from '../../crowd/walker.ts';
import { briefOf } from '../../drill/create.ts';
import { REGROUP_TICKS } from '../../drill/loop/tasks.ts';
import { setUp, type Staging } from '../../drill/set-up.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Router } from '../../navigation/router.ts';
import { NO_GOAL, NO_TARGET } from '../../navigation/terrain.ts';
import { fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { Work } from '../../project/files.ts';
import { scenarioSchema, type Scenario } from '../../project/scenario.ts';
import { bearingOn } from '../steering/route.ts';
import { STEP, type Stride, type Walks } from '../steering/walks.ts';

/** A walker as a scenario sets it up, and the site that the tracks were measured on. */
export interface Candidate {
  work: Work;
  scenario: Scenario;
  /** A script's own, which the scenario may name. */
  walkers?: WalkerModel[];
}

/** Metres. Heads are seen over walls and nearer to them than the engine lets a centre come. */
const REACH = 0.5;

const NEVER = 1e6;

/** Per walk: the heading's two parts, and the metres that remain. */
type Cues = Float32Array;

/** A walker that brings its own router may read that one's state, so it is kept up, and only overruled. */
const cuedRouter = (cues: Cues, own: Router | undefined): Router => ({
  name: 'cued',
  summary: '',
  parameters: {},
  prepare: () => succeed(null),
  planner: () => ({ review: () => false, discard() {}, covers: () => true, targetFrom: () => NO_TARGET }),
  ...own,
  guide: (_terrain, _state, { id }) => ({
    solve() {},
    refine() {},
    point(_goal, _triangle, { headingX, headingY, remaining }, row) {
      headingX[row] = cues[3 * id[row]];
      headingY[row] = cues[3 * id[row] + 1];
      remaining[row] = cues[3 * id[row] + 2];
    },
  }),
});

/** The warnings are about a drill, which this is not. */
const refusal = (problems: Problem[]): Outcome<never> =>
  fail(problems.filter(({ severity }) => severity === 'error'));

export class Stage {
  /** By walk: those who are on the stage, and what brings their place on it back to the measured one. */
  private readonly cast = new Map<number, { stride: Stride; shift: Point }>();
  private steps = 0;

  private constructor(
    private readonly staging: Staging,
    private readonly tracks: Walks,
    private readonly cues: Cues,
  ) {}

  /** Of the scenario, only the walker with its parameters and file counts. Nobody else is there, and no exit. */
  static open({ work, scenario, walkers }: Candidate, tracks: Walks): Outcome<Stage> {
    const { site } = work.project;
    const { id, walker, preset, parameters, walkerFiles, lookAhead } = scenario;
    const everybody = {
      id: 'measured',
      count: tracks.walks.length,
      area: site.boundary,
      arrival: { from: NEVER, to: NEVER },
    };
    const bare = scenarioSchema.parse({
      id,
      walker,
      preset,
      parameters,
      walkerFiles,
      lookAhead,
      crowds: [everybody],
      layers: work.project.layers.filter(({ kind }) => kind === 'collision').map((layer) => layer.id),
    });
    const buildings = site.buildings.map((building) => ({ ...building, occupants: 0 }));
    const gates = site.gates.map((gate) => ({ ...gate, rate: undefined }));
    const project = {
      ...work.project,
      // A counting line cuts the mesh, which would move the scores a little.
      site: {
        ...site,
        buildings,
        gates,
        countingLines: [],
        exits: [],
        assemblyAreas: [],
        measuringAreas: [],
      },
    };
    const brief = briefOf(project, bare, {}, { files: work.files, walkers });
    if (!brief.ok) return refusal(brief.problems);

    const { models } = brief.value;
    const cues = new Float32Array(3 * tracks.walks.length);
    const partyOf = Int32Array.from(tracks.walks, ({ party }) => party);
    const inCompany: WalkerModel = {
      ...models.walker,
      prepare: (people, data) => models.walker.prepare?.(people, data && { ...data, partyOf }),
    };
    const router = cuedRouter(cues, models.walker.router);
    const staging = setUp({ ...brief.value, models: { ...models, walker: inCompany, router } });
    return staging.ok ? succeed(new Stage(staging.value, tracks, cues)) : refusal(staging.problems);
  }

  /** Puts these people where they were seen, at the velocities that they had. Whoever is off the ground is left out. */
  begin(moment: readonly Stride[]): void {
    const { simulation, ground } = this.staging;
    const { crowd } = simulation.world;
    // Rows are sorted only at certain ticks, so people are put down a tick before one, and once more at it.
    while ((simulation.tick + 1) % REGROUP_TICKS !== 0) simulation.step();
    this.cast.clear();
    this.steps = 0;
    const spots = new Map(
      moment.map(({ walk, at }) => [walk, ground.locator.nearest(ground.frame.local(at), REACH)]),
    );
    const put = (row: number, walk: number): void => {
      const [spot, member] = [spots.get(walk), this.cast.get(walk)];
      if (!spot || !member) return;
      const { frame } = simulation;
      const { freeSpeed } = this.tracks.walks[walk];
      writeRow(crowd, frame, row, { ...spot, id: walk, goal: NO_GOAL, startTick: 0, freeSpeed, girth: 0 });
      [frame.vx[row], frame.vy[row]] = member.stride.velocity;
      [frame.headingX[row], frame.headingY[row], frame.remaining[row]] = this.cues.subarray(3 * walk);
    };
    simulation.rows = 0;
    for (const stride of moment) {
      const spot = spots.get(stride.walk);
      if (!spot) continue;
      this.cast.set(stride.walk, { stride, shift: [stride.at[0] - spot.x, stride.at[1] - spot.y] });
      this.cue(stride, stride.at);
      simulation.world.neighbours.count[simulation.rows] = simulation.world.neighbours.seen[simulation.rows] =
        0;
      put(simulation.rows++, stride.walk);
    }
    simulation.step();
    for (let row = 0; row < simulation.rows; row++) put(row, crowd.id[row]);
  }

  /** Lets everybody walk for one more step, and tells where each has got to. */
  advance(visit: (stride: Stride, at: Point) => void): void {
    const { simulation } = this.staging;
    for (let tick = 0; tick < Math.round(STEP / TICK); tick++) simulation.step();
    this.steps++;
    const { frame, rows, world } = simulation;
    for (let row = 0; row < rows; row++) {
      const member = this.cast.get(world.crowd.id[row]);
      if (!member) continue;
      const at: Point = [frame.x[row] + member.shift[0], frame.y[row] + member.shift[1]];
      this.cue(member.stride, at);
      visit(member.stride, at);
    }
  }

  close(): void {
    this.staging.simulation.dispose();
  }

  private cue({ walk, index, bearing }: Stride, at: Point): void {
    const { route } = this.tracks.walks[walk];
    const now = bearing && route && bearingOn(route, index + this.steps, at);
    this.cues.set(now ? [...now.heading, now.remaining] : [0, 0, Infinity], 3 * walk);
  }
}
