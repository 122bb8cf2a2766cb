import { length } from '../geometry/measure.ts';
import { TICKS_PER_SECOND, type Crowd, type Frame } from './crowd.ts';

export const STALL_CHECK_TICKS = 2 * TICKS_PER_SECOND;

/** Someone who wants to walk and covers fewer metres between two checks has stalled. */
const LEAST_PROGRESS = 0.1;

/** Notices who is getting nowhere. It looks at places, not speeds, so that dithering counts too. */
export class StallWatch {
  private readonly lastX: Float32Array;
  private readonly lastY: Float32Array;

  constructor(private readonly crowd: Crowd) {
    this.lastX = new Float32Array(crowd.id.length);
    this.lastY = new Float32Array(crowd.id.length);
  }

  check({ x, y, remaining }: Frame, rows: number): void {
    const { id, stalled } = this.crowd;
    for (let row = 0; row < rows; row++) {
      const person = id[row];
      const progress = length(x[row] - this.lastX[person], y[row] - this.lastY[person]);
      stalled[row] = progress < LEAST_PROGRESS && remaining[row] < Infinity ? stalled[row] + 1 : 0;
      this.lastX[person] = x[row];
      this.lastY[person] = y[row];
    }
  }
}
