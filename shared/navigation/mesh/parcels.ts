// Triangles that are joined whatever is open or closed. A search over them is far shorter than over the mesh.
import { groupInBuckets, type Buckets } from '../../maths/buckets.ts';
import { NOWHERE, triangleOf, type Mesh } from './mesh.ts';

/** A parcel lies in one patch, and can be walked all over without crossing a line. */
interface Parcels {
  /** Per triangle. */
  parcelOf: Int32Array;
  /** Per parcel. */
  patchOf: number[];
  /** Per parcel: the edges by which others lead into it. Of those on no line, one stands for all from a parcel. */
  waysIn: Buckets;
}

/** Marking a zone adds patches, and so outdates a mesh's parcels. */
const known = new WeakMap<Mesh, { patches: number; parcels: Parcels }>();

export function parcelsOf(mesh: Mesh): Parcels {
  const entry = known.get(mesh);
  if (entry?.patches === mesh.patchZones.length) return entry.parcels;
  const parcels = divide(mesh);
  known.set(mesh, { patches: mesh.patchZones.length, parcels });
  return parcels;
}

function divide({ patch, across, touchesLine, lineEdges }: Mesh): Parcels {
  const parcelOf = new Int32Array(patch.length).fill(NOWHERE);
  const patchOf: number[] = [];
  const borders: number[] = [];
  const stack = new Int32Array(patch.length);
  for (let first = 0; first < patch.length; first++) {
    if (parcelOf[first] !== NOWHERE) continue;
    parcelOf[first] = patchOf.push(patch[first]) - 1;
    stack[0] = first;
    for (let height = 1; height > 0;) {
      const triangle = stack[--height];
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const beyond = across[edge];
        if (beyond === NOWHERE) continue;
        if (patch[beyond] !== patch[first] || (touchesLine[triangle] === 1 && lineEdges.has(edge))) {
          borders.push(edge);
        } else if (parcelOf[beyond] === NOWHERE) {
          parcelOf[beyond] = parcelOf[first];
          stack[height++] = beyond;
        }
      }
    }
  }
  // The borders are in the order of the parcels that they lead out of.
  const lastFrom = new Int32Array(patchOf.length).fill(NOWHERE);
  const distinct = borders.filter((edge) => {
    if (touchesLine[triangleOf(edge)] === 1 && lineEdges.has(edge)) return true;
    const isNew = lastFrom[parcelOf[across[edge]]] !== parcelOf[triangleOf(edge)];
    lastFrom[parcelOf[across[edge]]] = parcelOf[triangleOf(edge)];
    return isNew;
  });
  const waysIn = groupInBuckets(patchOf.length, (put) => {
    for (const edge of distinct) put(parcelOf[across[edge]], edge);
  });
  return { parcelOf, patchOf, waysIn };
}
