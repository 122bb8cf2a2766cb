import type { Frame } from '../shared/crowd/crowd.ts';
import { FASTEST } from '../shared/crowd/impatience.ts';
import { MOST_NEIGHBOURS } from '../shared/crowd/neighbours.ts';
import type { WalkerModel } from '../shared/crowd/walker.ts';
import { length } from '../shared/geometry/measure.ts';
import { NOWHERE } from '../shared/navigation/mesh/mesh.ts';
import type { Walker, Walking } from './api.d.ts';

/** Puts a script's walker, which sees one person at a time, behind the engine's interface. */
export const modelOf = (own: Walker): WalkerModel => ({
  name: own.name,
  summary: 'A script’s own.',
  parameters: {},
  walker({ crowd, neighbours, origin }) {
    const walking = (now: Readonly<Frame>, row: number): Walking => ({
      id: crowd.id[row] + 1,
      x: origin[0] + now.x[row],
      y: origin[1] + now.y[row],
      vx: now.vx[row],
      vy: now.vy[row],
      headingX: now.headingX[row],
      headingY: now.headingY[row],
      speed: crowd.freeSpeed[row] * crowd.pace[row],
    });
    const wishOf = (now: Readonly<Frame>, row: number): [number, number] => {
      if (crowd.triangle[row] === NOWHERE) return [now.vx[row], now.vy[row]];
      const rows = neighbours.rows.subarray(
        row * MOST_NEIGHBOURS,
        row * MOST_NEIGHBOURS + neighbours.seen[row],
      );
      const near = Array.from(rows, (other) => walking(now, other));
      const person = walking(now, row);
      const wish = own.steer(
        person,
        near.filter(({ x, y }) => length(x - person.x, y - person.y) < 3),
      );
      if (Number.isFinite(wish?.[0]) && Number.isFinite(wish[1])) return wish;
      throw new TypeError(
        `The walker "${own.name}" must return [vx, vy], two finite numbers. For person ${person.id} it did not.`,
      );
    };
    return {
      steer(now, next, from, to) {
        for (let row = from; row < to; row++) {
          const [vx, vy] = wishOf(now, row);
          const limit = Math.min(1, FASTEST / length(vx, vy));
          next.vx[row] = limit * vx;
          next.vy[row] = limit * vy;
        }
      },
    };
  },
});
