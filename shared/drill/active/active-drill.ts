// Oğuz's active grid: daily life in a square that follows the camera. It is a preview, and never yields a time.
import { footprintOf } from '../../city/footprint.ts';
import { boundsOf, centreOf, signedArea, totalArea } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { Project } from '../../project/project.ts';
import { newDailyLife, type DailyLife, type Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import { briefOf, type Runtime } from '../create.ts';
import type { Drill } from '../drill.ts';
import type { Coat } from '../paint/coats.ts';
import { paintedSite } from '../paint/solids.ts';
import type { DrillOptions, DrillResult, HeadCount, PersonState, Snapshot } from '../result.ts';
import { DrillRun } from '../run.ts';
import { setUp, type Resuming, type Staging } from '../set-up.ts';
import { chooseScenario } from '../settings.ts';
import { Cast, type Arena } from './cast.ts';
import { Extras, NOBODY } from './extras.ts';
import { withExtras } from './snapshot.ts';
import { StreetMap } from './street-map.ts';
import { SIDE, squareAround, windowOf } from './window.ts';

/** Persons per m² of open ground, in a scenario without daily life of its own. */
const USUAL_DENSITY = 0.03;

/** The square moves once its best place is this many metres off. */
const SLACK = SIDE / 5;

/** The square has people for this many times its share of the city's: some go indoors, and some squares are more open. */
const RESERVE = 2.5;

const MOST_FIGURES = 60_000;

function dailyLifeOf({ boundary, buildings }: Site, { dailyLife }: Scenario): DailyLife {
  const whole = Math.abs(signedArea(boundary));
  const open = Math.max(whole / 10, whole - totalArea(buildings.flatMap(footprintOf)));
  return dailyLife ?? newDailyLife(Math.round(USUAL_DENSITY * open));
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
  coats: Coat[];
  staging: Staging;
  run: DrillRun;
}

/** All that a window is made from. `dailyLife` is the square's. */
interface Makings {
  project: Project;
  scenario: Scenario;
  dailyLife: DailyLife;
  runtime: Runtime;
}

function open(makings: Makings, square: Bounds, resume?: (site: Site) => Resuming): Outcome<Window> {
  const { scenario, dailyLife, runtime } = makings;
  const project = windowOf(makings.project, scenario, dailyLife, square);
  if (!project) return fail([offSite]);
  const brief = briefOf(project, project.scenarios[0], {}, runtime);
  if (!brief.ok) return brief;
  const staging = setUp(brief.value, resume ? undefined : runtime.onProgress, resume?.(project.site));
  if (!staging.ok) return staging;
  const details = { project, until: undefined, problems: [], clock: (): number => 0, setupSeconds: 0 };
  const run = new DrillRun(brief.value, staging.value, details);
  return succeed({ square, site: project.site, coats: brief.value.coats, staging: staging.value, run });
}

/** A person's id is that of the figure which they play. */
export class ActiveDrill implements Drill {
  private readonly origin: Point;
  private readonly map: StreetMap;
  /** Persons per m² of the map's free ground. */
  private readonly density: number;
  private readonly extras: Extras;
  private readonly cast: Cast;

  /** `population` is the whole city's. */
  private constructor(
    private readonly makings: Makings,
    private window: Window,
    population: number,
  ) {
    const { site } = makings.project;
    const { members } = window.staging;
    const painted = paintedSite(site, window.coats);
    const map = (this.map = new StreetMap(painted.ok ? painted.value : site));
    this.origin = centreOf(boundsOf(site.boundary));
    this.density = population / Math.max(1, map.freeAreaIn(map.bounds));
    const figures = Math.max(members.length, Math.min(population, MOST_FIGURES));
    const reach =
      figures < population
        ? Math.sqrt((Math.abs(signedArea(site.boundary)) * figures) / population) / 2
        : Infinity;
    this.extras = new Extras(map, figures, reach, makings.scenario.seed);
    this.cast = new Cast(this.extras, this.arena());
    this.extras.scatter(window.square, (figure) => members[figure % members.length].freeSpeed);
  }

  /** `at` is in stored coordinates. */
  static start(project: Project, options: DrillOptions, at: Point, runtime: Runtime): Outcome<ActiveDrill> {
    const scenario = chooseScenario(project, options);
    if (!scenario.ok) return scenario;
    const whole = dailyLifeOf(project.site, scenario.value);
    const share = Math.min(1, (RESERVE * SIDE * SIDE) / Math.abs(signedArea(project.site.boundary)));
    const dailyLife = { ...whole, count: Math.max(1, Math.round(share * whole.count)) };
    const makings = { project, scenario: scenario.value, dailyLife, runtime };
    const window = open(makings, squareAround(at, project.site));
    return window.ok ? succeed(new ActiveDrill(makings, window.value, whole.count)) : window;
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

  wouldMove(at: Point): boolean {
    const square = squareAround(at, this.makings.project.site);
    return [0, 1].some((axis) => Math.abs(square[axis] - this.window.square[axis]) > SLACK);
  }

  /** Where the square cannot go, as over the sea, it stays. */
  follow(at: Point): void {
    if (!this.wouldMove(at)) return;
    const { site, staging, run } = this.window;
    const moved = open(this.makings, squareAround(at, this.makings.project.site), (next) => ({
      groups: staging.groups,
      carried: this.cast.carriedTo(site, next),
    }));
    if (!moved.ok) return;
    run.dispose();
    this.window = moved.value;
    this.cast.moveTo(this.arena());
  }

  step(): void {
    if (!this.finished) this.cast.step(() => this.window.run.step());
  }

  /** Of the square alone. Whoever has walked in counts as placed. */
  headCount(): HeadCount {
    const count = this.window.run.headCount();
    const more = this.cast.departed - this.cast.spareCount;
    return { ...count, placed: count.placed + more, out: count.out + more };
  }

  snapshot(): Snapshot {
    return {
      ...withExtras(this.window.run.snapshot(), this.extras, this.origin, this.ticks),
      people: this.headCount(),
    };
  }

  /** Null for an extra. */
  person(id: number): PersonState | null {
    const player = this.extras.player[id - 1] ?? NOBODY;
    const state = player === NOBODY ? null : this.window.run.person(player + 1);
    return state && { ...state, id };
  }

  forEachPerson(visit: (id: number, x: number, y: number) => void): void {
    const { count, shownFrom, x, y } = this.extras;
    for (let i = 0; i < count; i++) if (shownFrom[i] <= this.ticks) visit(i + 1, x[i], y[i]);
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
      people: this.headCount(),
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

  private arena(): Arena {
    const { square, staging } = this.window;
    const { simulation, members } = staging;
    if (!simulation.director) throw new Error('Daily life has no director.');
    const usual = Math.min(members.length, Math.round(this.density * this.map.freeAreaIn(square)));
    return { square, simulation, director: simulation.director, usual };
  }
}
