import type { Bounds } from '../geometry/shapes.ts';
import type { CellMap } from '../navigation/adaptive/cells/cell-map.ts';
import { UNCOVERED, type Cover } from '../navigation/adaptive/cells/cover.ts';

/** What the rectangles are held against: the walkable leaves of a quadtree. Blocked ones do not count. */
export function quadtreeOf({ columns, rows, cell, walkable }: CellMap): Cover {
  const boxes: Bounds[] = [];
  /** Returns whether the square is walkable throughout, and so left to its parent. */
  const visit = (west: number, south: number, side: number): boolean => {
    if (west >= columns || south >= rows) return false;
    if (side === 1) return walkable[south * columns + west] === 1;
    const half = side / 2;
    const whole: Bounds[] = [];
    for (let quarter = 0; quarter < 4; quarter++) {
      const [x, y] = [west + half * (quarter & 1), south + half * (quarter >> 1)];
      if (visit(x, y, half)) whole.push([x, y, x + half, y + half]);
    }
    if (whole.length < 4) boxes.push(...whole);
    return whole.length === 4;
  };
  let side = 1;
  while (side < Math.max(columns, rows)) side *= 2;
  if (visit(0, 0, side)) boxes.push([0, 0, side, side]);

  const owner = new Int32Array(walkable.length).fill(UNCOVERED);
  boxes.forEach(([west, south, east, north], leaf) => {
    for (let row = south; row < north; row++) owner.fill(leaf, row * columns + west, row * columns + east);
  });
  return { columns, rows, cell, boxes, owner };
}
