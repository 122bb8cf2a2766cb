import type { Bounds, Point } from '../../../shared/geometry/shapes.ts';
import type { Size } from './lens.ts';

/** A plan on the screen, north up. */
export interface Sheet extends Size {
  centre: Point;
  pixelsPerMetre: number;
}

/** Pixels from the top left. */
export const toPixel = ({ centre, pixelsPerMetre, width, height }: Sheet, [x, y]: Point): Point => [
  width / 2 + (x - centre[0]) * pixelsPerMetre,
  height / 2 - (y - centre[1]) * pixelsPerMetre,
];

export const toGround = ({ centre, pixelsPerMetre, width, height }: Sheet, [x, y]: Point): Point => [
  centre[0] + (x - width / 2) / pixelsPerMetre,
  centre[1] - (y - height / 2) / pixelsPerMetre,
];

export const groundShown = (sheet: Sheet): Bounds => [
  ...toGround(sheet, [0, sheet.height]),
  ...toGround(sheet, [sheet.width, 0]),
];

export const isShown = (sheet: Sheet, point: Point): boolean => {
  const [x, y] = toPixel(sheet, point);
  return x >= 0 && y >= 0 && x <= sheet.width && y <= sheet.height;
};
