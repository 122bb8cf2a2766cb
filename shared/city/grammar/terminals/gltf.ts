// glTF terminals, with their materials. The import's reader keeps only triangles, and cannot be awaited here.
import { carry, within, WORLD, type Frame } from '../../../formats/dxf/space.ts';
import { itemOf, rootsOf } from '../../../formats/models/gltf-data.ts';
import { damaged, tooLarge } from '../../../formats/models/model.ts';
import type { Point } from '../../../geometry/shapes.ts';
import { cross, type Vector } from '../../../geometry/vectors.ts';
import type { Facet } from './assemble.ts';
import { GltfFile } from './gltf-file.ts';

/** A terminal is drawn thousands of times. */
export const MOST_FACETS = 20_000;

const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

function frameOf(node: GltfFile['json']['nodes'][number]): Frame {
  const { matrix, translation = [0, 0, 0], rotation: [x, y, z, w] = [0, 0, 0, 1], scale = [1, 1, 1] } = node;
  const axes = matrix
    ? [0, 4, 8, 12].map((at) => matrix.slice(at, at + 3))
    : [
        [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)],
        [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)],
        [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)],
      ]
        .map((axis, i) => axis.map((part) => part * scale[i]))
        .concat([translation]);
  return axes as Frame;
}

const placed = (frame: Frame, [x, y = 0, z = 0]: number[]): Vector => carry(frame, [x, y, z]);

export function gltfFacets(bytes: Uint8Array, beside: (uri: string) => Uint8Array): Facet[] {
  const file = new GltfFile(bytes, beside);
  const { nodes } = file.json;
  const pending = new Map(rootsOf(file.json).map((node) => [node, WORLD]));
  const facets: Facet[] = [];
  for (const [number, parent] of pending) {
    const node = itemOf(nodes, number, 'node');
    const frame = within(parent, frameOf(node));
    if (node.mesh !== undefined) addMesh(file, node.mesh, frame, facets);
    for (const child of node.children) {
      if (pending.has(child)) throw damaged(`node ${child} lies inside itself, or in two places`);
      pending.set(child, frame);
    }
  }
  return facets;
}

function addMesh(file: GltfFile, mesh: number, frame: Frame, facets: Facet[]): void {
  const [a, b, c] = frame;
  const forNormals: Frame = [cross(b, c), cross(c, a), cross(a, b), WORLD[3]];
  const isMirrored = a[0] * forNormals[0][0] + a[1] * forNormals[0][1] + a[2] * forNormals[0][2] < 0;
  for (const { attributes, indices, material, mode } of itemOf(file.json.meshes, mesh, 'mesh').primitives) {
    if (attributes.POSITION === undefined || mode < TRIANGLES) continue;
    const [points, normals, uvs] = [attributes.POSITION, attributes.NORMAL, attributes.TEXCOORD_0].map(
      (accessor) => (accessor === undefined ? undefined : file.elements(accessor)),
    );
    const order = indices === undefined ? [...(points ?? []).keys()] : file.elements(indices).flat();
    const slot = material === undefined ? null : file.material(material);
    for (let i = 0; i + 2 < order.length; i += mode === TRIANGLES ? 3 : 1) {
      const corners = [order[mode === FAN ? 0 : i], order[i + 1], order[i + 2]];
      if (isMirrored !== (mode === STRIP && i % 2 === 1)) corners.reverse();
      const of = (list: number[][] = []): number[][] =>
        corners.map((corner) => itemOf(list, corner, 'vertex'));
      facets.push({
        corners: of(points).map((point) => placed(frame, point)),
        normals:
          normals &&
          of(normals).map((normal) => placed(forNormals, isMirrored ? normal.map((part) => -part) : normal)),
        uvs: uvs ? of(uvs).map(([u, v]): Point => [u, v]) : [],
        slot,
      });
      if (facets.length > MOST_FACETS) throw tooLarge(`${MOST_FACETS.toLocaleString('en-GB')} triangles`);
    }
  }
}
