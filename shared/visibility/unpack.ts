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

  hidesBox(minX: number, minY: number, maxX: number, maxY: number, top: number): boolean {
    return (
      this.buildings.hides(minX, minY, maxX, maxY, top) || this.people.hides(minX, minY, maxX, maxY, top)
    );
  }
}

class Grid {
  private readonly targets: Targets;
  private readonly side: number;
  private readonly covers: Uint8Array;

  constructor(targets: Targets) {
    this.targets = targets;
    this.side = targets.size / targets.leaf;
    this.covers = new Uint8Array(this.side * this.side);
  }

  read(trees: Uint8Array, start: number): number {
    const { covers, side } = this;
    return readTree(trees, start, this.targets, (column, row, cells, cover) => {
      for (let j = row; j < row + cells; j++)
        covers.fill(cover, j * side + column, j * side + column + cells);
    });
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
