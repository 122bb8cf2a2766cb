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
 * `ownerOf` translates the triangulation's owners, if they are others.
 */
export function classify(
  { corners, twins, owners }: Triangulation,
  outlines: number,
  ownerOf = (owner: number): number => owner,
): Classes {
  const insides: number[][] = [[]];
  const known = new Map([['', 0]]);
  const afterCrossing = (from: number, crossed: number[]): number => {
    const inside = new Set(insides[from]);
    for (const owner of crossed) if (!inside.delete(owner)) inside.add(owner);
    const sorted = [...inside].toSorted((a, b) => a - b);
    const key = sorted.join();
    const index = known.get(key) ?? insides.push(sorted) - 1;
    known.set(key, index);
    return index;
  };

  // Nearly every edge lies on one outline at most, and the same few crossings recur.
  const crossings = new Map<number, number>();
  const beyond = (from: number, edge: number): number => {
    const crossed: number[] = [];
    for (const side of [edge, twins[edge]]) {
      for (const owner of owners.get(side) ?? []) if (ownerOf(owner) < outlines) crossed.push(ownerOf(owner));
    }
    if (crossed.length !== 1) return crossed.length === 0 ? from : afterCrossing(from, crossed);
    const key = from * outlines + crossed[0];
    if (!crossings.has(key)) crossings.set(key, afterCrossing(from, crossed));
    return crossings.get(key) ?? from;
  };
  const owned = new Uint8Array(corners.length);
  for (const edge of owners.keys()) owned[edge] = owned[twins[edge]] = 1;

  const classOf = new Int32Array(corners.length / 3).fill(-1);
  const stack = [triangleOf(twins.indexOf(-1))];
  classOf[stack[0]] = 0;
  for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = twins[edge];
      if (twin < 0 || classOf[triangleOf(twin)] >= 0) continue;
      classOf[triangleOf(twin)] = owned[edge] === 1 ? beyond(classOf[triangle], edge) : classOf[triangle];
      stack.push(triangleOf(twin));
    }
  }
  return { classOf, insides };
}
