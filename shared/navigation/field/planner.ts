import type { Traffic, Whereabouts } from '../router.ts';
import type { Terrain } from '../terrain.ts';
import { DensityMeter } from './density.ts';
import type { Field } from './field.ts';
import { MarchPlanner } from './march-planner.ts';

/** Metres over which a person's presence is spread. */
const RADIUS = 1.25;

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

/** Each person pays for this many settled vertices a second. */
const VERTICES_PER_PERSON = 4;

/** Settled vertices from which a solve takes milliseconds. */
const WORTH_DRAFTING = 8000;

/** Feeds congestion back into the costs. */
export class FieldPlanner extends MarchPlanner {
  private readonly meter: DensityMeter;
  private lastReview = -Infinity;

  constructor(terrain: Terrain, field: Field, arrivals: Whereabouts) {
    super(terrain, field, arrivals);
    this.meter = new DensityMeter(terrain.mesh, RADIUS, 1);
  }

  wantsDrafts(): boolean {
    return this.recurringWork() >= WORTH_DRAFTING;
  }

  protected costsChange(seconds: number, people: Traffic, urgent: boolean): boolean {
    const elapsed = seconds - this.lastReview;
    if (!urgent && elapsed < this.interval(people.count, INTERVAL, VERTICES_PER_PERSON)) return false;
    this.lastReview = seconds;
    // What walkers lose of their wanted speed.
    this.meter.measure(people, (row) => 1 - people.advance(row) || 0);
    return this.blendCosts(elapsed === 0 ? 0 : 1 / (1 + MEMORY / elapsed));
  }

  private blendCosts(share: number): boolean {
    const { cost } = this.field;
    const {
      density,
      sums: [loss],
    } = this.meter;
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
}
