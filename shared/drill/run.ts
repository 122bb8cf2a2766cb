import { TICKS_PER_SECOND } from '../crowd/crowd.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Raster } from '../paint/raster.ts';
import { hasErrors, type Problem } from '../problems/problem.ts';
import { checkProject } from '../project/check.ts';
import { fileKey } from '../project/files.ts';
import { layersIn } from '../project/layers.ts';
import type { Project } from '../project/project.ts';
import { noResponse } from './behaviour/problems.ts';
import type { Brief } from './brief.ts';
import { CallbackFailure } from './callbacks/action.ts';
import type { Drill } from './drill.ts';
import { tickAt } from './ground/schedule.ts';
import { carry } from './loop/carry.ts';
import type { LineLog } from './measuring/lines.ts';
import { keepingUnchanged, readCoats, type Coat } from './paint/coats.ts';
import { timeLimit } from './problems.ts';
import {
  ENGINE_VERSION,
  type AreaSample,
  type DrillResult,
  type DrillStatus,
  type HeadCount,
  type Passage,
  type PersonState,
  type Repaint,
  type Snapshot,
} from './result.ts';
import { setUp, type Staging } from './set-up.ts';
import { behaviourFigures, placeFigures } from './telling/figures.ts';
import { accountedFor, headCountOf } from './telling/head-count.ts';
import { mishapsOf } from './telling/mishaps.ts';
import { stateOf } from './telling/person.ts';
import { keptFor, snapshotOf, type Kept } from './telling/snapshot.ts';

interface RunDetails {
  project: Project;
  until: number | undefined;
  /** What setting up had to say. */
  problems: Problem[];
  clock: () => number;
  setupSeconds: number;
}

/** A simulation as its callers see it: with ids, stored coordinates and an end. */
export class DrillRun implements Drill {
  private status: DrillStatus | null;
  /** Since when all who are meant to leave have left, or are trapped. */
  private emptiedTick: number | null = null;
  private failure: Problem | null = null;
  private preview = false;
  private stepSeconds = 0;
  private rowOf: Int32Array | null = null;
  private kept: Kept | null = null;
  /** By `fileKey`: the latest of each picture. */
  private readonly rasters: Map<string, Raster>;
  private coats: Coat[];

  constructor(
    private readonly brief: Brief,
    private staging: Staging,
    private readonly details: RunDetails,
  ) {
    this.rasters = new Map(brief.coats.map(({ layer, raster }) => [fileKey(layer.file), raster]));
    this.coats = brief.coats;
    this.status = this.ending();
  }

  get ticks(): number {
    return this.staging.simulation.tick;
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
    try {
      this.staging.simulation.step();
      this.status = this.ending();
    } catch (fault) {
      if (!(fault instanceof CallbackFailure)) throw fault;
      [this.failure, this.status] = [fault.problem, 'stopped'];
    }
    this.stepSeconds += this.details.clock() - started;
  }

  headCount(): HeadCount {
    return headCountOf(this.staging.simulation);
  }

  snapshot(): Snapshot {
    return snapshotOf(this.staging, this.brief, (this.kept ??= keptFor(this.staging.members)));
  }

  person(id: number): PersonState | null {
    return this.staging.members[id - 1] ? stateOf(id - 1, this.staging, this.brief.site) : null;
  }

  forEachPerson(visit: (id: number, x: number, y: number) => void): void {
    const { simulation, ground, members } = this.staging;
    const { rows, world, frame } = simulation;
    const [originX, originY] = ground.frame.origin;
    const rowOf = (this.rowOf ??= new Int32Array(members.length)).fill(-1);
    for (let row = 0; row < rows; row++)
      if (world.crowd.triangle[row] !== NOWHERE) rowOf[world.crowd.id[row]] = row;
    for (let id = 0; id < members.length; id++) {
      if (rowOf[id] >= 0) visit(id + 1, originX + frame.x[rowOf[id]], originY + frame.y[rowOf[id]]);
    }
  }

  passages(line: string): Passage[] {
    const { gates, countingLines } = this.brief.site;
    const log: LineLog | undefined =
      this.staging.simulation.lines[[...gates, ...countingLines].findIndex(({ id }) => id === line)];
    return log?.passages() ?? [];
  }

  samples(area: string): readonly AreaSample[] {
    const number = this.brief.site.measuringAreas.findIndex(({ id }) => id === area);
    return this.staging.simulation.areas.samples[number] ?? [];
  }

  repaint({ layers, rasters }: Repaint): Problem[] {
    if (this.finished) return [];
    const { brief, staging } = this;
    for (const { file, raster } of rasters) this.rasters.set(fileKey(file), raster);
    const faults = checkProject({ ...this.details.project, layers });
    if (hasErrors(faults)) return faults;
    const coats = readCoats(layersIn(layers, brief.scenario), brief.files, this.rasters);
    if (!coats.ok) return coats.problems;
    const resuming = { groups: staging.groups, carried: carry(staging.simulation), earlier: staging };
    this.coats = keepingUnchanged(coats.value, this.coats);
    const next = setUp({ ...brief, coats: this.coats }, undefined, resuming);
    if (next.ok) {
      staging.simulation.dispose();
      [this.staging, this.preview] = [next.value, true];
    }
    return next.problems;
  }

  result(): DrillResult {
    const { site, scenario } = this.brief;
    const { simulation } = this.staging;
    const { director } = simulation;
    const status = this.preview ? 'stopped' : (this.status ?? 'stopped');
    const people = this.headCount();
    const walking = this.brief.models.walker.figures?.(simulation.world.walking.state);
    const unanswered = status === 'cleared' && director?.emergency.awaitsResponders();
    return {
      engineVersion: ENGINE_VERSION,
      scenario: scenario.id,
      seed: scenario.seed,
      preset: scenario.preset,
      status,
      clearanceSeconds: status === 'cleared' ? (this.emptiedTick ?? this.ticks) / TICKS_PER_SECOND : null,
      simulatedSeconds: this.seconds,
      people,
      ...placeFigures(simulation, site),
      ...(this.preview && { preview: true }),
      ...(director && behaviourFigures(director)),
      ...(walking && { walking }),
      timing: { setupSeconds: this.details.setupSeconds, stepSeconds: this.stepSeconds },
      problems: [
        ...(this.failure ? [this.failure] : []),
        ...this.details.problems,
        ...mishapsOf(this.staging, site, status !== 'stopped'),
        ...(unanswered ? [noResponse(scenario.limitSeconds)] : []),
        ...(status === 'timeLimit'
          ? [timeLimit(scenario.id, people.inside - people.staying, scenario.limitSeconds)]
          : []),
      ],
    };
  }

  dispose(): void {
    this.staging.simulation.dispose();
  }

  /** Once the site is empty, the drill still waits for the responders to arrive. */
  private ending(): DrillStatus | null {
    const { simulation, members } = this.staging;
    const { limitSeconds } = this.brief.scenario;
    const { until = Infinity } = this.details;
    const { out, sheltered, trapped, staying } = accountedFor(simulation);
    const emptied = out + sheltered + trapped + staying === members.length && !simulation.director?.isCalm;
    this.emptiedTick = emptied ? (this.emptiedTick ?? this.ticks) : null;
    const timeIsUp = this.ticks >= tickAt(Math.min(until, limitSeconds));
    const emergency = emptied && !timeIsUp ? simulation.director?.emergency : undefined;
    if (emergency?.awaitsResponders() || emergency?.awaitsTheTrapped()) return null;
    // The zones' times are taken only now and then.
    emergency?.watchZones();
    if (emptied) return trapped > 0 ? 'trapped' : 'cleared';
    if (!timeIsUp) return null;
    return until <= limitSeconds ? 'stopped' : 'timeLimit';
  }
}
