// Where costs jump or depend on direction, the steepest way down a triangle is not always the cheapest.
import { length } from '../../geometry/measure.ts';
import { nextEdge, NOWHERE, triangleArea } from '../mesh/mesh.ts';
import { PLAIN, type Bearings } from '../router.ts';
import { goingOf, type Terrain } from '../terrain.ts';
import type { Field } from './field.ts';

/** A neighbour that costs less than this share is other ground. */
const CHEAPER = 0.6;

/** How strongly someone who follows the edge of dear ground makes off it. */
const OFF_EDGE = 0.5;

function head(bearings: Bearings, row: number, x: number, y: number): void {
  const size = length(x, y);
  if (!(size > 0.001)) return;
  bearings.headingX[row] = x / size;
  bearings.headingY[row] = y / size;
}

/** What is special about a triangle, as bits beside `PLAIN`. 0 until somebody has stood in it. */
const FALSE_SHORT_CUT = 2;
const VALLEY = 4;
const TILTED = 8;

export class Refiner {
  constructor(
    private readonly terrain: Terrain,
    private readonly field: Field,
  ) {}

  refine(goal: number, triangle: number, bearings: Bearings, row: number, free: boolean): void {
    // Threads that race here write the same.
    const marks = (this.field.marks[goal][triangle] ||= this.marksOf(goal, triangle));
    if (marks === PLAIN || !(bearings.remaining[row] > 0 && bearings.remaining[row] < Infinity)) return;
    if (free && marks & FALSE_SHORT_CUT) this.leaveDearGround(goal, triangle, bearings, row);
    else if (marks & VALLEY) this.followValley(goal, triangle, bearings, row);
    else if (free && marks & TILTED) this.spare(goal, triangle, bearings, row);
  }

  private marksOf(goal: number, triangle: number): number {
    const { across } = this.terrain.mesh;
    const { cost, tilt } = goingOf(this.terrain, goal);
    const cheaper = cost.length > 0 ? CHEAPER * cost[triangle] : 0;
    let marks = PLAIN;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3 && cheaper > 0; edge++) {
      if (across[edge] === NOWHERE || cost[across[edge]] >= cheaper) continue;
      if (this.steepnessOf(goal, triangle) < cheaper) marks |= FALSE_SHORT_CUT;
    }
    if (this.valleyFoot(goal, triangle) !== NOWHERE) marks |= VALLEY;
    if (tilt.length > 0 && (tilt[2 * triangle] !== 0 || tilt[2 * triangle + 1] !== 0)) marks |= TILTED;
    return marks;
  }

  /** A dear triangle whose corners all lie on cheap ground slopes gently, and would pass for a short cut. */
  private leaveDearGround(goal: number, triangle: number, bearings: Bearings, row: number): void {
    const { x, y, corners, across } = this.terrain.mesh;
    const { cost } = goingOf(this.terrain, goal);
    let nearest = 3 * triangle;
    let least = Infinity;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (across[edge] === NOWHERE || cost[across[edge]] >= CHEAPER * cost[triangle]) continue;
      const ex = x[corners[nextEdge(edge)]] - x[corners[edge]];
      const ey = y[corners[nextEdge(edge)]] - y[corners[edge]];
      const gap =
        (ex * (bearings.y[row] - y[corners[edge]]) - ey * (bearings.x[row] - x[corners[edge]])) /
        length(ex, ey);
      if (gap >= least) continue;
      nearest = edge;
      least = gap;
    }
    const a = corners[nearest];
    const b = corners[nextEdge(nearest)];
    const way = this.field.potential[goal][b] <= this.field.potential[goal][a] ? 1 : -1;
    const ex = x[b] - x[a];
    const ey = y[b] - y[a];
    const off = OFF_EDGE + least;
    head(bearings, row, way * ex + off * ey, way * ey - off * ex);
  }

  /** Where two triangles slope towards each other, the way is along their edge. Else people would dither over it. */
  private followValley(goal: number, triangle: number, bearings: Bearings, row: number): void {
    const { x, y } = this.terrain.mesh;
    const foot = this.valleyFoot(goal, triangle);
    head(bearings, row, x[foot] - bearings.x[row], y[foot] - bearings.y[row]);
  }

  /** The lower end of such an edge, or `NOWHERE`. */
  private valleyFoot(goal: number, triangle: number): number {
    const { corners, across } = this.terrain.mesh;
    const potential = this.field.potential[goal];
    let top = 3 * triangle;
    if (potential[corners[top + 1]] > potential[corners[top]]) top++;
    if (potential[corners[3 * triangle + 2]] > potential[corners[top]]) top = 3 * triangle + 2;
    const edge = nextEdge(top);
    if (across[edge] === NOWHERE) return NOWHERE;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const first = 3 * across[edge];
    const beyond = corners[first] + corners[first + 1] + corners[first + 2] - a - b;
    if (!(potential[beyond] > potential[a] && potential[beyond] > potential[b])) return NOWHERE;
    return potential[a] <= potential[b] ? a : b;
  }

  /** Takes out of the heading as much of the dear direction as pays. */
  private spare(goal: number, triangle: number, bearings: Bearings, row: number): void {
    const { tilt } = goingOf(this.terrain, goal);
    const { headingX, headingY } = bearings;
    const tiltX = tilt[2 * triangle];
    const tiltY = tilt[2 * triangle + 1];
    const against = headingX[row] * tiltX + headingY[row] * tiltY;
    if (!(against > 0)) return;
    const share = Math.min(1 / this.steepnessOf(goal, triangle), against / (tiltX * tiltX + tiltY * tiltY));
    head(bearings, row, headingX[row] - share * tiltX, headingY[row] - share * tiltY);
  }

  private steepnessOf(goal: number, triangle: number): number {
    const { x, y, corners } = this.terrain.mesh;
    const potential = this.field.potential[goal];
    const a = corners[3 * triangle];
    const b = corners[3 * triangle + 1];
    const c = corners[3 * triangle + 2];
    const riseB = potential[b] - potential[a];
    const riseC = potential[c] - potential[a];
    const slopeX = riseB * (y[c] - y[a]) - riseC * (y[b] - y[a]);
    const slopeY = riseC * (x[b] - x[a]) - riseB * (x[c] - x[a]);
    return length(slopeX, slopeY) / (2 * triangleArea(this.terrain.mesh, triangle));
  }
}
