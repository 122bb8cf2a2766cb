// The final step that all walkers share: it keeps people apart and on their side of every wall.
import { Tracer } from '../navigation/tracer.ts';
import type { Terrain } from '../navigation/terrain.ts';
import { length } from '../geometry/measure.ts';
import { TICK } from './crowd.ts';
import type { Surroundings, Velocity } from './walker.ts';

/** Metres. No two centres ever come closer. */
export const LEAST_SPACING = 0.22;

const MOST_SLIDES = 3;

export class Mover {
  /** Holds the end of the last move. */
  readonly tracer: Tracer;

  constructor(terrain: Terrain) {
    this.tracer = new Tracer(terrain);
  }

  move(x: number, y: number, triangle: number, goal: number, around: Surroundings, velocity: Velocity): void {
    const { tracer } = this;
    const { dx, dy, distance } = around;
    let stepX = velocity.x * TICK;
    let stepY = velocity.y * TICK;

    // Each of two people may use half of the room between them, so neither needs to know the other's step.
    const reach = LEAST_SPACING + 2 * length(stepX, stepY);
    let crowded = false;
    for (let i = 0; i < around.count; i++) {
      if (distance[i] >= reach) continue;
      crowded = true;
      const excess = (stepX * dx[i] + stepY * dy[i]) / distance[i] - roomTowards(distance[i]);
      if (excess <= 0) continue;
      stepX -= (excess * dx[i]) / distance[i];
      stepY -= (excess * dy[i]) / distance[i];
    }

    tracer.startAt(x, y, triangle);
    tracer.go(stepX, stepY, MOST_SLIDES, goal);
    if (!crowded) return;

    // Sliding past one person or along a wall can lead into another. Then only a part of the step is taken.
    stepX = tracer.x - x;
    stepY = tracer.y - y;
    let share = 1;
    for (let i = 0; i < around.count; i++) {
      if (distance[i] >= reach) continue;
      const approach = (stepX * dx[i] + stepY * dy[i]) / distance[i];
      const room = roomTowards(distance[i]);
      if (approach > room + 1e-9) share = Math.min(share, room / approach);
    }
    if (share === 1) return;
    tracer.startAt(x, y, triangle);
    tracer.go(share * stepX, share * stepY, 0, goal);
  }
}

const roomTowards = (distance: number): number => Math.max(0, distance - LEAST_SPACING) / 2;
