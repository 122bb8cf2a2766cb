// The collision-free speed model (Tordeux et al. 2016): choose a direction, then the speed that keeps a
// time gap to whoever is in the way. docs/engine.md explains what is added to it, and why.
import { length } from '../../geometry/measure.ts';
import type { Crowd, Frame } from '../crowd.ts';
import { MOST_NEIGHBOURS, type Neighbours } from '../neighbours.ts';
import type { Walker } from '../walker.ts';
import { DirectionChooser, type Walls } from './direction.ts';
import type { HeadwayParameters } from './parameters.ts';
import { hasRightOfWay } from './right-of-way.ts';

/** The cosine of the angle beyond which someone comes the other way. */
const ONCOMING = -0.5;

export class HeadwayWalker implements Walker {
  private readonly direction: DirectionChooser;

  constructor(
    private readonly parameters: HeadwayParameters,
    walls: Walls,
    private readonly crowd: Crowd,
    private readonly neighbours: Neighbours,
  ) {
    this.direction = new DirectionChooser(parameters, walls, crowd, neighbours);
  }

  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void {
    const { freeSpeed, pace, stalled } = this.crowd;
    const { seen } = this.neighbours;
    for (let row = from; row < to; row++) {
      if (seen[row] === 0 && stalled[row] === 0) {
        next.vx[row] = now.headingX[row] * freeSpeed[row] * pace[row];
        next.vy[row] = now.headingY[row] * freeSpeed[row] * pace[row];
      } else {
        this.direction.choose(now, next, row);
        this.chooseSpeed(now, next, row);
      }
    }
  }

  /** Scales the wish in `next` to a velocity. A wish shorter than 1 is a slower one. */
  private chooseSpeed(now: Readonly<Frame>, next: Frame, row: number): void {
    const { size, timeGap, lane, passing, creep, squeeze, roomy, crushing } = this.parameters;
    const { seen, rows } = this.neighbours;
    const { girth, freeSpeed, pace } = this.crowd;
    const { x, y, headingX, headingY } = now;
    const urge = length(next.vx[row], next.vy[row]);
    if (urge === 0) return;
    const wayX = next.vx[row] / urge;
    const wayY = next.vy[row] / urge;
    const ownX = x[row];
    const ownY = y[row];
    let speed = freeSpeed[row] * pace[row] * Math.min(1, urge);
    const hemmedIn = this.neighbours.flanks[2 * row + 1] >= 0;
    let crowding = 0;
    for (let i = row * MOST_NEIGHBOURS, end = i + seen[row]; i < end; i++) {
      const other = rows[i];
      const dx = x[other] - ownX;
      const dy = y[other] - ownY;
      if (dx * wayX + dy * wayY <= 0) continue;
      const agreement = headingX[other] * wayX + headingY[other] * wayY;
      if (agreement > ONCOMING) crowding += Math.max(0, 1 - dx * dx - dy * dy);
      const bulk = girth[row] + girth[other];
      const following = Math.max(0, length(dx, dy) - size - bulk) / timeGap;
      if (following >= speed) continue;

      let offLine = Math.abs(wayX * dy - wayY * dx);
      if (hemmedIn && agreement > 0.5) {
        // Where a passage bends, the one ahead lies along the mean of both directions.
        const offArc = (wayX + headingX[other]) * dy - (wayY + headingY[other]) * dx;
        offLine = Math.min(offLine, Math.abs(offArc) / Math.sqrt(2 + 2 * agreement));
      }
      const allowed = following + passing * Math.max(0, offLine - lane - bulk);
      const least = agreement > ONCOMING ? creep : squeeze;
      speed = Math.min(speed, allowed < least && hasRightOfWay(now, row, other) ? least : allowed);
    }
    const crush = Math.max(0, crowding - roomy);
    speed /= 1 + crushing * crush * crush;
    next.vx[row] = wayX * speed;
    next.vy[row] = wayY * speed;
  }
}
