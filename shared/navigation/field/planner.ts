import { NOWHERE } from '../mesh/mesh.ts';
import type { Planner, Whereabouts } from '../router.ts';
import type { Terrain } from '../terrain.ts';
import { DensityMeter } from './density.ts';
import type { Field } from './field.ts';

/** Persons/m² up to which a metre costs a metre. */
const FREE_DENSITY = 0.6;

/** With it, cost follows the slowing in Weidmann's diagram: about 2 at 2 persons/m², and 8 at 4. */
export const ROUTE = { slowing: 0.6, memory: 4, most: 10 };

/** Seconds between reviews: the least, and the most when solving is dear for the number of people. */
const INTERVAL = [1, 8];

/** Each person pays for this many settled vertices a second. Counting work, not time, keeps runs repeatable. */
const VERTICES_PER_PERSON = 4;

/** Feeds congestion back into the costs. */
export class FieldPlanner implements Planner {
  private readonly meter: DensityMeter;
  private lastReview = -Infinity;

  /** `arrivals` are where people may appear later. */
  constructor(
    private readonly terrain: Terrain,
    private readonly field: Field,
    private readonly arrivals: Whereabouts,
  ) {
    this.meter = new DensityMeter(terrain.mesh);
  }

  review(seconds: number, people: Whereabouts, openingsChanged: boolean): boolean {
    const elapsed = seconds - this.lastReview;
    if (!openingsChanged && elapsed < this.interval(people.count)) return false;
    this.lastReview = seconds;
    this.meter.measure(people);
    // Queues are remembered for a while, or people would swing between two doors.
    const costsChanged = this.blendCosts(1 / (1 + ROUTE.memory / elapsed));
    if (!costsChanged && !openingsChanged) return false;
    for (const wanted of this.field.wanted) wanted.fill(0);
    this.want(people);
    this.want(this.arrivals);
    return true;
  }

  private interval(people: number): number {
    let work = 0;
    for (const settled of this.field.work) work += settled;
    return Math.min(INTERVAL[1], Math.max(INTERVAL[0], work / (VERTICES_PER_PERSON * (people + 2000))));
  }

  private blendCosts(share: number): boolean {
    const { cost } = this.field;
    const { density } = this.meter;
    let changed = false;
    for (let triangle = 0; triangle < cost.length; triangle++) {
      const excess = Math.max(0, density[triangle] - FREE_DENSITY);
      const before = cost[triangle];
      if (excess === 0 && before === 1) continue;
      const blended = before + share * (Math.min(ROUTE.most, 1 + ROUTE.slowing * excess * excess) - before);
      cost[triangle] = blended < 1.02 ? 1 : blended;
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
