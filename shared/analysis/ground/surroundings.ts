import { indexBoxes, type BoxSearch } from '../../geometry/box-index.ts';
import { boundsOf, side } from '../../geometry/measure.ts';
import { band, subtract } from '../../geometry/regions.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../../geometry/shapes.ts';
import { withRoom } from './growing.ts';
import { CELL, Patches } from './patches.ts';

/** A disc of 21 cells, or 5.25 m²: small enough to find a jam at a door, large enough that one person is no crowd. */
const REACH = 2;
const OFFSETS = [-2, -1, 0, 1, 2].flatMap((row) =>
  [-2, -1, 0, 1, 2].filter((column) => column * column + row * row <= 5).map((column) => [column, row]),
);
/** m². In a smaller nook one person would read as a crush. */
const LEAST_AREA = 1;
/** Metres. Cells are cut along gates too, so that a closed one parts them. */
const GATE_CUT = 0.01;

interface Barrier {
  from: Point;
  to: Point;
  /** Set if it stands only while this gate is closed. */
  gate?: string;
}

function isClear(barriers: Barrier[], a: Point, b: Point): boolean {
  for (const { from, to } of barriers) {
    if (side(from, to, a) > 0 !== side(from, to, b) > 0 && side(a, b, from) * side(a, b, to) <= 0)
      return false;
  }
  return true;
}

/** For each patch, the patches nearby that can be seen from it. A density is taken over these. */
export class Surroundings {
  readonly patches: Patches;
  /** Each list is its length, then its patches. Place 0 is unused. */
  lists = new Int32Array(1 << 16);
  private used = 1;
  /** Per patch; 0 until known. */
  private listAt = new Int32Array(0);
  private areas = new Float32Array(0);
  private readonly byGates = new Set<number>();
  private closed: ReadonlySet<string> = new Set();
  private readonly barriers: Barrier[];
  private readonly search: BoxSearch;

  constructor(walkable: Polygon[], gates: { id: string; line: Point[] }[]) {
    const cuts = gates.flatMap(({ line }) => band(line, GATE_CUT));
    this.patches = new Patches(subtract(walkable, cuts));
    this.barriers = [
      ...walkable
        .flatMap(ringsOf)
        .flatMap(sidesOf)
        .map(([from, to]) => ({ from, to })),
      ...gates.flatMap(({ id, line }) => line.slice(1).map((to, i) => ({ from: line[i], to, gate: id }))),
    ];
    this.search = indexBoxes(this.barriers.length, (i) =>
      boundsOf([this.barriers[i].from, this.barriers[i].to]),
    );
  }

  close(ids: readonly string[]): void {
    if (ids.length === this.closed.size && ids.every((id) => this.closed.has(id))) return;
    this.closed = new Set(ids);
    for (const patch of this.byGates) this.listAt[patch] = this.areas[patch] = 0;
    this.byGates.clear();
  }

  /** Where the patch's list is in `lists`, which this may replace. */
  listOf(patch: number): number {
    if (this.listAt[patch] > 0) return this.listAt[patch];
    const seen = this.seenFrom(patch);
    this.lists = withRoom(this.lists, this.used + 1 + seen.length);
    this.lists[this.used] = seen.length;
    this.lists.set(seen, this.used + 1);
    this.listAt[patch] = this.used;
    this.used += 1 + seen.length;
    return this.listAt[patch];
  }

  /** The walkable m² of the patch's surroundings. */
  areaOf(patch: number): number {
    if (!(this.areas[patch] > 0)) this.seenFrom(patch);
    return this.areas[patch];
  }

  private seenFrom(patch: number): number[] {
    const { patches } = this;
    const [column, row] = [patches.column[patch], patches.row[patch]];
    let seen: number[] = [];
    for (const offset of OFFSETS) patches.collect(column + offset[0], row + offset[1], seen);

    const [minX, minY, size] = [(column - REACH) * CELL, (row - REACH) * CELL, (2 * REACH + 1) * CELL];
    const near = this.search(minX, minY, minX + size, minY + size).map((i) => this.barriers[i]);
    if (near.length > 0) {
      if (near.some(({ gate }) => gate !== undefined)) this.byGates.add(patch);
      const standing = near.filter(({ gate }) => gate === undefined || this.closed.has(gate));
      const own = patches.middleOf(patch);
      seen = seen.filter((other) => {
        const far = patches.middleOf(other);
        // Always from the lower number, so that two patches agree on whether they see each other.
        return patch < other ? isClear(standing, own, far) : isClear(standing, far, own);
      });
    }
    const area =
      near.length > 0
        ? seen.reduce((sum, other) => sum + patches.areaOf(other), 0)
        : seen.length * CELL * CELL;
    this.listAt = withRoom(this.listAt, patches.count);
    this.areas = withRoom(this.areas, patches.count);
    this.areas[patch] = Math.max(LEAST_AREA, area);
    return seen;
  }
}
