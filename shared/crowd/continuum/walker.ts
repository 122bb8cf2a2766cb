// Walks down the potential at the speed that the crowd just ahead allows, and keeps a minimum distance.
import { length } from '../../geometry/measure.ts';
import type { Field, Flow } from '../../navigation/field/field.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { Tracer } from '../../navigation/tracer.ts';
import type { Frame } from '../crowd.ts';
import { hasRightOfWay } from '../headway/right-of-way.ts';
import { FASTEST, whimOf } from '../impatience.ts';
import { MOST_NEIGHBOURS } from '../neighbours.ts';
import type { Surroundings, Walker } from '../walker.ts';

/** Metres ahead at which the flow is read: beyond one's own share of the density. */
const AHEAD = 0.7;

/** Of an overlap, the share per second by which each of the two moves off. More would make a crowd tremble. */
const PARTING = 5;

/** Metres between centres at which someone who waits gives way. Until then, those who walk go round. */
const TOUCHING = 0.3;

/** The share of one's speed that a flow allows, which runs one's own way at `along` usual speeds. */
const paceIn = (blend: number, along: number, slowest: number): number =>
  1 + blend * (Math.min(1, Math.max(slowest, along)) - 1);

export class ContinuumWalker implements Walker {
  private readonly tracer: Tracer;
  private readonly flow: Flow;

  constructor(
    private readonly around: Surroundings,
    private readonly values: Record<'spacing', number>,
  ) {
    this.tracer = new Tracer(around.terrain);
    this.flow = (around.routes as Required<Field>).flow;
  }

  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void {
    const { crowd, neighbours } = this.around;
    const { x, y, headingX, headingY } = now;
    for (let row = from; row < to; row++) {
      const own = crowd.freeSpeed[row] * crowd.pace[row];
      const speed = own * (neighbours.seen[row] > 0 ? this.paceAhead(now, row) : 1);
      const whim = own * whimOf(crowd, row);
      let vx = speed * headingX[row] - whim * headingY[row];
      let vy = speed * headingY[row] + whim * headingX[row];
      const waits = headingX[row] === 0 && headingY[row] === 0;
      const spacing = waits ? Math.min(TOUCHING, this.values.spacing) : this.values.spacing;
      for (let i = row * MOST_NEIGHBOURS, end = i + neighbours.seen[row]; i < end; i++) {
        const other = neighbours.rows[i];
        const dx = x[row] - x[other];
        const dy = y[row] - y[other];
        const least = spacing + crowd.girth[row] + crowd.girth[other];
        if (dx * dx + dy * dy >= least * least) continue;
        if (crowd.stalled[row] > 0 && hasRightOfWay(now, row, other)) continue;
        const push = PARTING * (least / (length(dx, dy) || least) - 1);
        vx += push * dx;
        vy += push * dy;
      }
      const limit = Math.min(1, Math.min(own, 0.999 * FASTEST) / length(vx, vy));
      next.vx[row] = limit * vx;
      next.vy[row] = limit * vy;
    }
  }

  private paceAhead({ x, y, headingX, headingY }: Readonly<Frame>, row: number): number {
    const { tracer, flow } = this;
    const { triangle, goal } = this.around.crowd;
    if (triangle[row] === NOWHERE) return 1;
    tracer.startAt(x[row], y[row], triangle[row]);
    tracer.go(AHEAD * headingX[row], AHEAD * headingY[row], 0, goal[row]);
    const there = tracer.triangle;
    return paceIn(
      flow.blend[there],
      flow.x[there] * headingX[row] + flow.y[there] * headingY[row],
      flow.slowest,
    );
  }
}
