import type { Segment } from '../geometry/lines.ts';
import { centreOf, distance } from '../geometry/measure.ts';
import { rectangle, type Bounds, type Point, type Ring } from '../geometry/shapes.ts';
import type { Underlay } from '../project/project.ts';
import { axisAt, fromAxis, tidy } from './points.ts';

/** In pixels. */
export interface PictureSize {
  width: number;
  height: number;
}

type Placement = Pick<Underlay, 'origin' | 'cell'>;

/** As large as fits the bounds, and in their middle. */
export function fittedTo(bounds: Bounds, { width, height }: PictureSize): Placement {
  const cell = Math.min((bounds[2] - bounds[0]) / width, (bounds[3] - bounds[1]) / height);
  const [x, y] = centreOf(bounds);
  return { origin: tidy([x - (cell * width) / 2, y - (cell * height) / 2]), cell };
}

/** Makes what lies at two points `metres` apart. The first stays where it is. */
export function scaledBy({ origin, cell }: Placement, [a, b]: Segment, metres: number): Placement {
  const scale = metres / distance(a, b);
  const moved: Point = [a[0] + scale * (origin[0] - a[0]), a[1] + scale * (origin[1] - a[1])];
  return { origin: tidy(moved), cell: cell * scale };
}

/** Anticlockwise from the picture's bottom left. */
export function cornersOfUnderlay(
  { origin, cell, rotation }: Underlay,
  { width, height }: PictureSize,
): Ring {
  const axis = axisAt(origin, (rotation * Math.PI) / 180);
  return rectangle(0, 0, cell * width, cell * height).map((corner) => fromAxis(axis, corner));
}
