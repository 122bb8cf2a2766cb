import { targetsOf, type OccludingCity } from './city.ts';
import type { Occlusion } from './occlusion.ts';
import { readTree, type Targets } from './target-tree.ts';

/** One view cell's trees at a time, unpacked into grids so that a question is a look-up. */
export class UnpackedCell implements Occlusion {
  private readonly people: Grid;
  private readonly buildings: Grid;

  constructor(city: OccludingCity) {
    const { people, buildings } = targetsOf(city);
    this.people = new Grid(people);
    this.buildings = new Grid(buildings);
  }

  /** Takes what `Surveyor.survey` gave for the same city. */
  load(trees: Uint8Array): this {
    this.buildings.read(trees, this.people.read(trees, 0));
    return this;
  }

  hidesPerson(x: number, y: number): boolean {
    return this.people.coverAt(x, y) > 0;
  }

  hidesPeople(x: number, y: number, half: number): 'all' | 'none' | 'some' {
    const holds = this.people.heldIn(x, y, half);
    return holds === HOLDS.hidden ? 'all' : holds === HOLDS.shown ? 'none' : 'some';
  }

  hidesBox(minX: number, minY: number, maxX: number, maxY: number, top: number): boolean {
    return (
      this.buildings.hides(minX, minY, maxX, maxY, top) || this.people.hides(minX, minY, maxX, maxY, top)
    );
  }
}

const HOLDS = { shown: 1, hidden: 2 };

/** Cells along a block. */
const BLOCK = 4;

class Grid {
  private readonly targets: Targets;
  private readonly side: number;
  private readonly covers: Uint8Array;
  /** What each block of cells `HOLDS`, as bits. */
  private readonly blocks: Uint8Array;
  private readonly blocksAcross: number;

  constructor(targets: Targets) {
    this.targets = targets;
    this.side = targets.size / targets.leaf;
    this.covers = new Uint8Array(this.side * this.side);
    this.blocksAcross = Math.ceil(this.side / BLOCK);
    this.blocks = new Uint8Array(this.blocksAcross ** 2);
  }

  read(trees: Uint8Array, start: number): number {
    const { covers, side, blocks, blocksAcross } = this;
    // Most of a city is hidden, and one fill is quicker than many.
    covers.fill(2);
    blocks.fill(0);
    return readTree(trees, start, this.targets, (column, row, cells, cover) => {
      for (let j = row; cover !== 2 && j < row + cells; j++)
        covers.fill(cover, j * side + column, j * side + column + cells);
      const holds = cover > 0 ? HOLDS.hidden : HOLDS.shown;
      for (let j = (row / BLOCK) | 0; j * BLOCK < row + cells; j++) {
        for (let i = (column / BLOCK) | 0; i * BLOCK < column + cells; i++)
          blocks[j * blocksAcross + i] |= holds;
      }
    });
  }

  /** What the blocks under a square hold between them. */
  heldIn(x: number, y: number, half: number): number {
    const { blocks, blocksAcross } = this;
    const { minX, minY, size, leaf } = this.targets;
    const both = HOLDS.shown | HOLDS.hidden;
    if (!(x - half >= minX && y - half >= minY && x + half < minX + size && y + half < minY + size))
      return both;
    const perMetre = 1 / (BLOCK * leaf);
    const first = ((x - half - minX) * perMetre) | 0;
    const last = ((x + half - minX) * perMetre) | 0;
    const lastRow = ((y + half - minY) * perMetre) | 0;
    let holds = 0;
    for (let j = ((y - half - minY) * perMetre) | 0; j <= lastRow && holds !== both; j++) {
      for (let i = first; i <= last; i++) holds |= blocks[j * blocksAcross + i];
    }
    return holds;
  }

  /** Nothing is known of the ground beyond the grid. */
  coverAt(x: number, y: number): number {
    const { minX, minY, leaf } = this.targets;
    const column = (x - minX) / leaf;
    const row = (y - minY) / leaf;
    const inside = column >= 0 && column < this.side && row >= 0 && row < this.side;
    return inside ? this.covers[(row | 0) * this.side + (column | 0)] : 0;
  }

  hides(minX: number, minY: number, maxX: number, maxY: number, top: number): boolean {
    const { heights, leaf } = this.targets;
    if (!(top <= heights[1] && minX <= maxX && minY <= maxY)) return false;
    const needed = top <= heights[0] ? 1 : 2;
    for (let y = minY; y < maxY + leaf; y += leaf) {
      for (let x = minX; x < maxX + leaf; x += leaf) {
        if (this.coverAt(Math.min(x, maxX), Math.min(y, maxY)) < needed) return false;
      }
    }
    return true;
  }
}
