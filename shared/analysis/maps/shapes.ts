import { rectangle, solid, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { GroundMap } from './kinds.ts';

export function movedBy({ outline, holes }: Polygon, [east, north]: Point): Polygon {
  const moved = (ring: Ring): Ring => ring.map(([x, y]) => [x + east, y + north]);
  return { outline: moved(outline), holes: holes.map(moved) };
}

/** Per class, its ground, measured from the patches' origin. Squares that follow each other in a row are joined. */
export function shapesByClass({ patches, classes, legend }: GroundMap): Polygon[][] {
  const { cell, column, row, cut } = patches;
  const shapes = legend.classes.map((): Polygon[] => []);
  const isCut = new Uint8Array(classes.length);
  for (const { patch, shape } of cut) {
    isCut[patch] = 1;
    if (classes[patch] >= 0) shapes[classes[patch]].push(shape);
  }
  const squares = Int32Array.from(classes.keys())
    .filter((patch) => classes[patch] >= 0 && isCut[patch] === 0)
    .sort((a, b) => row[a] - row[b] || column[a] - column[b]);
  let first = 0;
  squares.forEach((patch, i) => {
    const next = squares[i + 1];
    if (row[next] === row[patch] && column[next] === column[patch] + 1 && classes[next] === classes[patch])
      return;
    const box = rectangle(
      column[squares[first]] * cell,
      row[patch] * cell,
      (column[patch] + 1) * cell,
      (row[patch] + 1) * cell,
    );
    shapes[classes[patch]].push(solid(box));
    first = i + 1;
  });
  return shapes;
}
