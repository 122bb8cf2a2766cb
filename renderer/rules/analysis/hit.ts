import { Ray, Vector3 } from 'three';
import { flatten } from '../../../shared/city/model/flatten.ts';
import type { BuildingModel } from '../../../shared/city/model/model.ts';
import type { PartPick } from '../../store/rules.ts';

/** The node of the derivation tree that made the first face that the ray meets. */
export function nodeHit(model: BuildingModel, { from, towards }: PartPick): number | null {
  const [start, end] = [from, towards].map(
    ([x, y, z]) => new Vector3(x - model.origin[0], y - model.origin[1], z),
  );
  const ray = new Ray(start).lookAt(end);
  const [a, b, c, met] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
  let [node, nearest]: [number | null, number] = [null, Infinity];
  for (const { positions, triangles, nodes, material } of flatten(model)) {
    for (let i = 0; i < nodes.length; i++) {
      a.fromArray(positions, 3 * triangles[3 * i]);
      b.fromArray(positions, 3 * triangles[3 * i + 1]);
      c.fromArray(positions, 3 * triangles[3 * i + 2]);
      const distance = ray.intersectTriangle(a, b, c, !material.twoSided, met)?.distanceTo(start) ?? Infinity;
      if (distance < nearest) [node, nearest] = [nodes[i], distance];
    }
  }
  return node;
}
