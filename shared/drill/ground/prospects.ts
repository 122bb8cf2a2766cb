import { Connections } from '../../navigation/connections.ts';
import { reachesTarget, type Reach } from '../../navigation/reach.ts';
import type { LineEdge } from '../../navigation/mesh/mesh.ts';
import {
  isBarred,
  linesAreOpen,
  openingsWith,
  type Closures,
  type Openings,
  type Terrain,
} from '../../navigation/terrain.ts';

/** Who could get out, and from where, with these gates and exits closed. */
export class Prospects {
  private readonly openings: Openings;
  private readonly byGoal: Reach[] = [];
  private readonly connections: Connections[] = [];

  constructor(
    private readonly terrain: Terrain,
    closed: Closures,
  ) {
    this.openings = openingsWith(terrain, closed);
  }

  /** Whether someone with this goal can stand there, and has a way on. Only the `desperate` start in danger. */
  canStart(goal: number, triangle: number, desperate = false): boolean {
    return !isBarred(this.terrain, this.openings, goal, triangle, desperate) && this.canReach(goal, triangle);
  }

  canPass(lines: LineEdge[]): boolean {
    return linesAreOpen(this.terrain, this.openings, lines);
  }

  /** As `canReach`, for one person, whose goal may be their own. */
  canArrive(person: number, goal: number, triangle: number): boolean {
    const { goals, ownGoals } = this.terrain;
    if (!goals[goal].own || !ownGoals) return this.canReach(goal, triangle);
    this.connections[goal] ??= new Connections(this.terrain, this.openings, goal);
    return this.connections[goal].leads(triangle, ownGoals.triangle[person]);
  }

  /** Own goals differ from person to person, so they are judged once someone is on the ground. */
  canReach(goal: number, triangle: number): boolean {
    if (this.terrain.goals[goal].own) return true;
    this.byGoal[goal] ??= reachesTarget(this.terrain, this.openings, goal);
    return this.byGoal[goal](triangle);
  }
}
