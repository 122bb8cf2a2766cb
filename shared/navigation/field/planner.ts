import { meanAtCorners, NOWHERE } from '../mesh/mesh.ts';
import type { Planner, Traffic, Whereabouts } from '../router.ts';
import { NO_TARGET, type Terrain } from '../terrain.ts';
import { DensityMeter } from './density.ts';
import { Descent } from './descent.ts';
import type { Field } from './field.ts';
import { isLasting } from './march.ts';

/** Persons/m² up to which a metre costs a metre. */
const FREE_DENSITY = 0.5;

/** What each person/m² beyond that adds. It is more than they slow one: it also spreads streams out. */
const COST_PER_DENSITY = 2;

/** Persons/m² from which the real loss of speed counts, if that costs more. */
const QUEUE_DENSITY = 1.5;

const MOST_COST = 25;

/** Seconds by which costs lag. Without it, people would swing between two doors. */
const MEMORY = 10;

/** Seconds between reviews: the least, and the most when solving is dear for the number of people. */
const INTERVAL = [1, 8];

/** Each person pays for this many settled vertices a second. Counting work, not time, keeps runs repeatable. */
const VERTICES_PER_PERSON = 4;

/** Feeds congestion back into the costs. */
export class FieldPlanner implements Planner {
  private readonly meter: DensityMeter;
  private readonly descent: Descent;
  private lastReview = -Infinity;

  /** `arrivals` are where people may appear later. */
  constructor(
    private readonly terrain: Terrain,
    private readonly field: Field,
    private readonly arrivals: Whereabouts,
  ) {
    this.meter = new DensityMeter(terrain.mesh);
    this.descent = new Descent(terrain, field);
  }

  review(seconds: number, people: Traffic, urgent: boolean): boolean {
    const elapsed = seconds - this.lastReview;
    if (!urgent && elapsed < this.interval(people.count)) return false;
    this.lastReview = seconds;
    this.meter.measure(people);
    const costsChanged = this.blendCosts(elapsed === 0 ? 0 : 1 / (1 + MEMORY / elapsed));
    if (!costsChanged && !urgent) return false;
    for (const wanted of this.field.wanted) wanted.fill(0);
    this.want(people);
    this.want(this.arrivals);
    this.descent.forget();
    return true;
  }

  discard(): void {
    const { work } = this.field;
    for (let goal = 0; goal < work.length; goal++) if (isLasting(this.terrain, goal)) work[goal] = 0;
  }

  covers(goal: number, triangle: number): boolean {
    const { mesh } = this.terrain;
    return this.field.work[goal] > 0 && meanAtCorners(mesh, this.field.potential[goal], triangle) < Infinity;
  }

  targetFrom(goal: number, triangle: number): number {
    return this.covers(goal, triangle) ? this.descent.targetFrom(goal, triangle) : NO_TARGET;
  }

  private interval(people: number): number {
    let work = 0;
    this.field.work.forEach((settled, goal) => (work += isLasting(this.terrain, goal) ? 0 : settled));
    return Math.min(INTERVAL[1], Math.max(INTERVAL[0], work / (VERTICES_PER_PERSON * (people + 2000))));
  }

  private blendCosts(share: number): boolean {
    const { cost } = this.field;
    const { density, loss } = this.meter;
    let changed = false;
    for (let triangle = 0; triangle < cost.length; triangle++) {
      const excess = Math.max(0, density[triangle] - FREE_DENSITY);
      const before = cost[triangle];
      if (excess === 0 && before === 1) continue;
      const usual = 1 / (1 + COST_PER_DENSITY * excess);
      // A queue at a turnstile is far slower than its density tells.
      const queuing = Math.min(1, Math.max(0, density[triangle] - QUEUE_DENSITY));
      const speed =
        queuing === 0 ? usual : Math.min(usual, 1 - (queuing * loss[triangle]) / density[triangle]);
      const blended = 1 / before + share * (speed - 1 / before);
      cost[triangle] = blended > 0.98 ? 1 : 1 / Math.max(1 / MOST_COST, blended);
      changed ||= cost[triangle] !== before;
    }
    return changed;
  }

  private want({ count, triangle, goal }: Whereabouts): void {
    const { corners } = this.terrain.mesh;
    for (let i = 0; i < count; i++) {
      if (triangle[i] === NOWHERE) continue;
      for (let k = 0; k < 3; k++) this.field.wanted[goal[i]][corners[3 * triangle[i] + k]] = 1;
    }
  }
}
