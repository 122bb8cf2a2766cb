import { flattenInstances } from '../city/model/flatten.ts';
import type { Mesh, Surface } from '../city/model/model.ts';
import type { Piece } from './types.ts';

/** Metres by which a corner may miss its place in a parallelogram. */
const SLACK = 1e-4;

/** A mesh's faces, with each pair of triangles that was cut from a parallelogram joined again. */
export function polygonsOf({ positions, triangles: t }: Mesh): number[][] {
  const closes = (i: number, axis: number): boolean =>
    Math.abs(
      positions[3 * t[i] + axis] +
        positions[3 * t[i + 2] + axis] -
        positions[3 * t[i + 1] + axis] -
        positions[3 * t[i + 5] + axis],
    ) < SLACK;
  const polygons: number[][] = [];
  for (let i = 0; i < t.length; i += 3) {
    const isPair = t[i + 3] === t[i] && t[i + 4] === t[i + 2] && closes(i, 0) && closes(i, 1) && closes(i, 2);
    polygons.push(isPair ? [t[i], t[i + 1], t[i + 2], t[i + 5]] : [t[i], t[i + 1], t[i + 2]]);
    if (isPair) i += 3;
  }
  return polygons;
}

/** A piece with every copy of its terminals drawn out. */
export const surfacesOf = ({ surfaces, instances }: Piece): Surface[] =>
  surfaces.concat(instances.flatMap(flattenInstances));
