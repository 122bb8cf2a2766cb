// Trees and street furniture: how large each kind is, and the ground that it takes.
import { rectangle, solid, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Furniture } from '../../project/site.ts';
import { frameAt, heading, octagon } from '../district/vectors.ts';

/** Metres. A round thing has only a width. Of a tree it is the trunk that counts. */
export const FURNITURE_SIZES: Record<Furniture['kind'], { width: number; depth?: number; height: number }> = {
  tree: { width: 0.5, height: 8 },
  lamp: { width: 0.24, height: 4.6 },
  bench: { width: 1.8, depth: 0.6, height: 0.85 },
  bollard: { width: 0.2, height: 0.9 },
  bin: { width: 0.5, height: 0.95 },
  planter: { width: 1.6, depth: 0.8, height: 1 },
};

export const heightOfFurniture = ({ kind, height }: Furniture): number =>
  height ?? FURNITURE_SIZES[kind].height;

/** The distance to an octagon's corners, if that to its sides is 1. */
const TO_CORNER = 1.0824;

export function groundOfFurniture({
  kind,
  at,
  rotation,
}: Pick<Furniture, 'kind' | 'at' | 'rotation'>): Polygon {
  const { width, depth } = FURNITURE_SIZES[kind];
  if (depth === undefined) return solid(octagon(at, (TO_CORNER * width) / 2));
  const frame = frameAt(at, heading(rotation));
  const corners: Ring = rectangle(-width / 2, -depth / 2, width / 2, depth / 2);
  return solid(corners.map(([x, y]) => frame.at(x, y)));
}
