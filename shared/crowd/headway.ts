// The collision-free speed model (Tordeux et al. 2016), with sidestepping and a right of way.
import { length } from '../geometry/measure.ts';
import { uniform } from '../maths/random.ts';
import { nextEdge, NOWHERE, type Mesh } from '../navigation/mesh/mesh.ts';
import { SIGHT } from './cells.ts';
import type { Crowd, Frame } from './crowd.ts';
import { MOST_NEIGHBOURS, type Neighbours } from './neighbours.ts';
import type { Walker } from './walker.ts';

export const MEASURED = {
  size: 0.3,
  timeGap: 0.96,
  lane: 0.2,
  push: 4,
  pushRange: 0.3,
  yielding: 0.3,
  sidestep: 1,
  sideWidth: 0.5,
  overtake: 0.3,
  keepRight: 0.1,
  creep: 0.25,
  oncomingGap: 1,
  laneSlope: 0,
  inertia: 0,
  relief: 0,
  nudge: 0.6,
  arc: 1,
  laneSpeed: 0,
  elbow: 0,
  elbowRange: 1,
};

export type HeadwayParameters = typeof MEASURED;

export class HeadwayWalker implements Walker {
  constructor(
    private readonly parameters: HeadwayParameters,
    private readonly mesh: Mesh,
    private readonly crowd: Crowd,
    private readonly neighbours: Neighbours,
  ) {}

  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void {
    const { freeSpeed, pace, wall, stalled } = this.crowd;
    const { seen } = this.neighbours;
    for (let row = from; row < to; row++) {
      if (seen[row] === 0 && stalled[row] === 0) {
        next.vx[row] = now.headingX[row] * freeSpeed[row] * pace[row];
        next.vy[row] = now.headingY[row] * freeSpeed[row] * pace[row];
        continue;
      }
      this.chooseDirection(now, next, row);
      if (wall[row] !== NOWHERE) this.followWall(wall[row], next, row);
      this.chooseSpeed(now, next, row);
    }
  }

  private chooseDirection(now: Readonly<Frame>, next: Frame, row: number): void {
    const {
      size,
      push,
      pushRange,
      yielding,
      sideWidth,
      sidestep,
      overtake,
      keepRight,
      inertia,
      elbow,
      elbowRange,
    } = this.parameters;
    const { seen, rows } = this.neighbours;
    const { x, y, remaining } = now;
    const { girth, stalled } = this.crowd;
    const ownX = x[row];
    const ownY = y[row];
    const headingX = now.headingX[row];
    const headingY = now.headingY[row];
    const standing = remaining[row] === Infinity;
    const reach = size + pushRange;
    let wishX = headingX;
    let wishY = headingY;
    let nudgeX = 0;
    let nudgeY = 0;
    let aside = 0;
    for (let i = row * MOST_NEIGHBOURS, end = i + seen[row]; i < end; i++) {
      const other = rows[i];
      const dx = x[other] - ownX;
      const dy = y[other] - ownY;
      const squared = dx * dx + dy * dy;
      const bulk = girth[row] + girth[other];
      const felt = (standing ? size : reach) + bulk;
      if (squared < felt * felt) {
        const distance = Math.sqrt(squared);
        const closeness = (reach + bulk - distance) / pushRange;
        const strength = (push * closeness * closeness) / distance;
        if (hasRightOfWay(now, row, other)) {
          nudgeX -= yielding * strength * dx;
          nudgeY -= yielding * strength * dy;
        } else {
          wishX -= strength * dx;
          wishY -= strength * dy;
        }
      }
      const left = headingX * dy - headingY * dx;
      const ahead = dx * headingX + dy * headingY;
      if (squared < elbowRange * elbowRange)
        aside -= (elbow * left * (1 - squared / (elbowRange * elbowRange))) / elbowRange;
      if (ahead <= 0 || Math.abs(left) >= sideWidth || ahead >= SIGHT) continue;
      const opposed = now.headingX[other] * headingX + now.headingY[other] * headingY < 0.1;
      const slower =
        1 -
        (now.vx[other] * headingX + now.vy[other] * headingY) /
          (this.crowd.freeSpeed[row] * this.crowd.pace[row]);
      const need = opposed ? sidestep : overtake * Math.max(0, slower);
      const side = left + (opposed ? keepRight : 0) >= 0 ? -1 : 1;
      aside += side * need * (1 - Math.abs(left) / sideWidth) * (1 - ahead / SIGHT);
    }
    let nudge = Math.min(1, this.parameters.nudge / length(nudgeX, nudgeY));
    aside = Math.max(-1, Math.min(1, aside));
    if (stalled[row] > 0) {
      nudge = 0;
      aside = stalled[row] % 2 === 1 ? 0 : 2 * uniform(this.crowd.id[row], stalled[row]) - 1;
    }
    next.vx[row] = wishX + nudge * nudgeX - aside * headingY + inertia * now.vx[row];
    next.vy[row] = wishY + nudge * nudgeY + aside * headingX + inertia * now.vy[row];
  }

  private followWall(edge: number, { vx, vy }: Frame, row: number): void {
    const { x, y, corners } = this.mesh;
    const alongX = x[corners[nextEdge(edge)]] - x[corners[edge]];
    const alongY = y[corners[nextEdge(edge)]] - y[corners[edge]];
    if (alongX * vy[row] - alongY * vx[row] >= 0) return;
    const share = (alongX * vx[row] + alongY * vy[row]) / (alongX * alongX + alongY * alongY);
    vx[row] = share * alongX;
    vy[row] = share * alongY;
  }

  private chooseSpeed(now: Readonly<Frame>, next: Frame, row: number): void {
    const { size, timeGap, lane, creep, oncomingGap, laneSlope, relief } = this.parameters;
    const { seen, rows } = this.neighbours;
    const { x, y } = now;
    const urge = length(next.vx[row], next.vy[row]);
    if (urge === 0) return;
    const wayX = next.vx[row] / urge;
    const wayY = next.vy[row] / urge;
    const ownX = x[row];
    const ownY = y[row];
    const { girth } = this.crowd;
    const ownLane = lane - this.parameters.laneSpeed * length(now.vx[row], now.vy[row]);
    let speed = this.crowd.freeSpeed[row] * this.crowd.pace[row] * Math.min(1, urge);
    for (let i = row * MOST_NEIGHBOURS, end = i + seen[row]; i < end; i++) {
      const other = rows[i];
      const dx = x[other] - ownX;
      const dy = y[other] - ownY;
      const ahead = dx * wayX + dy * wayY;
      if (ahead <= 0) continue;
      const theirX = now.headingX[other];
      const theirY = now.headingY[other];
      const agreement = theirX * wayX + theirY * wayY;
      const bulk = girth[row] + girth[other];
      const width = ownLane + bulk - laneSlope * ahead;
      let off = Math.abs(wayX * dy - wayY * dx);
      if (
        (off >= width && agreement > 0.5 && this.crowd.wall[row] !== NOWHERE) ||
        (off >= width && agreement > 0.5 && this.parameters.arc > 0.5)
      ) {
        off = Math.abs((wayX + theirX) * dy - (wayY + theirY) * dx) / Math.sqrt(2 + 2 * agreement);
      }
      if (off >= width) continue;
      let allowed = (length(dx, dy) - size - bulk) / (agreement < -0.5 ? oncomingGap : timeGap);
      allowed += relief * Math.max(0, now.vx[other] * wayX + now.vy[other] * wayY - allowed);
      if (allowed < creep) allowed = hasRightOfWay(now, row, other) ? creep : Math.max(0, allowed);
      speed = Math.min(speed, allowed);
    }
    next.vx[row] = wayX * speed;
    next.vy[row] = wayY * speed;
  }
}

/** Of two who go the same way, the one in front. Of any other two, the one who is nearer their goal. */
function hasRightOfWay(
  { x, y, headingX, headingY, remaining }: Readonly<Frame>,
  row: number,
  other: number,
): boolean {
  if (headingX[row] * headingX[other] + headingY[row] * headingY[other] < 0.8)
    return remaining[row] < remaining[other];
  return (
    (x[other] - x[row]) * (headingX[row] + headingX[other]) +
      (y[other] - y[row]) * (headingY[row] + headingY[other]) <
    0
  );
}
