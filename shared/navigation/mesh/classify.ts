import { triangleOf } from './mesh.ts';
import type { Triangulation } from './triangulate.ts';

export interface Classes {
  /** Per triangle, an index into `insides`. */
  classOf: Int32Array;
  /** The owners whose outlines enclose the triangles of each class. */
  insides: number[][];
}

/**
 * Finds what encloses each triangle by counting the outlines crossed on the way in from the hull,
 * which stays right for slivers too. Owners from `outlines` upwards are open lines and enclose nothing.
 */
export function classify({ corners, twins, owners }: Triangulation, outlines: number): Classes {
  const insides: number[][] = [[]];
  const known = new Map([['', 0]]);
  const afterCrossing = (from: number, crossed: number[]): number => {
    const inside = new Set(insides[from]);
    for (const owner of crossed) if (owner < outlines && !inside.delete(owner)) inside.add(owner);
    const sorted = [...inside].toSorted((a, b) => a - b);
    const key = sorted.join();
    const index = known.get(key) ?? insides.push(sorted) - 1;
    known.set(key, index);
    return index;
  };

  const classOf = new Int32Array(corners.length / 3).fill(-1);
  const stack = [triangleOf(twins.indexOf(-1))];
  classOf[stack[0]] = 0;
  for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = twins[edge];
      if (twin < 0 || classOf[triangleOf(twin)] >= 0) continue;
      const along = owners.get(edge);
      const against = owners.get(twin);
      classOf[triangleOf(twin)] =
        along || against
          ? afterCrossing(classOf[triangle], [...(along ?? []), ...(against ?? [])])
          : classOf[triangle];
      stack.push(triangleOf(twin));
    }
  }
  return { classOf, insides };
}
