// The ways into the square from the streets round it, for the extras whom it draws.
import type { Bounds } from '../../geometry/shapes.ts';
import { Footing, type StreetMap } from './street-map.ts';

/** Metres from the square that it covers, and from its border inwards at which the ways end. */
const OUTWARDS = 100;
const INWARDS = 5;

/** A square of road counts as this many of pavement. */
const ON_ROAD = 6;

export class Approach {
  private readonly west: number;
  private readonly south: number;
  private readonly side: number;
  private readonly cell: number;
  /** Per square: when a flood from the inside reached it, or infinity. */
  private readonly order: Float32Array;

  constructor(map: StreetMap, square: Bounds) {
    const cell = (this.cell = map.cell);
    const [west, south] = ([this.west, this.south] = [square[0] - OUTWARDS, square[1] - OUTWARDS]);
    const side = (this.side = Math.ceil((square[2] + OUTWARDS - west) / cell));
    const order = (this.order = new Float32Array(side * side).fill(Infinity));
    const depth = Math.ceil((OUTWARDS + INWARDS) / cell);
    const waits = new Uint8Array(order.length);
    const queue: number[] = [];
    for (let row = 1; row < side - 1; row++) {
      for (let column = 1; column < side - 1; column++) {
        const footing = map.footingAt(west + (column + 0.5) * cell, south + (row + 0.5) * cell);
        if (footing === Footing.none) continue;
        waits[row * side + column] = footing === Footing.road ? ON_ROAD : 1;
        if (Math.min(row, column, side - row, side - column) < depth) continue;
        order[row * side + column] = 0;
        queue.push(row * side + column);
      }
    }
    const steps = [-1, 1, -side, side];
    for (let i = 0; i < queue.length; i++) {
      if (--waits[queue[i]] > 0) queue.push(queue[i]);
      else {
        for (const step of steps) {
          const next = queue[i] + step;
          if (waits[next] === 0 || order[next] < Infinity) continue;
          order[next] = queue.push(next);
        }
      }
    }
  }

  /** It falls along the way in, and is infinite where there is none. */
  remotenessAt(x: number, y: number): number {
    const column = Math.floor((x - this.west) / this.cell);
    const row = Math.floor((y - this.south) / this.cell);
    const isOnIt = column >= 0 && row >= 0 && column < this.side && row < this.side;
    return isOnIt ? this.order[row * this.side + column] : Infinity;
  }
}
