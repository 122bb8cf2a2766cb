// Writes z-up triangles as model files.
import { Document, NodeIO } from '@gltf-transform/core';

const cornersOf = (triangles: number[]) =>
  Array.from({ length: triangles.length / 3 }, (_, i) => triangles.slice(3 * i, 3 * i + 3));

export const yUp = (triangles: number[]) => cornersOf(triangles).flatMap(([x, y, z]) => [x, z, 0 - y]);

export const objOf = (triangles: number[]) =>
  cornersOf(triangles)
    .map((corner, i) => `v ${corner.join(' ')}\n${i % 3 === 2 ? 'f -3 -2 -1\n' : ''}`)
    .join('');

export function glbOf(triangles: number[]) {
  const document = new Document();
  const array = new Float32Array(yUp(triangles));
  const positions = document
    .createAccessor()
    .setType('VEC3')
    .setArray(array)
    .setBuffer(document.createBuffer());
  const mesh = document
    .createMesh()
    .addPrimitive(document.createPrimitive().setAttribute('POSITION', positions));
  document.createScene().addChild(document.createNode().setMesh(mesh));
  return new NodeIO().writeBinary(document);
}

export const dataUri = ({ buffer, byteOffset, byteLength }: ArrayBufferView) =>
  `data:application/octet-stream;base64,${Buffer.from(buffer, byteOffset, byteLength).toString('base64')}`;

const COMPONENT_TYPES = { Int16Array: 5122, Uint8Array: 5121, Float32Array: 5126 };

/** A glTF document with an accessor for each array. Unless `more` says otherwise, it shows the first. */
export const gltfOf = (
  arrays: [type: 'SCALAR' | 'VEC3' | 'VEC4', Int16Array | Uint8Array | Float32Array][],
  more = {},
) => ({
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: arrays.map(([type, array], bufferView) => ({
    bufferView,
    type,
    componentType: COMPONENT_TYPES[array[Symbol.toStringTag]],
    count: array.length / { SCALAR: 1, VEC3: 3, VEC4: 4 }[type],
  })),
  bufferViews: arrays.map(([, { byteLength }], buffer) => ({ buffer, byteLength })),
  buffers: arrays.map(([, array]) => ({ uri: dataUri(array), byteLength: array.byteLength })),
  ...more,
});
