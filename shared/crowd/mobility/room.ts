// The collision test that is made at every step.
import { length } from '../../geometry/measure.ts';
import type { Frame } from '../crowd.ts';
import { FASTEST } from '../impatience.ts';
import { MOST_NEIGHBOURS } from '../neighbours.ts';
import type { Surroundings } from '../walker.ts';
import type { MobilityValues } from './parameters.ts';

/** m/s that one may go faster, for each metre by which someone is farther off one's line. */
const PASSING = 4;

/** Metres. In a passage no wider, people keep to a single file. */
const SINGLE_FILE = 0.85;

/** The cosine of the angle within which two people in a passage go the same way. */
const SAME_WAY = 0.3;

export class Room {
  /** Set this unit vector, then `measure`. */
  wayX = 0.5;
  wayY = 0.5;
  /** The most m/s along it that the person wants, and that keep the time gap to everybody. */
  speed = 0.5;

  constructor(
    private readonly values: MobilityValues,
    private readonly around: Surroundings,
  ) {}

  measure(now: Readonly<Frame>, row: number): void {
    const { x, y, headingX, headingY } = now;
    const { size, timeGap, lane } = this.values;
    const { crowd, neighbours } = this.around;
    const { wayX, wayY } = this;
    const inPassage = neighbours.flanks[2 * row + 1] >= 0;
    const inFile = inPassage && this.isNarrow(now, row);
    let speed = Math.min(FASTEST, crowd.freeSpeed[row] * crowd.pace[row]);
    for (let i = row * MOST_NEIGHBOURS, end = i + neighbours.seen[row]; i < end; i++) {
      const other = neighbours.rows[i];
      const dx = x[other] - x[row];
      const dy = y[other] - y[row];
      if (dx * wayX + dy * wayY <= 0) continue;
      const bulk = crowd.girth[row] + crowd.girth[other];
      let gap = length(dx, dy);
      if (gap - size - bulk >= speed * timeGap) continue;
      let offLine = Math.abs(wayX * dy - wayY * dx);
      const agreement = headingX[row] * headingX[other] + headingY[row] * headingY[other];
      if (inPassage && agreement > SAME_WAY) {
        // Where a passage bends, the one ahead lies along the mean of both headings, and an arc away.
        const meanX = headingX[row] + headingX[other];
        const meanY = headingY[row] + headingY[other];
        offLine = inFile ? 0 : Math.min(offLine, Math.abs(meanX * dy - meanY * dx) / length(meanX, meanY));
        gap *= 1 + (1 - agreement) / 12;
      }
      const following = Math.max(0, gap - size - bulk) / timeGap;
      speed = Math.min(speed, following + PASSING * Math.max(0, offLine - lane - bulk));
    }
    this.speed = speed;
  }

  /** For someone with a wall on either side. */
  private isNarrow({ x, y }: Readonly<Frame>, row: number): boolean {
    const { neighbours, screens } = this.around;
    const { ends } = screens;
    let width = 0;
    for (let side = 2 * row; side < 2 * row + 2; side++) {
      const at = 4 * neighbours.flanks[side];
      const ax = ends[at] - x[row];
      const ay = ends[at + 1] - y[row];
      const ex = ends[at + 2] - ends[at];
      const ey = ends[at + 3] - ends[at + 1];
      const share = Math.min(1, Math.max(0, -(ax * ex + ay * ey) / (ex * ex + ey * ey)));
      width += length(ax + share * ex, ay + share * ey);
    }
    return width <= SINGLE_FILE;
  }
}
