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
