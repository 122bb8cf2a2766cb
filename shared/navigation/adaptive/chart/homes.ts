import { distance } from '../../../geometry/measure.ts';
import { sharedFloat32, sharedInt32 } from '../../../maths/memory.ts';
import { VertexHeap } from '../../field/heap.ts';
import { NOWHERE, type Mesh } from '../../mesh/mesh.ts';
import { cornersOf, middleOf, type Overlap } from './overlaps.ts';

/** For each triangle, the way over the mesh to the nearest one that a rectangle overlaps. */
export interface Homes {
  /** That triangle, or `NOWHERE` if there is none. */
  root: Int32Array;
  /** The edge by which to leave for it; `NOWHERE` once there. */
  edge: Int32Array;
  /** Metres. */
  depth: Float32Array;
}

export function findHomes(mesh: Mesh, overlaps: Overlap[][], open: (triangle: number) => boolean): Homes {
  const { across } = mesh;
  const [root, edge] = [0, 0].map(() => sharedInt32(overlaps.length).fill(NOWHERE));
  const depth = sharedFloat32(overlaps.length).fill(Infinity);
  const settled = new Uint8Array(overlaps.length);
  const heap = new VertexHeap();
  overlaps.forEach(({ length }, triangle) => {
    if (length === 0) return;
    [root[triangle], depth[triangle]] = [triangle, 0];
    heap.push(triangle, 0);
  });
  while (heap.size > 0) {
    const triangle = heap.pop();
    if (settled[triangle] === 1) continue;
    settled[triangle] = 1;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const other = across[side];
      if (other === NOWHERE || depth[other] <= depth[triangle] || !open(other)) continue;
      const offer =
        depth[triangle] + distance(middleOf(cornersOf(mesh, triangle)), middleOf(cornersOf(mesh, other)));
      if (offer >= depth[other]) continue;
      [root[other], edge[other], depth[other]] = [root[triangle], across.indexOf(triangle, 3 * other), offer];
      heap.push(other, offer);
    }
  }
  return { root, edge, depth };
}
