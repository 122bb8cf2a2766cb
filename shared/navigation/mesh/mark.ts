import type { Mesh } from './mesh.ts';

/**
 * Makes a new zone of whole triangles, for places that are only known once there is a mesh.
 * Returns, for each patch that this adds, the one that it was split from.
 */
export function markZone(mesh: Mesh, zone: number, triangles: Iterable<number>): number[] {
  const split = new Map<number, number>();
  for (const triangle of new Set(triangles)) {
    const old = mesh.patch[triangle];
    const patch = split.get(old) ?? mesh.patchZones.push([...mesh.patchZones[old], zone]) - 1;
    split.set(old, patch);
    mesh.patch[triangle] = patch;
  }
  return [...split.keys()];
}
