// Oğuz's active grid: daily life in a square that follows the camera. It is a preview, and never yields a time.
import { footprintOf } from '../../city/footprint.ts';
import { boundsOf, centreOf, signedArea, totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { rectangle, solid, type Bounds, type Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { Project } from '../../project/project.ts';
import { newDailyLife, type DailyLife, type Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import { briefOf, type Runtime } from '../create.ts';
import { TICKS_PER_SECOND, type Drill } from '../drill.ts';
import { carry } from '../loop/carry.ts';
import type { DrillOptions, DrillResult, HeadCount, PersonState, Snapshot } from '../result.ts';
import { DrillRun } from '../run.ts';
import { setUp, type Staging } from '../set-up.ts';
import { chooseScenario } from '../settings.ts';
import { shift } from './shift.ts';
import { SIDE, squareAround, windowOf } from './window.ts';

/** Persons per m² of open ground, in a scenario without daily life of its own. */
const USUAL_DENSITY = 0.03;

/** The square moves once its best place is this many metres off. */
const SLACK = SIDE / 5;

/** Ticks for which someone who was put elsewhere is not shown, so that no picture has them fly there. */
const UNSEEN = TICKS_PER_SECOND;

/** The square's share of the city's people. */
function dailyLifeIn(square: Bounds, { boundary, buildings }: Site, { dailyLife }: Scenario): DailyLife {
  const whole = Math.abs(signedArea(boundary));
  const open = Math.max(whole / 10, whole - totalArea(buildings.flatMap(footprintOf)));
  const share = totalArea(intersect([solid(boundary)], [solid(rectangle(...square))])) / whole;
  const count = Math.max(1, Math.round(share * (dailyLife?.count ?? USUAL_DENSITY * open)));
  return { ...(dailyLife ?? newDailyLife(0)), count };
}

const offSite = error({
  code: 'drill.offSite',
  subject: 'camera',
  message: 'The camera looks at nothing of the site, so there is nothing to simulate.',
  remedy: 'Move it over the city.',
});

interface Window {
  square: Bounds;
  site: Site;
  staging: Staging;
  run: DrillRun;
}

export class ActiveDrill implements Drill {
  private window!: Window;
  private readonly origin: Point;
  private dailyLife: DailyLife | null = null;
  private unseen = { people: [] as number[], until: 0 };

  private constructor(
    private readonly project: Project,
    private readonly scenario: Scenario,
    private readonly runtime: Runtime,
  ) {
    this.origin = centreOf(boundsOf(project.site.boundary));
  }

  /** `at` is in stored coordinates. */
  static start(project: Project, options: DrillOptions, at: Point, runtime: Runtime): Outcome<ActiveDrill> {
    const scenario = chooseScenario(project, options);
    if (!scenario.ok) return scenario;
    const drill = new ActiveDrill(project, scenario.value, runtime);
    const moved = drill.moveTo(squareAround(at, project.site));
    return moved.ok ? succeed(drill) : moved;
  }

  get ticks(): number {
    return this.window.run.ticks;
  }

  get seconds(): number {
    return this.window.run.seconds;
  }

  get finished(): boolean {
    return this.window.run.finished;
  }

  /** Where the square cannot go, as over the sea, it stays. */
  follow(at: Point): void {
    const square = squareAround(at, this.project.site);
    const off = Math.max(...[0, 1].map((axis) => Math.abs(square[axis] - this.window.square[axis])));
    if (off > SLACK) this.moveTo(square);
  }

  step(): void {
    this.window.run.step();
  }

  headCount(): HeadCount {
    return this.window.run.headCount();
  }

  snapshot(): Snapshot {
    const snapshot = this.window.run.snapshot();
    const positions = snapshot.positions.map(
      (value, i) => value + snapshot.origin[i & 1] - this.origin[i & 1],
    );
    if (this.ticks < this.unseen.until)
      for (const person of this.unseen.people) positions.fill(NaN, 2 * person, 2 * person + 2);
    // The square's exits are not the site's.
    return { ...snapshot, origin: this.origin, positions, targets: undefined, exits: {} };
  }

  person(id: number): PersonState | null {
    return this.window.run.person(id);
  }

  forEachPerson(visit: (id: number, x: number, y: number) => void): void {
    this.window.run.forEachPerson(visit);
  }

  passages(): [] {
    return [];
  }

  samples(): [] {
    return [];
  }

  repaint(): Problem[] {
    const message = 'The active grid does not take up new paint.';
    return [
      error({ code: 'drill.noRepaint', subject: 'layers', message, remedy: 'Start the preview again.' }),
    ];
  }

  result(): DrillResult {
    const result = this.window.run.result();
    const problems = result.problems.filter(({ severity }) => severity === 'error');
    return {
      ...result,
      status: 'stopped',
      clearanceSeconds: null,
      preview: true,
      incidents: undefined,
      problems,
    };
  }

  dispose(): void {
    this.window.run.dispose();
  }

  private moveTo(square: Bounds): Outcome<null> {
    const before: Window | undefined = this.window;
    this.dailyLife ??= dailyLifeIn(square, this.project.site, this.scenario);
    const project = windowOf(this.project, this.scenario, this.dailyLife, square);
    if (!project) return fail([offSite]);
    const brief = briefOf(project, project.scenarios[0], {}, this.runtime);
    if (!brief.ok) return brief;
    const carried = before && carry(before.staging.simulation);
    const shifted = carried?.minds && shift({ ...carried, minds: carried.minds }, before.site, project.site);
    const staging = shifted
      ? setUp(brief.value, undefined, { groups: before.staging.groups, carried: shifted.carried })
      : setUp(brief.value, this.runtime.onProgress);
    if (!staging.ok) return staging;
    before?.run.dispose();
    const details = { project, until: undefined, problems: [], clock: (): number => 0, setupSeconds: 0 };
    this.window = {
      square,
      site: project.site,
      staging: staging.value,
      run: new DrillRun(brief.value, staging.value, details),
    };
    this.unseen = { people: shifted?.moved ?? [], until: this.ticks + UNSEEN };
    return succeed(null);
  }
}
