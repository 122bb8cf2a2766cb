import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { length } from '../../geometry/measure.ts';
import { subkey, uniform } from '../../maths/random.ts';
import { nextEdge, NOWHERE, type Mesh } from '../../navigation/mesh/mesh.ts';
import type { Screens } from '../../navigation/sight.ts';
import type { Crowd, Frame } from '../crowd.ts';
import { MOST_NEIGHBOURS, type Neighbours } from '../neighbours.ts';
import type { HeadwayParameters } from './parameters.ts';
import { goSameWay, hasRightOfWay } from './right-of-way.ts';

export interface Walls {
  mesh: Mesh;
  screens: Screens;
}

/** The most that all who should give way can push someone. It is less than the heading, so they advance. */
const MOST_NUDGE = 0.6;

/** What is left of the heading when those in front push back: nobody backs out of a plain queue. */
const LEAST_ONWARD = 0.1;

/** Metres between centres below which two people are wedged. */
const WEDGED = 0.27;

/** The cosine of the angle beyond which someone counts as crossing one's way. */
const CROSSING = 0.1;

/** Bends each person's heading away from other people and from walls. */
export class DirectionChooser {
  constructor(
    private readonly parameters: HeadwayParameters,
    private readonly walls: Walls,
    private readonly crowd: Crowd,
    private readonly neighbours: Neighbours,
  ) {}

  /** Writes the wish into the velocity of `next`. */
  choose(now: Readonly<Frame>, next: Frame, row: number): void {
    const {
      size,
      lane,
      push,
      pushRange,
      elbow,
      elbowRange,
      sidestep,
      sideWidth,
      lookAhead,
      overtake,
      keepRight,
      inertia,
    } = this.parameters;
    const { seen, rows } = this.neighbours;
    const { girth, stalled, freeSpeed, wall } = this.crowd;
    const { x, y } = now;
    const ownX = x[row];
    const ownY = y[row];
    const headingX = now.headingX[row];
    const headingY = now.headingY[row];
    // Someone who stands moves only when jostled.
    const felt = now.remaining[row] === Infinity ? size : size + pushRange;
    let wishX = headingX;
    let wishY = headingY;
    let nudgeX = 0;
    let nudgeY = 0;
    let left = 0;
    let mayRetreat = false;
    let wedged = false;
    for (let i = row * MOST_NEIGHBOURS, end = i + seen[row]; i < end; i++) {
      const other = rows[i];
      const dx = x[other] - ownX;
      const dy = y[other] - ownY;
      const squared = dx * dx + dy * dy;
      const ahead = dx * headingX + dy * headingY;
      const toLeft = headingX * dy - headingY * dx;
      if (squared < elbowRange * elbowRange) {
        // Those in one's own file do not count, so that a single file stays one.
        const beside = toLeft - Math.max(-lane, Math.min(lane, toLeft));
        left -= (elbow * beside * (1 - squared / (elbowRange * elbowRange))) / elbowRange;
        const bulk = girth[row] + girth[other];
        if (squared < (felt + bulk) * (felt + bulk)) {
          const distance = Math.sqrt(squared);
          const closeness = (size + pushRange + bulk - distance) / pushRange;
          const strength = (push * closeness * closeness) / distance;
          wedged ||= distance < WEDGED;
          if (hasRightOfWay(now, row, other)) {
            nudgeX -= strength * dx;
            nudgeY -= strength * dy;
          } else {
            wishX -= strength * dx;
            wishY -= strength * dy;
            mayRetreat ||= distance < WEDGED || !goSameWay(now, row, other);
          }
        }
      }
      if (ahead <= 0 || ahead >= lookAhead || Math.abs(toLeft) >= sideWidth) continue;
      const inTheWay = (1 - Math.abs(toLeft) / sideWidth) * (1 - ahead / lookAhead);
      if (now.headingX[other] * headingX + now.headingY[other] * headingY < CROSSING) {
        left += toLeft + keepRight >= 0 ? -sidestep * inTheWay : sidestep * inTheWay;
      } else if (freeSpeed[other] < freeSpeed[row]) {
        left += (toLeft >= 0 ? -overtake : overtake) * (1 - freeSpeed[other] / freeSpeed[row]) * inTheWay;
      }
    }
    left = Math.max(-1, Math.min(1, left + this.shyFromWalls(now, row)));

    // Someone who has stalled stops minding those who should give way.
    const nudge = stalled[row] > 0 ? 0 : Math.min(1, MOST_NUDGE / length(nudgeX, nudgeY));
    if (stalled[row] % 2 === 1) left = 0;
    wishX += nudge * nudgeX - left * headingY + inertia * now.vx[row];
    wishY += nudge * nudgeY + left * headingX + inertia * now.vy[row];
    const lacking = mayRetreat ? 0 : Math.max(0, LEAST_ONWARD - wishX * headingX - wishY * headingY);
    next.vx[row] = wishX + lacking * headingX;
    next.vy[row] = wishY + lacking * headingY;
    if (stalled[row] > 1) this.fidget(now, next, row, wedged);
    if (wall[row] !== NOWHERE) this.followWall(wall[row], next, row);
  }

  /** The push to the left. */
  private shyFromWalls({ x, y, headingX, headingY }: Readonly<Frame>, row: number): number {
    const { flanks } = this.neighbours;
    const { ends } = this.walls.screens;
    const { shyness, shynessRange } = this.parameters;
    let left = 0;
    for (let i = 2 * row; i < 2 * row + 2 && flanks[i] >= 0; i++) {
      const at = 4 * flanks[i];
      const ax = ends[at] - x[row];
      const ay = ends[at + 1] - y[row];
      const ex = ends[at + 2] - ends[at];
      const ey = ends[at + 3] - ends[at + 1];
      const share = Math.min(1, Math.max(0, -(ax * ex + ay * ey) / (ex * ex + ey * ey)));
      const dx = ax + share * ex;
      const dy = ay + share * ey;
      const distance = Math.max(WALL_CLEARANCE, length(dx, dy));
      const closeness = 1 - (distance - WALL_CLEARANCE) / shynessRange;
      if (closeness > 0) left -= (shyness * closeness * (headingX[row] * dy - headingY[row] * dx)) / distance;
    }
    return left;
  }

  /** Chance undoes what no rule does: half of the time, try a step aside or, if wedged, a step back. */
  private fidget({ headingX, headingY }: Readonly<Frame>, next: Frame, row: number, wedged: boolean): void {
    const key = subkey(this.crowd.id[row], this.crowd.stalled[row]);
    if (uniform(key, 0) < 0.5) return;
    const left = 2 * uniform(key, 1) - 1;
    const onward = wedged ? -2 : 0;
    next.vx[row] += onward * headingX[row] - left * headingY[row];
    next.vy[row] += onward * headingY[row] + left * headingX[row];
  }

  private followWall(edge: number, { vx, vy }: Frame, row: number): void {
    const { x, y, corners } = this.walls.mesh;
    const alongX = x[corners[nextEdge(edge)]] - x[corners[edge]];
    const alongY = y[corners[nextEdge(edge)]] - y[corners[edge]];
    if (alongX * vy[row] - alongY * vx[row] >= 0) return;
    const share = (alongX * vx[row] + alongY * vy[row]) / (alongX * alongX + alongY * alongY);
    vx[row] = share * alongX;
    vy[row] = share * alongY;
  }
}
