import { length } from '../geometry/measure.ts';
import { nextEdge, NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Guide } from '../navigation/router.ts';
import { NO_EXIT, type Terrain } from '../navigation/terrain.ts';
import { FAR_AWAY, type Crowd, type Frame, type Tallies } from './crowd.ts';

/** Decides what each person does next: leave, wait, or walk the way that the router points. */
export class Usher {
  constructor(
    private readonly terrain: Terrain,
    private readonly crowd: Crowd,
    private readonly tallies: Tallies,
    private readonly guide: Guide,
  ) {}

  /** Fills in the bearings of `frame`, which holds the positions at `tick`. */
  orient(tick: number, frame: Frame, from: number, to: number): void {
    const { triangle, goal, startTick, wall } = this.crowd;
    const { patch } = this.terrain.mesh;
    const { exitAt } = this.terrain.openings;
    for (let row = from; row < to; row++) {
      const here = triangle[row];
      if (here === NOWHERE) continue;
      const exit = patch[here] > 0 ? exitAt[goal[row]][patch[here]] : NO_EXIT;
      if (exit !== NO_EXIT) {
        Atomics.add(this.tallies.exits, exit, 1);
        triangle[row] = NOWHERE;
        frame.x[row] = FAR_AWAY;
      } else if (tick < startTick[row]) {
        frame.headingX[row] = frame.headingY[row] = 0;
        frame.remaining[row] = Infinity;
      } else {
        this.guide.point(goal[row], here, frame, row);
        if (wall[row] !== NOWHERE) this.turnAlongWall(wall[row], frame, row);
      }
    }
  }

  /** A heading into a wall becomes one along it, so that following a wall costs no speed. */
  private turnAlongWall(edge: number, { headingX, headingY }: Frame, row: number): void {
    const { x, y, corners } = this.terrain.mesh;
    const alongX = x[corners[nextEdge(edge)]] - x[corners[edge]];
    const alongY = y[corners[nextEdge(edge)]] - y[corners[edge]];
    if (alongX * headingY[row] - alongY * headingX[row] >= 0) return;
    const scale = (alongX * headingX[row] + alongY * headingY[row] >= 0 ? 1 : -1) / length(alongX, alongY);
    headingX[row] = scale * alongX;
    headingY[row] = scale * alongY;
  }
}
