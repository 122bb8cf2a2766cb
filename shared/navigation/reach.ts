import { NOWHERE } from './mesh/mesh.ts';
import { mayCross, NO_TARGET, type Layout, type Openings, type Terrain } from './terrain.ts';

/** Per triangle, 1 if one of a goal's open targets can be walked to from there. */
export function reachesTarget(layout: Layout, openings: Openings, goal: number): Uint8Array {
  const { patch, across } = layout.mesh;
  const reaches = new Uint8Array(patch.length);
  const stack: number[] = [];
  for (let triangle = 0; triangle < patch.length; triangle++) {
    if (openings.targetAt[goal][patch[triangle]] === NO_TARGET) continue;
    reaches[triangle] = 1;
    stack.push(triangle);
  }
  for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const from = across[edge];
      if (from === NOWHERE || reaches[from] === 1) continue;
      if (!mayCross(layout, openings, goal, across.indexOf(triangle, 3 * from))) continue;
      reaches[from] = 1;
      stack.push(from);
    }
  }
  return reaches;
}

/** The edge by which to leave `start` for a wanted patch a few triangles away, or `NOWHERE`. */
export function firstEdgeTowards(
  terrain: Terrain,
  goal: number,
  start: number,
  wanted: (patch: number) => boolean,
): number {
  const { mesh, openings } = terrain;
  const firstEdgeTo = new Map([[start, NOWHERE]]);
  for (const [triangle, firstEdge] of firstEdgeTo) {
    if (wanted(mesh.patch[triangle])) return firstEdge;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (firstEdgeTo.has(mesh.across[edge]) || !mayCross(terrain, openings, goal, edge)) continue;
      firstEdgeTo.set(mesh.across[edge], triangle === start ? edge : firstEdge);
    }
  }
  return NOWHERE;
}
