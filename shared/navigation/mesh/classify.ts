import { NOWHERE, triangleOf } from './mesh.ts';
import type { Triangulation } from './triangulate.ts';

export interface Classes {
  /** Per triangle, an index into `insides`. */
  classOf: Int32Array;
  /** The owners whose outlines enclose the triangles of each class. */
  insides: number[][];
}

type OwnerOf = (owner: number) => number;

const UNKNOWN = -1;

/** What it returns gives the class beyond an edge from that on this side, and adds to `insides` if it is new. */
function crossingIn(
  { twins, owners }: Triangulation,
  outlines: number,
  ownerOf: OwnerOf,
  insides: number[][],
): (from: number, edge: number) => number {
  const known = new Map(insides.map((inside, index) => [inside.join(), index]));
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
  return (from, edge) => {
    const crossed: number[] = [];
    for (const side of [edge, twins[edge]]) {
      for (const owner of owners.get(side) ?? []) if (ownerOf(owner) < outlines) crossed.push(ownerOf(owner));
    }
    if (crossed.length !== 1) return crossed.length === 0 ? from : afterCrossing(from, crossed);
    const key = from * outlines + crossed[0];
    if (!crossings.has(key)) crossings.set(key, afterCrossing(from, crossed));
    return crossings.get(key) ?? from;
  };
}

const onHull = ({ twins }: Triangulation): number => triangleOf(twins.indexOf(-1));

/**
 * Finds what encloses each triangle by counting the outlines crossed on the way in from the hull,
 * which stays right for slivers too. Owners from `outlines` upwards are open lines and enclose nothing.
 * `ownerOf` translates the triangulation's owners, if they are others.
 */
export function classify(
  plane: Triangulation,
  outlines: number,
  ownerOf: OwnerOf = (owner) => owner,
): Classes {
  const { corners, twins, owners } = plane;
  const insides: number[][] = [[]];
  const beyond = crossingIn(plane, outlines, ownerOf, insides);
  const owned = new Uint8Array(corners.length);
  for (const edge of owners.keys()) owned[edge] = owned[twins[edge]] = 1;

  const classOf = new Int32Array(corners.length / 3).fill(UNKNOWN);
  const stack = [onHull(plane)];
  classOf[stack[0]] = 0;
  for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = twins[edge];
      if (twin < 0 || classOf[triangleOf(twin)] !== UNKNOWN) continue;
      classOf[triangleOf(twin)] = owned[edge] === 1 ? beyond(classOf[triangle], edge) : classOf[triangle];
      stack.push(triangleOf(twin));
    }
  }
  return { classOf, insides };
}

/**
 * As `classify`, for a mended triangulation, by counting in from the triangles that it has kept.
 * Null if those have changed sides, as when a new outline runs round some.
 */
export function reclassify(
  plane: Triangulation,
  outlines: number,
  ownerOf: OwnerOf,
  earlier: Classes & { kin: Int32Array },
): Classes | null {
  const { twins } = plane;
  const { kin } = earlier;
  const insides = [...earlier.insides];
  const beyond = crossingIn(plane, outlines, ownerOf, insides);
  const classOf = new Int32Array(kin.length).fill(UNKNOWN);
  const edges: number[] = [];
  for (let triangle = 0; triangle < kin.length; triangle++) {
    if (kin[triangle] !== NOWHERE) classOf[triangle] = earlier.classOf[kin[triangle]];
    else edges.push(...twins.subarray(3 * triangle, 3 * triangle + 3));
  }
  const waysIn = edges.filter((edge) => edge >= 0 && kin[triangleOf(edge)] !== NOWHERE);
  for (let edge = waysIn.pop(); edge !== undefined; edge = waysIn.pop()) {
    const next = triangleOf(twins[edge]);
    const found = beyond(classOf[triangleOf(edge)], edge);
    if (classOf[next] === found) continue;
    if (classOf[next] !== UNKNOWN) return null;
    classOf[next] = found;
    for (let onward = 3 * next; onward < 3 * next + 3; onward++) if (twins[onward] >= 0) waysIn.push(onward);
  }
  return classOf[onHull(plane)] === 0 ? { classOf, insides } : null;
}
