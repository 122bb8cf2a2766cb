import { sharedInt32, sharedUint8 } from '../maths/memory.ts';
import type { View } from '../navigation/sight.ts';
import { cellAt, SIGHT, type Cells } from './cells.ts';
import { LEFT, type Frame } from './crowd.ts';

/** In a dense crowd only the nearest count; they hide the others anyway. */
export const MOST_NEIGHBOURS = 20;

/** Per row, the rows of the people nearby. The lists are kept for a few ticks. */
export interface Neighbours {
  count: Uint8Array;
  /** How many are in sight. They come first; the others are behind a wall, and may yet come round it. */
  seen: Uint8Array;
  /** `MOST_NEIGHBOURS` places per row. */
  rows: Int32Array;
  /** Two places per row, for whoever has neighbours: the screens on either side of them, or -1. */
  flanks: Int32Array;
}

export const createNeighbours = (capacity: number): Neighbours => ({
  count: sharedUint8(capacity),
  seen: sharedUint8(capacity),
  rows: sharedInt32(capacity * MOST_NEIGHBOURS),
  flanks: sharedInt32(capacity * 2),
});

/** Metres within which a wall is listed. */
const FLANK_REACH = 1;

/** Rings of equal area round a person, by which the nearest are picked without sorting. */
const RINGS = 64;

/** More than fit within sight at the closest spacing. */
const MOST_CANDIDATES = 1024;

export class NeighbourFinder {
  private readonly found = new Int32Array(MOST_CANDIDATES);
  private readonly ringOf = new Uint8Array(MOST_CANDIDATES);
  private readonly inRing = new Int32Array(RINGS);

  constructor(
    private readonly cells: Cells,
    private readonly view: View,
    private readonly neighbours: Neighbours,
  ) {}

  /** The rows must have just been sorted. */
  list(frame: Frame, row: number): void {
    const { shape } = this.cells;
    const mask = shape[0];
    const stride = shape[1];
    const centre = cellAt(frame.x[row], frame.y[row], stride);
    let count = 0;
    for (let middle = centre - stride; middle <= centre + stride; middle += stride) {
      const first = (middle - 1) & mask;
      const last = (middle + 1) & mask;
      if (first < last) count = this.scan(frame, row, first, last, count);
      else count = this.scan(frame, row, 0, last, this.scan(frame, row, first, mask, count));
    }
    if (count > MOST_NEIGHBOURS) count = this.keepNearest(count);

    const { x, y, headingX, headingY, remaining } = frame;
    const { found, view } = this;
    const { rows } = this.neighbours;
    const first = row * MOST_NEIGHBOURS;
    const screened = count > 0 && remaining[row] !== LEFT && view.lookFrom(x[row], y[row]);
    const { flanks } = this.neighbours;
    if (screened) view.flanks(FLANK_REACH, flanks, 2 * row);
    else flanks[2 * row] = flanks[2 * row + 1] = -1;
    let seen = 0;
    for (let i = 0; i < count; i++) {
      const other = found[i];
      // Someone who has left is seen by those who follow them, through walls too, and by nobody else.
      const visible =
        remaining[other] === LEFT
          ? headingX[row] * headingX[other] + headingY[row] * headingY[other] > 0
          : !screened || view.sees(x[other] - x[row], y[other] - y[row]);
      if (visible) rows[first + seen++] = other;
      else rows[first + count - 1 - (i - seen)] = other;
    }
    this.neighbours.count[row] = count;
    this.neighbours.seen[row] = seen;
  }

  private scan({ x, y }: Frame, row: number, firstCell: number, lastCell: number, count: number): number {
    const { found, ringOf } = this;
    const end = this.cells.start[lastCell + 1];
    const ownX = x[row];
    const ownY = y[row];
    for (let other = this.cells.start[firstCell]; other < end; other++) {
      const dx = x[other] - ownX;
      const dy = y[other] - ownY;
      const squared = dx * dx + dy * dy;
      if (squared >= SIGHT * SIGHT || other === row) continue;
      found[count] = other;
      ringOf[count++] = squared * (RINGS / (SIGHT * SIGHT));
    }
    return count;
  }

  /** Keeps whole rings only, so that no direction is favoured. */
  private keepNearest(count: number): number {
    const { found, ringOf, inRing } = this;
    for (let ring = 0; ring < RINGS; ring++) inRing[ring] = 0;
    for (let i = 0; i < count; i++) inRing[ringOf[i]]++;
    let rings = 0;
    for (let total = inRing[0]; total <= MOST_NEIGHBOURS; total += inRing[rings]) rings++;
    let kept = 0;
    for (let i = 0; i < count; i++) if (ringOf[i] < rings) found[kept++] = found[i];
    return kept;
  }
}
