// A quadtree of target cells, as bytes. Each byte describes a node's four children in two bits each, and is
// followed by those of them that are split, depth first.
import type { Horizon } from './horizon.ts';

/** The square of ground that a tree divides, in metres from the origin. */
export interface Targets {
  minX: number;
  minY: number;
  size: number;
  /** The smallest cell. `size` is this times a power of two. */
  leaf: number;
  /** Metres by which a target may stand out of its cell. */
  margin: number;
  /** A cell's cover is how many of these heights it is hidden up to. */
  heights: [low: number, high: number];
}

const SPLIT = 3;

/** Metres from the eye within which target cells may be as small as the view cell. Beyond, they grow in step. */
const NEARBY = 48;

/** Cells across. Few things are taller than the low height, so it is not worth telling finely where they are hidden. */
const FINEST_FOR_TALLEST = 8;

/** Cells are counted in whole numbers here, as V8 allocates for each fraction that is an argument. */
export class TreeWriter {
  private readonly horizon: Horizon;
  private readonly targets: Targets;
  private bytes: number[] = [];
  private viewCellSize = 0;

  constructor(horizon: Horizon, targets: Targets) {
    this.horizon = horizon;
    this.targets = targets;
  }

  /** Appends the tree for the horizon as it now is to `bytes`. */
  write(viewCellSize: number, bytes: number[]): void {
    [this.viewCellSize, this.bytes] = [viewCellSize, bytes];
    this.children(0, 0, (this.targets.size / this.targets.leaf) >> 1);
  }

  private children(column: number, row: number, cells: number): number {
    const at = this.bytes.push(0) - 1;
    let codes = 0;
    for (let i = 0; i < 4; i++) {
      const x = column + (i & 1) * cells;
      const y = row + (i >> 1) * cells;
      let code = this.coverOf(x, y, cells);
      if (code === SPLIT) {
        const within = this.children(x, y, cells >> 1);
        if (within !== 0xff && within === (within & 3) * 0x55) {
          this.bytes.pop();
          code = within & 3;
        }
      }
      codes |= code << (2 * i);
    }
    return (this.bytes[at] = codes);
  }

  /** `SPLIT` if its parts may differ, and are worth telling apart. */
  private coverOf(column: number, row: number, cells: number): number {
    const { horizon, viewCellSize } = this;
    const { minX, minY, leaf, margin, heights } = this.targets;
    const size = cells * leaf;
    const x = minX + column * leaf;
    const y = minY + row * leaf;
    horizon.aim(x - margin, y - margin, x + size + margin, y + size + margin);
    if (horizon.hidesTarget(heights[1])) return 2;
    const least = heights[0] < heights[1] && horizon.hidesTarget(heights[0]) ? 1 : 0;
    const finest = (Math.min(viewCellSize, 4) / NEARBY) * horizon.nearest;
    if (cells <= (least === 1 ? FINEST_FOR_TALLEST : 1) || size <= viewCellSize || size <= finest)
      return least;
    return horizon.showsTarget(heights[least]) ? least : SPLIT;
  }
}

/** Visits each leaf of the tree at `start`, in units of the smallest cell. Returns where the tree ends. */
export function readTree(
  bytes: Uint8Array,
  start: number,
  { size, leaf }: Targets,
  visit: (column: number, row: number, cells: number, cover: number) => void,
): number {
  let at = start;
  function children(column: number, row: number, cells: number): void {
    const codes = bytes[at++];
    for (let i = 0; i < 4; i++) {
      const code = (codes >> (2 * i)) & 3;
      if (code === SPLIT) children(column + (i & 1) * cells, row + (i >> 1) * cells, cells / 2);
      else visit(column + (i & 1) * cells, row + (i >> 1) * cells, cells, code);
    }
  }
  children(0, 0, size / leaf / 2);
  return at;
}
