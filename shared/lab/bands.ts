import type { Bounds } from '../geometry/shapes.ts';

/** In place of a band. */
export const NO_BAND = -1;

/** Per band: boxes that cover its cells. Equal runs in successive rows make one box. */
export function boxesByBand(bandOf: Int8Array, columns: number, bands: number): Bounds[][] {
  const boxes = Array.from({ length: bands }, (): Bounds[] => []);
  const startingAt: (Bounds | undefined)[] = [];
  for (let cell = 0; cell < bandOf.length;) {
    const [band, west, row] = [bandOf[cell], cell % columns, Math.floor(cell / columns)];
    let east = west + 1;
    while (east < columns && bandOf[cell + east - west] === band) east++;
    const below = startingAt[west];
    if (below?.[2] === east && below[3] === row && bandOf[cell - columns] === band) below[3]++;
    else if (band !== NO_BAND) boxes[band].push((startingAt[west] = [west, row, east, row + 1]));
    cell += east - west;
  }
  return boxes;
}
