// Groups that stay together: whoever is ahead slows down, and whoever is off to one side veers back.
import { length } from '../geometry/measure.ts';
import { allocate, type Memory } from '../kernels/memory.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import { NO_GOAL } from '../navigation/terrain.ts';
import type { Crowd, Frame } from './crowd.ts';

export const ALONE = -1;

/** Per person, by id. Empty if nobody has company. */
export interface Cohesion {
  /** A share of their speed. */
  pace: Float32Array;
  /** The tangent of the angle by which they turn to the left. */
  veer: Float32Array;
}

export const createCohesion = (memory: Memory, people: number): Cohesion => ({
  pace: allocate(memory, Float32Array, people).fill(1),
  veer: allocate(memory, Float32Array, people),
});

/** Metres from the group's centre that need no correction, plus a share for each member. */
const SLACK = 0.2;
const SLACK_PER_MEMBER = 0.1;

/** Nobody stops altogether, or they would block the door that the others are coming through. */
const SLOWEST_PACE = 0.3;

/** Less than the heading itself, so that everybody still advances. */
const MOST_VEER = 0.6;

/** Metres. A group that is torn farther apart has lost sight of each other. */
const LOST = 15;

export class Parties {
  /** Per party: the sums of x and y, and the number of members on their way. */
  private readonly sums: Float64Array;

  /** `partyOf` gives each person's party by its first member's id, or `ALONE`. */
  constructor(
    private readonly crowd: Crowd,
    private readonly cohesion: Cohesion,
    private readonly partyOf: Int32Array,
  ) {
    this.sums = new Float64Array(3 * partyOf.reduce((most, party) => Math.max(most, party + 1), 0));
  }

  update({ x, y, headingX, headingY }: Frame, rows: number): void {
    const { sums, partyOf } = this;
    const { id, goal, triangle } = this.crowd;
    if (sums.length === 0) return;
    sums.fill(0);
    for (let row = 0; row < rows; row++) {
      const at = 3 * partyOf[id[row]];
      if (at < 0 || goal[row] === NO_GOAL || triangle[row] === NOWHERE) continue;
      sums[at] += x[row];
      sums[at + 1] += y[row];
      sums[at + 2]++;
    }
    for (let row = 0; row < rows; row++) {
      const at = 3 * partyOf[id[row]];
      if (at < 0 || goal[row] === NO_GOAL || triangle[row] === NOWHERE) continue;
      const members = sums[at + 2];
      const dx = sums[at] / members - x[row];
      const dy = sums[at + 1] / members - y[row];
      const slack = length(dx, dy) > LOST ? Infinity : SLACK + SLACK_PER_MEMBER * members;
      const lead = Math.max(0, -(dx * headingX[row] + dy * headingY[row]) - slack);
      const left = headingX[row] * dy - headingY[row] * dx;
      this.cohesion.pace[id[row]] = Math.max(SLOWEST_PACE, 1 - lead);
      this.cohesion.veer[id[row]] =
        Math.sign(left) * Math.min(MOST_VEER, Math.max(0, Math.abs(left) - slack));
    }
  }
}
