import { TICKS_PER_SECOND } from '../../drill/drill.ts';
import { LineLog } from '../../drill/measuring/lines.ts';
import type { Passage } from '../../drill/result.ts';
import { boundsOf, side } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import type { TrackFrame } from '../trajectories.ts';

/** Finds who passes a line between two frames. As in the engine, stepping back over it undoes a passage. */
export class CrossingMeter {
  private readonly log = new LineLog();
  private readonly bounds: Bounds;

  /** `line` is measured from the frames' origin. */
  constructor(private readonly line: Point[]) {
    this.bounds = boundsOf(line);
  }

  add(before: TrackFrame, after: TrackFrame): void {
    const [minX, minY, maxX, maxY] = this.bounds;
    const [was, is] = [before.positions, after.positions];
    for (let i = 0; i < is.length; i += 2) {
      // NaN fails these too.
      if (!(Math.max(was[i], is[i]) >= minX && Math.min(was[i], is[i]) <= maxX)) continue;
      if (Math.max(was[i + 1], is[i + 1]) < minY || Math.min(was[i + 1], is[i + 1]) > maxY) continue;
      for (const { share, sign } of this.crossingsOf([was[i], was[i + 1]], [is[i], is[i + 1]])) {
        const seconds = before.seconds + share * (after.seconds - before.seconds);
        this.log.record(i / 2, sign, seconds * TICKS_PER_SECOND, 0);
      }
    }
  }

  passages(): Passage[] {
    return this.log.passages();
  }

  /** A point on a line belongs to one side of it, so a step that ends there or meets a corner counts once. */
  private crossingsOf(from: Point, to: Point): { share: number; sign: number }[] {
    return this.line
      .slice(1)
      .flatMap((end, i) => {
        const start = this.line[i];
        const [before, after] = [side(start, end, from), side(start, end, to)];
        if (before > 0 === after > 0 || side(from, to, start) > 0 === side(from, to, end) > 0) return [];
        return [{ share: before / (before - after), sign: before > 0 ? 1 : -1 }];
      })
      .toSorted((a, b) => a.share - b.share);
  }
}
