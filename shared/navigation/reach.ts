import { NOWHERE, type Mesh } from './mesh/mesh.ts';
import { mayCross, NO_EXIT, type Openings } from './terrain.ts';

/** Per triangle, 1 if one of a goal's open exits can be walked to from there. */
export function reachesExit(mesh: Mesh, openings: Openings, goal: number): Uint8Array {
  const { patch, across } = mesh;
  const reaches = new Uint8Array(patch.length);
  const stack: number[] = [];
  for (let triangle = 0; triangle < patch.length; triangle++) {
    if (openings.exitAt[goal][patch[triangle]] === NO_EXIT) continue;
    reaches[triangle] = 1;
    stack.push(triangle);
  }
  for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const from = across[edge];
      if (from === NOWHERE || reaches[from] === 1) continue;
      if (!mayCross(mesh, openings, from, across.indexOf(triangle, 3 * from))) continue;
      reaches[from] = 1;
      stack.push(from);
    }
  }
  return reaches;
}

/** The edge by which to leave `start` for a wanted patch a few triangles away, or `NOWHERE`. */
export function firstEdgeTowards(
  mesh: Mesh,
  openings: Openings,
  start: number,
  wanted: (patch: number) => boolean,
): number {
  const firstEdgeTo = new Map([[start, NOWHERE]]);
  for (const [triangle, firstEdge] of firstEdgeTo) {
    if (wanted(mesh.patch[triangle])) return firstEdge;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (firstEdgeTo.has(mesh.across[edge]) || !mayCross(mesh, openings, triangle, edge)) continue;
      firstEdgeTo.set(mesh.across[edge], triangle === start ? edge : firstEdge);
    }
  }
  return NOWHERE;
}
