import { meanAtCorners, NOWHERE } from '../mesh/mesh.ts';
import type { Planner, Traffic, Whereabouts } from '../router.ts';
import { NO_TARGET, type Terrain } from '../terrain.ts';
import { Descent } from './descent.ts';
import type { Field } from './field.ts';
import { isLasting } from './march.ts';

/** What every planner of marched routes does, whatever it makes of the crowd. */
export abstract class MarchPlanner implements Planner {
  private readonly descent: Descent;

  /** `arrivals` are where people may appear later. */
  constructor(
    protected readonly terrain: Terrain,
    protected readonly field: Field,
    private readonly arrivals: Whereabouts,
  ) {
    this.descent = new Descent(terrain, field);
  }

  review(seconds: number, people: Traffic, urgent: boolean): boolean {
    if (!this.costsChange(seconds, people, urgent) && !urgent) return false;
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

  /** Takes in the crowd. Returns whether the routes should be solved again for it. */
  protected abstract costsChange(seconds: number, people: Traffic, urgent: boolean): boolean;

  /** Seconds until the next solve is paid for. Counting work, not time, keeps runs repeatable. */
  protected interval(people: number, [least, most]: number[], verticesPerPerson: number): number {
    let work = 0;
    this.field.work.forEach((settled, goal) => (work += isLasting(this.terrain, goal) ? 0 : settled));
    return Math.min(most, Math.max(least, work / (verticesPerPerson * (people + 2000))));
  }

  private want({ count, triangle, goal }: Whereabouts): void {
    const { corners } = this.terrain.mesh;
    for (let i = 0; i < count; i++) {
      if (triangle[i] === NOWHERE) continue;
      for (let k = 0; k < 3; k++) this.field.wanted[goal[i]][corners[3 * triangle[i] + k]] = 1;
    }
  }
}
