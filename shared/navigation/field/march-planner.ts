import { meanAtCorners, NOWHERE } from '../mesh/mesh.ts';
import type { Heritage, Planner, Traffic, Whereabouts } from '../router.ts';
import { NO_TARGET, type Terrain } from '../terrain.ts';
import { Descent } from './descent.ts';
import { UNCHANGED, type Field } from './field.ts';
import { inheritRoutes } from './inherit.ts';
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

  adoptDrafts(): void {
    const { drafts, potential, work, marks } = this.field;
    drafts.work.forEach((done, goal) => {
      if (done === UNCHANGED) return;
      potential[goal].set(drafts.potential[goal]);
      marks[goal].fill(0);
      work[goal] = done;
    });
    this.descent.forget();
  }

  discard(): void {
    const { work } = this.field;
    for (let goal = 0; goal < work.length; goal++) if (isLasting(this.terrain, goal)) work[goal] = 0;
  }

  inherit(heritage: Heritage<Field>): void {
    inheritRoutes(this.terrain, this.field, heritage);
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
    return Math.min(most, Math.max(least, this.recurringWork() / (verticesPerPerson * (people + 2000))));
  }

  /** The vertices that the next solve will settle, going by the last. */
  protected recurringWork(): number {
    return this.field.work.reduce(
      (sum, settled, goal) => sum + (isLasting(this.terrain, goal) ? 0 : settled),
      0,
    );
  }

  private want({ count, triangle, goal }: Whereabouts): void {
    const { corners } = this.terrain.mesh;
    const { wanted } = this.field;
    for (let i = 0; i < count; i++) {
      if (triangle[i] === NOWHERE || (i > 0 && triangle[i] === triangle[i - 1] && goal[i] === goal[i - 1]))
        continue;
      const flags = wanted[goal[i]];
      const first = 3 * triangle[i];
      flags[corners[first]] = flags[corners[first + 1]] = flags[corners[first + 2]] = 1;
    }
  }
}
