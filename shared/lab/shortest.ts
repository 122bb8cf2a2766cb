// The shortest ways over the walkable cells, at any angle (lazy Theta*, over the cells' corners).
import { length } from '../geometry/measure.ts';
import type { CellMap } from '../navigation/adaptive/cells/cell-map.ts';
import { VertexHeap } from '../navigation/field/heap.ts';

const STEPS = [-1, 0, 1].flatMap((dx) =>
  [-1, 0, 1].flatMap((dy) => (dx === 0 && dy === 0 ? [] : [{ dx, dy }])),
);

const isOpen = ({ columns, rows, walkable }: CellMap, column: number, row: number): boolean =>
  column >= 0 && column < columns && row >= 0 && row < rows && walkable[row * columns + column] === 1;

/** Whether the line between two corners stays on walkable cells or their sides. */
function inSight(map: CellMap, ax: number, ay: number, bx: number, by: number): boolean {
  const steep = Math.abs(by - ay) > Math.abs(bx - ax);
  const from = steep ? ay : ax;
  const run = steep ? by - ay : bx - ax;
  const level = steep ? ax : ay;
  const rise = steep ? bx - ax : by - ay;
  for (let along = Math.min(0, run); along < Math.max(0, run); along++) {
    const here = (along * rise) / run;
    const next = ((along + 1) * rise) / run;
    const low = level + Math.floor(Math.min(here, next));
    const high = level + Math.ceil(Math.max(here, next)) - 1;
    const first = steep ? isOpen(map, low, from + along) : isOpen(map, from + along, low);
    const second = steep ? isOpen(map, high, from + along) : isOpen(map, from + along, high);
    if (rise === 0 ? !first && !second : !first || !second) return false;
  }
  return true;
}

/** Per cell: the metres from its centre to the south-west corner of `goal`. Infinite where there is no way. */
export function shortestTo(map: CellMap, goal: number): Float64Array {
  const { columns, rows, cell, walkable } = map;
  const width = columns + 1;
  const far = new Float64Array(width * (rows + 1)).fill(Infinity);
  /** Per corner: the one at which its way next bends. */
  const bend = new Int32Array(far.length);
  const settled = new Uint8Array(far.length);
  const heap = new VertexHeap();
  const first = goal + Math.floor(goal / columns);
  [far[first], bend[first]] = [0, first];
  heap.push(first, 0);
  while (heap.size > 0) {
    const corner = heap.pop();
    if (settled[corner] === 1) continue;
    settled[corner] = 1;
    const x = corner % width;
    const y = (corner - x) / width;
    if (!inSight(map, x, y, bend[corner] % width, Math.floor(bend[corner] / width))) {
      far[corner] = Infinity;
      for (const { dx, dy } of STEPS) {
        const other = corner + dy * width + dx;
        const way = far[other] + length(dx, dy);
        if (settled[other] !== 1 || way >= far[corner] || !inSight(map, x, y, x + dx, y + dy)) continue;
        [far[corner], bend[corner]] = [way, other];
      }
    }
    const by = bend[corner];
    for (const { dx, dy } of STEPS) {
      const other = corner + dy * width + dx;
      if (settled[other] !== 0 || !inSight(map, x, y, x + dx, y + dy)) continue;
      const way = far[by] + length(x + dx - (by % width), y + dy - Math.floor(by / width));
      if (way >= far[other]) continue;
      far[other] = way;
      bend[other] = by;
      heap.push(other, way);
    }
  }
  return Float64Array.from(walkable, (open, i) => {
    const corner = i + Math.floor(i / columns);
    const sum = far[corner] + far[corner + 1] + far[corner + width] + far[corner + width + 1];
    return open === 1 ? (cell * sum) / 4 : Infinity;
  });
}
