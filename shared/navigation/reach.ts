import { NOWHERE, triangleOf } from './mesh/mesh.ts';
import { parcelsOf } from './mesh/parcels.ts';
import { mayCross, NO_TARGET, type Layout, type Openings, type Terrain } from './terrain.ts';

export type Reach = (triangle: number) => boolean;

/** Whether one of a goal's open targets can be walked to from a triangle, as things are now. */
export function reachesTarget(layout: Layout, openings: Openings, goal: number): Reach {
  const { parcelOf, patchOf, waysIn } = parcelsOf(layout.mesh);
  const leadsOn = Uint8Array.from(patchOf, (patch) => Number(openings.targetAt[goal][patch] !== NO_TARGET));
  const stack = [...patchOf.keys()].filter((parcel) => leadsOn[parcel] === 1);
  for (let parcel = stack.pop(); parcel !== undefined; parcel = stack.pop()) {
    for (let i = waysIn.start[parcel]; i < waysIn.start[parcel + 1]; i++) {
      const from = parcelOf[triangleOf(waysIn.items[i])];
      if (leadsOn[from] === 1 || !mayCross(layout, openings, goal, waysIn.items[i])) continue;
      leadsOn[from] = 1;
      stack.push(from);
    }
  }
  return (triangle) => leadsOn[parcelOf[triangle]] === 1;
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
