import { reachesExit } from '../navigation/reach.ts';
import { openingsWith, type Closures, type Openings, type Terrain } from '../navigation/terrain.ts';

/** Who could get out, and from where, with these gates and exits closed. */
export class Prospects {
  private readonly openings: Openings;
  private readonly byGoal: Uint8Array[] = [];

  constructor(
    private readonly terrain: Terrain,
    closed: Closures,
  ) {
    this.openings = openingsWith(terrain, closed);
  }

  canLeave(goal: number, triangle: number): boolean {
    this.byGoal[goal] ??= reachesExit(this.terrain.mesh, this.openings, goal);
    return this.byGoal[goal][triangle] === 1;
  }
}
