import { TICKS_PER_SECOND } from '../crowd/crowd.ts';
import { length } from '../geometry/measure.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import { NO_GOAL } from '../navigation/terrain.ts';
import type { Problem } from '../problems/problem.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';
import type { Drill } from './drill.ts';
import type { SiteFrame } from './ground/frame.ts';
import { destinationsOf, tickAt } from './ground/schedule.ts';
import type { Simulation } from './loop/simulation.ts';
import type { LineLog } from './measuring/lines.ts';
import { mishapsOf } from './mishaps.ts';
import type { Group } from './population/groups.ts';
import { timeLimit } from './problems.ts';
import {
  ENGINE_VERSION,
  type AreaSample,
  type DrillResult,
  type DrillStatus,
  type HeadCount,
  type Passage,
  type Snapshot,
} from './result.ts';

export interface RunDetails {
  site: Site;
  scenario: Scenario;
  frame: SiteFrame;
  groups: Group[];
  until: number | undefined;
  /** What setting up had to say. */
  problems: Problem[];
  clock: () => number;
  setupSeconds: number;
}

const sum = (values: Iterable<number>): number => {
  let total = 0;
  for (const value of values) total += value;
  return total;
};

/** A simulation as its callers see it: with ids, stored coordinates and an end. */
export class DrillRun implements Drill {
  private readonly placed: number;
  private status: DrillStatus | null;
  private stepSeconds = 0;
  private rowOf: Int32Array | null = null;

  constructor(
    private readonly simulation: Simulation,
    private readonly details: RunDetails,
  ) {
    this.placed = sum(details.groups.map(({ count }) => count));
    this.status = this.ending();
  }

  get ticks(): number {
    return this.simulation.tick;
  }

  get seconds(): number {
    return this.ticks / TICKS_PER_SECOND;
  }

  get finished(): boolean {
    return this.status !== null;
  }

  step(): void {
    if (this.finished) return;
    const started = this.details.clock();
    this.simulation.step();
    this.status = this.ending();
    this.stepSeconds += this.details.clock() - started;
  }

  /** Counts those inside one by one, so that the sum is a real check. */
  headCount(): HeadCount {
    const { rows, world, arrivals } = this.simulation;
    const { triangle, goal } = world.crowd;
    let inside = arrivals.count;
    for (let row = 0; row < rows; row++) if (triangle[row] !== NOWHERE && goal[row] !== NO_GOAL) inside++;
    const { placed, out, sheltered, trapped } = this;
    if (placed !== out + sheltered + inside + trapped) {
      throw new Error(
        `The head count is off: ${placed} placed, ${out + sheltered} out or sheltered, ${inside} inside, ${trapped} trapped.`,
      );
    }
    return { placed, out, sheltered, inside, trapped, staying: 0 };
  }

  snapshot(): Snapshot {
    const { site, frame: siteFrame } = this.details;
    const { rows, world, frame, closed, shelters, lines } = this.simulation;
    const positions = new Float32Array(2 * this.placed).fill(NaN);
    const speeds = new Uint8Array(this.placed);
    for (let row = 0; row < rows; row++) {
      if (world.crowd.triangle[row] === NOWHERE) continue;
      const id = world.crowd.id[row];
      positions[2 * id] = frame.x[row];
      positions[2 * id + 1] = frame.y[row];
      speeds[id] = Math.min(255, Math.round(50 * length(frame.vx[row], frame.vy[row])));
    }
    const arrived = [...world.tallies.exits, ...shelters.counts];
    return {
      seconds: this.seconds,
      people: this.headCount(),
      origin: siteFrame.origin,
      positions,
      speeds,
      exits: byId(destinationsOf(site), (target) => arrived[target]),
      gates: byId([...site.gates, ...site.countingLines], (line) => lines[line].net),
      closed: [
        ...site.gates.filter((_, gate) => closed.gates.has(gate)),
        ...destinationsOf(site).filter((_, target) => closed.targets.has(target)),
      ].map(({ id }) => id),
    };
  }

  forEachPerson(visit: (id: number, x: number, y: number) => void): void {
    const { rows, world, frame } = this.simulation;
    const [originX, originY] = this.details.frame.origin;
    const rowOf = (this.rowOf ??= new Int32Array(this.placed)).fill(-1);
    for (let row = 0; row < rows; row++)
      if (world.crowd.triangle[row] !== NOWHERE) rowOf[world.crowd.id[row]] = row;
    for (let id = 0; id < this.placed; id++) {
      if (rowOf[id] >= 0) visit(id + 1, originX + frame.x[rowOf[id]], originY + frame.y[rowOf[id]]);
    }
  }

  passages(line: string): Passage[] {
    const { gates, countingLines } = this.details.site;
    const log: LineLog | undefined =
      this.simulation.lines[[...gates, ...countingLines].findIndex(({ id }) => id === line)];
    return log?.passages() ?? [];
  }

  samples(area: string): readonly AreaSample[] {
    return (
      this.simulation.areas.samples[this.details.site.measuringAreas.findIndex(({ id }) => id === area)] ?? []
    );
  }

  result(): DrillResult {
    const { site, scenario, setupSeconds } = this.details;
    const { world, lines, shelters, areas } = this.simulation;
    const status = this.status ?? 'stopped';
    const people = this.headCount();
    return {
      engineVersion: ENGINE_VERSION,
      scenario: scenario.id,
      seed: scenario.seed,
      preset: scenario.preset,
      status,
      clearanceSeconds: status === 'cleared' ? this.seconds : null,
      simulatedSeconds: this.seconds,
      people,
      exits: byId(site.exits, (exit) => ({ count: world.tallies.exits[exit] })),
      gates: byId(site.gates, (gate) => lines[gate].count()),
      assemblyAreas: byId(site.assemblyAreas, (area) => ({ count: shelters.counts[area] })),
      countingLines: byId(site.countingLines, (line) => lines[site.gates.length + line].count()),
      measuringAreas: byId(site.measuringAreas, (area) => areas.figures(area)),
      timing: { setupSeconds, stepSeconds: this.stepSeconds },
      problems: [
        ...this.details.problems,
        ...mishapsOf(this.simulation, site, this.details.groups, this.details.frame),
        ...(status === 'timeLimit' ? [timeLimit(scenario.id, people.inside, scenario.limitSeconds)] : []),
      ],
    };
  }

  dispose(): void {
    this.simulation.dispose();
  }

  private get out(): number {
    return sum(this.simulation.world.tallies.exits);
  }

  private get sheltered(): number {
    return sum(this.simulation.shelters.counts);
  }

  private get trapped(): number {
    return this.simulation.trapped.length + sum(this.simulation.heldBack.map(({ count }) => count));
  }

  private ending(): DrillStatus | null {
    const { scenario, until } = this.details;
    if (this.out + this.sheltered + this.trapped === this.placed)
      return this.trapped > 0 ? 'trapped' : 'cleared';
    if (until !== undefined && until <= scenario.limitSeconds && this.ticks >= tickAt(until))
      return 'stopped';
    return this.ticks >= tickAt(scenario.limitSeconds) ? 'timeLimit' : null;
  }
}

const byId = <T>(items: { id: string }[], valueOf: (number: number) => T): Record<string, T> =>
  Object.fromEntries(items.map(({ id }, number) => [id, valueOf(number)]));
