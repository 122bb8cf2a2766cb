import { pointsOf, type DrawnShape } from '../../formats/plan/plan.ts';
import { boundsOf, signedArea } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import type { RoledLayer } from '../layers/assign-roles.ts';

/** Where and how large a plan is in its own coordinates, undisturbed by a few stray shapes. */
export interface Spread {
  /** A typical point: half of the shapes lie to either side. */
  middle: Point;
  /** The longer side of the box that holds nine tenths of the shapes. */
  across: number;
  /** The area of the median building, if there are any. */
  building?: number;
}

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

const drawnOn = (layers: RoledLayer[]): DrawnShape[] =>
  layers.flatMap(({ shapes }) => shapes).filter((shape) => shape.kind !== 'unread');

/** Gives nothing if nothing is drawn. */
export function spreadOf(layers: RoledLayer[]): Spread | undefined {
  const boxes = drawnOn(layers)
    .map((shape) => boundsOf(pointsOf(shape)))
    .filter(([minX, , maxX]) => minX <= maxX);
  if (boxes.length === 0) return undefined;
  const side = (index: number, share: number): number =>
    quantile(
      boxes.map((box: Bounds) => box[index]),
      share,
    );
  const areas = drawnOn(layers.filter(({ role }) => role === 'footprint'))
    .filter((shape) => shape.kind === 'outline')
    .map(({ ring }) => Math.abs(signedArea(ring)))
    .filter((area) => area > 0);
  // A border round everything is one shape, and must not be trimmed away.
  const walkable = boundsOf(drawnOn(layers.filter(({ role }) => role === 'walkable')).flatMap(pointsOf));
  return {
    middle: [side(0, 0.5), side(1, 0.5)],
    across: Math.max(
      side(2, 0.95) - side(0, 0.05),
      side(3, 0.95) - side(1, 0.05),
      walkable[2] - walkable[0],
      walkable[3] - walkable[1],
    ),
    building: areas.length > 0 ? quantile(areas, 0.5) : undefined,
  };
}
