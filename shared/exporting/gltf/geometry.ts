// Meshes and placements in glTF's axes: x east, y up, z south.
import { PLACEMENT, type Mesh } from '../../city/model/model.ts';
import type { GlbDocument } from './document.ts';

const TYPE = { short: 5123, int: 5125, float: 5126 };
const TARGET = { vertices: 34962, indices: 34963 };

/** Position, normal and texture coordinates. */
const STRIDE = 8;

interface Geometry {
  attributes: Record<string, number>;
  indices: number;
}

/** Joins the meshes into one. At least one must have a triangle. */
export function addGeometry(document: GlbDocument, meshes: readonly Mesh[]): Geometry {
  const count = meshes.reduce((sum, { positions }) => sum + positions.length / 3, 0);
  const corners = meshes.reduce((sum, { triangles }) => sum + triangles.length, 0);
  const vertices = new Float32Array(count * STRIDE);
  const indices = count < 0xffff ? new Uint16Array(corners) : new Uint32Array(corners);
  let [first, corner] = [0, 0];
  for (const mesh of meshes) {
    interleave(mesh, vertices.subarray(first * STRIDE));
    for (const vertex of mesh.triangles) indices[corner++] = first + vertex;
    first += mesh.positions.length / 3;
  }
  const bufferView = document.addView(vertices, { byteStride: 4 * STRIDE, target: TARGET.vertices });
  const attribute = (byteOffset: number, type: string, more?: object): number =>
    document.add('accessors', { bufferView, byteOffset, componentType: TYPE.float, count, type, ...more });
  return {
    attributes: {
      POSITION: attribute(0, 'VEC3', rangeOf(vertices)),
      NORMAL: attribute(12, 'VEC3'),
      TEXCOORD_0: attribute(24, 'VEC2'),
    },
    indices: document.add('accessors', {
      bufferView: document.addView(indices, { target: TARGET.indices }),
      componentType: indices instanceof Uint16Array ? TYPE.short : TYPE.int,
      count: corners,
      type: 'SCALAR',
    }),
  };
}

function interleave({ positions, normals, uvs }: Mesh, into: Float32Array): void {
  for (let i = 0, uv = 0, at = 0; i < positions.length; i += 3, uv += 2, at += STRIDE) {
    into[at] = positions[i];
    into[at + 1] = positions[i + 2];
    into[at + 2] = -positions[i + 1];
    // glTF wants normals of unit length, which those of a user's terminal need not be.
    const size = Math.sqrt(
      normals[i] * normals[i] + normals[i + 1] * normals[i + 1] + normals[i + 2] * normals[i + 2],
    );
    into[at + 3] = size > 0 ? normals[i] / size : 0;
    into[at + 4] = size > 0 ? normals[i + 2] / size : 1;
    into[at + 5] = size > 0 ? -normals[i + 1] / size : 0;
    into[at + 6] = uvs[uv];
    into[at + 7] = uvs[uv + 1];
  }
}

function rangeOf(vertices: Float32Array): { min: number[]; max: number[] } {
  const [min, max] = [Array.from(vertices.subarray(0, 3)), Array.from(vertices.subarray(0, 3))];
  for (let at = 0; at < vertices.length; at += STRIDE) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], vertices[at + axis]);
      max[axis] = Math.max(max[axis], vertices[at + axis]);
    }
  }
  return { min, max };
}

type Transforms = Record<'TRANSLATION' | 'ROTATION' | 'SCALE', Float32Array>;

export function transformsOf(placements: Float32Array): Transforms {
  const count = placements.length / PLACEMENT;
  const [TRANSLATION, ROTATION, SCALE] = [3, 4, 3].map((size) => new Float32Array(size * count));
  for (let i = 0, at = 0; i < count; i++, at += PLACEMENT) {
    TRANSLATION[3 * i] = placements[at];
    TRANSLATION[3 * i + 1] = placements[at + 2];
    TRANSLATION[3 * i + 2] = -placements[at + 1];
    // Of the two ways to halve an angle, each is exact where the other is not.
    const [cos, sin] = [placements[at + 3], placements[at + 4]];
    const [y, w] = cos > 0 ? [sin, 1 + cos] : [1 - cos, sin];
    ROTATION[4 * i + 1] = y / Math.sqrt(y * y + w * w);
    ROTATION[4 * i + 3] = w / Math.sqrt(y * y + w * w);
    SCALE[3 * i] = placements[at + 5];
    SCALE[3 * i + 1] = placements[at + 7];
    SCALE[3 * i + 2] = placements[at + 6];
  }
  return { TRANSLATION, ROTATION, SCALE };
}

/** The attributes of EXT_mesh_gpu_instancing. */
export function addTransforms(document: GlbDocument, transforms: Transforms): Record<string, number> {
  const count = transforms.SCALE.length / 3;
  const accessorOf = (values: Float32Array): number =>
    document.add('accessors', {
      bufferView: document.addView(values),
      componentType: TYPE.float,
      count,
      type: `VEC${values.length / count}`,
    });
  return Object.fromEntries(Object.entries(transforms).map(([name, values]) => [name, accessorOf(values)]));
}
