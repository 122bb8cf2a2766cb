// The height of the ground where it cannot be seen: under buildings, or in a model that has none.
import { sidesOfCell, type Grid } from './grid.ts';
import type { HeightMap } from './height-map.ts';

/** Gives every cell the value of the nearest that has one, or 0 if none has. */
export function spreadOut(known: Float32Array, { columns }: Grid): Float32Array {
  const values = new Float32Array(known.length);
  const steps = new Float32Array(known.length);
  for (let cell = 0; cell < known.length; cell++) {
    if (Number.isNaN(known[cell])) steps[cell] = Infinity;
    else values[cell] = known[cell];
  }
  sweep(known.length, columns, (cell, from) => {
    if (steps[from] + 1 >= steps[cell]) return;
    steps[cell] = steps[from] + 1;
    values[cell] = values[from];
  });
  return values;
}

/** Metres from bottom to top of what may stand on the ground. A canopy is thinner. */
const LEAST_WALL = 1;

/** A wall's foot lies no higher above another's than this many metres, plus this slope over the way between. */
const FOOT = { allowance: 0.5, slope: 0.3 };

/** Metres by which neighbouring cells of one base may differ. */
const LEVEL = 0.005;

/** Walls stand on the ground, unless they start well above their neighbours, as over an arch. */
export function levelOfFeet({ grid, top, foot }: HeightMap): Float32Array {
  const feet = foot.map((low, cell) => (top[cell] - low >= LEAST_WALL ? low : Infinity));
  const highest = feet.slice();
  const rise = FOOT.slope * grid.cell;
  sweep(feet.length, grid.columns, (cell, from) => {
    highest[cell] = Math.min(highest[cell], highest[from] + rise);
  });
  const standing = new Float32Array(feet.length).fill(NaN);
  const queue = new Int32Array(feet.length);
  let end = 0;
  const stand = (cell: number): void => {
    standing[cell] = feet[cell];
    queue[end++] = cell;
  };
  for (let cell = 0; cell < feet.length; cell++)
    if (feet[cell] - highest[cell] <= FOOT.allowance) stand(cell);
  // A house on a hillside stands on all of its level base, also right beside a lower neighbour.
  const sides = sidesOfCell(grid);
  for (let next = 0; next < end; next++) {
    for (const side of sides) {
      const cell = queue[next] + side;
      if (Number.isNaN(standing[cell]) && Math.abs(feet[cell] - feet[queue[next]]) < LEVEL) stand(cell);
    }
  }
  return spreadOut(standing, grid);
}

/** Passes news between neighbours, first north-eastwards and then back, which carries it everywhere. */
function sweep(cells: number, columns: number, pass: (cell: number, from: number) => void): void {
  for (let start = 0; start < cells; start += columns) {
    for (let cell = start; cell < start + columns; cell++) {
      if (cell > start) pass(cell, cell - 1);
      if (start > 0) pass(cell, cell - columns);
    }
  }
  for (let end = cells; end > 0; end -= columns) {
    for (let cell = end - 1; cell >= end - columns; cell--) {
      if (cell < end - 1) pass(cell, cell + 1);
      if (end < cells) pass(cell, cell + columns);
    }
  }
}
