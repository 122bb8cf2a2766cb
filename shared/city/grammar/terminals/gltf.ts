// glTF terminals, with their materials. The import's reader keeps only triangles, and cannot be awaited here.
import { MathUtils, type mat4, type vec3, type vec4 } from '@gltf-transform/core';
import { cross } from '../../../formats/dxf/space.ts';
import { itemOf } from '../../../formats/models/gltf-data.ts';
import { damaged, tooLarge } from '../../../formats/models/model.ts';
import type { Point } from '../../../geometry/shapes.ts';
import type { Facet, Vector } from './assemble.ts';
import { GltfFile } from './gltf-file.ts';

/** A terminal is drawn thousands of times. */
export const MOST_FACETS = 20_000;

const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

/** The images of the three axes, and of the origin. */
type Frame = Vector[];

const turned = ([a, b, c]: Frame, [x, y, z]: number[]): Vector => [
  a[0] * x + b[0] * y + c[0] * z,
  a[1] * x + b[1] * y + c[1] * z,
  a[2] * x + b[2] * y + c[2] * z,
];

function placed(frame: Frame, point: number[]): Vector {
  const [x, y, z] = turned(frame, point);
  return [x + frame[3][0], y + frame[3][1], z + frame[3][2]];
}

export function gltfFacets(bytes: Uint8Array, beside: (uri: string) => Uint8Array): Facet[] {
  const file = new GltfFile(bytes, beside);
  const { scenes, scene, nodes } = file.json;
  const children = new Set(nodes.flatMap((node) => node.children));
  const roots =
    scenes.length > 0
      ? itemOf(scenes, scene, 'scene').nodes
      : [...nodes.keys()].filter((i) => !children.has(i));
  const world: Frame = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [0, 0, 0],
  ];
  const pending = new Map(roots.map((node) => [node, world]));
  const facets: Facet[] = [];
  for (const [number, parent] of pending) {
    const node = itemOf(nodes, number, 'node');
    const { translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1] } = node;
    const matrix =
      node.matrix ??
      MathUtils.compose(translation as vec3, rotation as vec4, scale as vec3, [] as unknown as mat4);
    const frame = [0, 4, 8, 12].map((at) => (at < 12 ? turned : placed)(parent, matrix.slice(at, at + 3)));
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
  const forNormals = [cross(b, c), cross(c, a), cross(a, b)];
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
          of(normals).map((normal) => turned(forNormals, isMirrored ? normal.map((part) => -part) : normal)),
        uvs: uvs ? of(uvs).map(([u, v]): Point => [u, v]) : [],
        slot,
      });
      if (facets.length > MOST_FACETS) throw tooLarge(`${MOST_FACETS.toLocaleString('en-GB')} triangles`);
    }
  }
}
