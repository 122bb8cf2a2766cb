import type { Bounds } from '../../../geometry/shapes.ts';
import type { Lattice } from './cell-map.ts';

/** In place of a rectangle. */
export const UNCOVERED = -1;

/** Rectangles that cover each walkable cell once. */
export interface Cover extends Lattice {
  /** In cells: west, south, and just beyond the east and the north. */
  boxes: Bounds[];
  /** Per cell: its rectangle, or `UNCOVERED`. */
  owner: Int32Array;
}

/** The rectangle that holds a point given in metres, or `UNCOVERED`. */
export function rectangleAt({ columns, rows, cell, owner }: Cover, x: number, y: number): number {
  const column = Math.floor(x / cell);
  const row = Math.floor(y / cell);
  return column >= 0 && column < columns && row >= 0 && row < rows
    ? owner[row * columns + column]
    : UNCOVERED;
}

/** The side that two rectangles share, as x and y of both ends in metres. */
export interface Gate {
  between: [number, number];
  ends: Bounds;
}

/** Rectangles that only meet at a corner have no gate. */
export function gatesOf({ columns, rows, cell, boxes, owner }: Cover): Gate[] {
  const gates: Gate[] = [];
  boxes.forEach(([west, south, east, north], own) => {
    for (let row = south; row < north && east < columns;) {
      const other = owner[row * columns + east];
      const end = other === UNCOVERED ? row + 1 : Math.min(north, boxes[other][3]);
      if (other !== UNCOVERED)
        gates.push({ between: [own, other], ends: [east * cell, row * cell, east * cell, end * cell] });
      row = end;
    }
    for (let column = west; column < east && north < rows;) {
      const other = owner[north * columns + column];
      const end = other === UNCOVERED ? column + 1 : Math.min(east, boxes[other][2]);
      if (other !== UNCOVERED)
        gates.push({ between: [own, other], ends: [column * cell, north * cell, end * cell, north * cell] });
      column = end;
    }
  });
  return gates;
}
