// Akaydın's algorithm 1: seeds grow into rectangles, and one that can grow no more sows seeds round it.
import type { Bounds } from '../../../geometry/shapes.ts';
import { sharedInt32 } from '../../../maths/memory.ts';
import type { CellMap } from './cell-map.ts';
import type { Configuration } from './configuration.ts';
import { containerOf, type Container } from './containers.ts';
import { UNCOVERED, type Cover } from './cover.ts';
import { inReadingOrder, seedsAmong } from './seeds.ts';

/** Clockwise. */
const [EAST, SOUTH, WEST, NORTH] = [0, 1, 2, 3];

/** Per side: which of a box's numbers moves when it grows there. */
const BOUND = [2, 1, 0, 3];

/** No side grows beyond `longestSide` cells. */
export function growRectangles(map: CellMap, configuration: Configuration, longestSide: number): Cover {
  const grower = new Grower(map, configuration, longestSide);
  const cells = inReadingOrder(map);
  for (const cell of seedsAmong(cells, map.columns, configuration.seeding)) grower.sow(cell);
  grower.growAll();
  // Ground that no seed has reached, such as a courtyard, gets one of its own.
  for (let i = 0; i < cells.length; i++) if (grower.sow(cells[i])) grower.growAll();
  return { columns: map.columns, rows: map.rows, cell: map.cell, boxes: grower.boxes, owner: grower.owner };
}

class Grower {
  readonly boxes: Bounds[] = [];
  readonly owner: Int32Array;
  private readonly container: Container;
  /** Per rectangle: a bit for each side that is stuck, which it then stays. */
  private readonly stuck: number[] = [];
  /** Per rectangle: the side that it tries first. */
  private readonly turn: number[] = [];
  /** The cells along a side, clockwise. */
  private readonly strip = { first: 0, step: 0, count: 0 };

  constructor(
    private readonly map: CellMap,
    private readonly configuration: Configuration,
    private readonly longestSide: number,
  ) {
    this.owner = sharedInt32(map.walkable.length).fill(UNCOVERED);
    this.container = containerOf(configuration.container);
  }

  sow(cell: number): boolean {
    if (!this.isFree(cell)) return false;
    const [column, row] = [cell % this.map.columns, Math.floor(cell / this.map.columns)];
    this.owner[cell] = this.boxes.push([column, row, column + 1, row + 1]) - 1;
    this.stuck.push(0);
    this.turn.push(EAST);
    this.container.push(this.owner[cell], 1);
    return true;
  }

  growAll(): void {
    const { container, boxes } = this;
    for (let next = container.pop(); next !== undefined; next = container.pop()) {
      const box = boxes[next];
      if (this.expand(next)) container.push(next, (box[2] - box[0]) * (box[3] - box[1]));
      else this.sowRound(box);
    }
  }

  private isFree(cell: number): boolean {
    return this.map.walkable[cell] === 1 && this.owner[cell] === UNCOVERED;
  }

  private expand(rectangle: number): boolean {
    const { expansion } = this.configuration;
    for (let tried = 0; tried < 4; tried++) {
      const side = (this.turn[rectangle] + tried) % 4;
      if (!this.push(rectangle, side)) continue;
      if (expansion !== 'oneSide') this.push(rectangle, (side + 1) % 4);
      if (expansion === 'inTurn') this.turn[rectangle] = (side + 2) % 4;
      return true;
    }
    return false;
  }

  /** Moves a side out by one cell, if it can. */
  private push(rectangle: number, side: number): boolean {
    if ((this.stuck[rectangle] & (1 << side)) !== 0) return false;
    const box = this.boxes[rectangle];
    const { first, step, count } = this.beside(box, side);
    const span = side % 2 === 0 ? box[2] - box[0] : box[3] - box[1];
    let free = count > 0 && span < this.longestSide;
    for (let i = 0; free && i < count; i++) free = this.isFree(first + i * step);
    if (!free) {
      this.stuck[rectangle] |= 1 << side;
      return false;
    }
    for (let i = 0; i < count; i++) this.owner[first + i * step] = rectangle;
    box[BOUND[side]] += side === EAST || side === NORTH ? 1 : -1;
    return true;
  }

  /** A seed goes on the first of each run of free cells. */
  private sowRound(box: Bounds): void {
    for (const side of [EAST, SOUTH, WEST, NORTH]) {
      const { first, step, count } = this.beside(box, side);
      let inRun = false;
      for (let i = 0; i < count; i++) {
        inRun = inRun ? this.isFree(first + i * step) : this.sow(first + i * step);
      }
    }
  }

  private beside(box: Bounds, side: number): Grower['strip'] {
    const { strip } = this;
    const { columns, rows } = this.map;
    const column = side === EAST ? box[2] : side === SOUTH ? box[2] - 1 : side === WEST ? box[0] - 1 : box[0];
    const row = side === EAST ? box[3] - 1 : side === SOUTH ? box[1] - 1 : side === WEST ? box[1] : box[3];
    const onMap = column >= 0 && column < columns && row >= 0 && row < rows;
    strip.first = row * columns + column;
    strip.step = (side % 2 === 0 ? columns : 1) * (side < WEST ? -1 : 1);
    strip.count = !onMap ? 0 : side % 2 === 0 ? box[3] - box[1] : box[2] - box[0];
    return strip;
  }
}
