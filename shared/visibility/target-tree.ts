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

/** Appends the tree to `bytes`. */
export function writeTree(horizon: Horizon, viewCellSize: number, targets: Targets, bytes: number[]): void {
  const { margin } = targets;
  const finest = Math.max(targets.leaf, viewCellSize);
  const finestPerMetre = Math.min(viewCellSize, 4) / NEARBY;
  const [low, high] = targets.heights;

  function children(x: number, y: number, size: number): number {
    const at = bytes.push(0) - 1;
    for (let i = 0; i < 4; i++) {
      const code = cover(x + (i & 1) * size, y + (i >> 1) * size, size);
      bytes[at] |= code << (2 * i);
    }
    return bytes[at];
  }

  function cover(x: number, y: number, size: number): number {
    const minX = x - margin;
    const minY = y - margin;
    const maxX = x + size + margin;
    const maxY = y + size + margin;
    horizon.aim(minX, minY, maxX, maxY, high);
    if (horizon.hidesTarget()) return 2;
    if (horizon.showsTarget()) return 0;
    if (size <= finest || size <= finestPerMetre * horizon.nearest) {
      return low < high && horizon.hides(minX, minY, maxX, maxY, low) ? 1 : 0;
    }
    const codes = children(x, y, size / 2);
    if (codes === 0xff || codes !== (codes & 3) * 0x55) return SPLIT;
    bytes.pop();
    return codes & 3;
  }

  children(targets.minX, targets.minY, targets.size / 2);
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
