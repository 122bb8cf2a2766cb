// The collision-free speed model (Tordeux et al. 2016), with sidestepping and a right of way.
import { length } from '../geometry/measure.ts';
import type { Frame } from './crowd.ts';
import type { Surroundings, Velocity, Walker } from './walker.ts';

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
  patience: 2,
  oncomingGap: 0.5,
  laneSlope: 0,
};

export type HeadwayParameters = typeof MEASURED;

export class HeadwayWalker implements Walker {
  constructor(private readonly parameters: HeadwayParameters) {}

  steer(now: Readonly<Frame>, around: Readonly<Surroundings>, velocity: Velocity): void {
    this.chooseDirection(now, around, velocity);
    const into = Math.min(0, velocity.x * around.wallX + velocity.y * around.wallY);
    const x = velocity.x - into * around.wallX;
    const y = velocity.y - into * around.wallY;
    const urge = length(x, y);
    if (urge < 1e-6) {
      velocity.x = velocity.y = 0;
      return;
    }
    const speed = Math.min(
      around.freeSpeed * Math.min(1, urge),
      this.safeSpeed(now, around, x / urge, y / urge),
    );
    velocity.x = (x / urge) * speed;
    velocity.y = (y / urge) * speed;
  }

  private chooseDirection(now: Readonly<Frame>, around: Readonly<Surroundings>, direction: Velocity): void {
    const p = this.parameters;
    const { row, rows, dx, dy, distance } = around;
    const headingX = now.headingX[row];
    const headingY = now.headingY[row];
    const remaining = now.remaining[row];
    const standing = remaining === Infinity;
    let x = headingX;
    let y = headingY;
    let aside = 0;
    for (let i = 0; i < around.count; i++) {
      const other = rows[i];
      const gap = distance[i];
      const closeness = 1 - (gap - p.size) / p.pushRange;
      if (closeness > 0 && !(standing && gap > p.size + 0.03)) {
        const share = now.remaining[other] <= remaining ? 1 : p.yielding;
        const push = (p.push * share * closeness * closeness * closeness) / gap;
        x -= push * dx[i];
        y -= push * dy[i];
      }
      const ahead = dx[i] * headingX + dy[i] * headingY;
      if (ahead <= 0) continue;
      const left = headingX * dy[i] - headingY * dx[i];
      const inTheWay = 1 - Math.abs(left) / p.sideWidth;
      if (inTheWay <= 0) continue;
      const agreement = now.headingX[other] * headingX + now.headingY[other] * headingY;
      const slower = 1 - (now.vx[other] * headingX + now.vy[other] * headingY) / around.freeSpeed;
      const need = agreement < 0.1 ? p.sidestep : p.overtake * Math.max(0, slower);
      const side = left + (agreement < 0.1 ? p.keepRight : 0) >= 0 ? -1 : 1;
      aside += side * need * inTheWay * Math.max(0, 1 - gap / 2);
    }
    direction.x = x - aside * headingY;
    direction.y = y + aside * headingX;
  }

  private safeSpeed(now: Readonly<Frame>, around: Readonly<Surroundings>, x: number, y: number): number {
    const p = this.parameters;
    const { row, rows, dx, dy, distance } = around;
    let speed = Infinity;
    for (let i = 0; i < around.count; i++) {
      if (dx[i] * x + dy[i] * y <= 0 || Math.abs(x * dy[i] - y * dx[i]) >= p.lane) continue;
      const other = rows[i];
      let allowed = Math.max(0, distance[i] - p.size) / p.timeGap;
      if (now.remaining[row] < now.remaining[other]) allowed = Math.max(allowed, p.creep);
      if (allowed < speed) speed = allowed;
    }
    return speed;
  }
}
