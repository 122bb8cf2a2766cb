// glTF 2.0, as text or GLB: the default scene in its rest pose.
import {
  MathUtils,
  PlatformIO,
  Primitive,
  type Accessor,
  type mat4,
  type vec3,
  type vec4,
} from '@gltf-transform/core';
import type { Outcome } from '../../problems/problem.ts';
import { openContainer, type GltfJson } from './gltf-container.ts';
import { itemOf, selfContained } from './gltf-data.ts';
import { damaged, MOST_TRIANGLES, Soup, tooLarge, type Model } from './model.ts';

/** The library's reader, without any way to reach a file or an address. */
class SealedIO extends PlatformIO {
  protected readURI(): never {
    throw damaged('it names another file');
  }
  protected resolve = (): never => this.readURI();
  protected dirname = (): never => this.readURI();
}

/** A primitive, unpacked: x, y, z per vertex, and three vertices per triangle. */
interface Piece {
  points: Float32Array;
  corners: Uint32Array;
}

export async function readGltf(bytes: Uint8Array): Promise<Outcome<Model>> {
  const container = openContainer(bytes);
  const { json } = container;
  const read = (await new SealedIO().readJSON(await selfContained(container))).getRoot().listMeshes();
  const meshes = read.slice(0, json.meshes.length).map((mesh) => mesh.listPrimitives());
  const instancing = new Map(
    read.slice(json.meshes.length).map((mesh) => [mesh.getExtras().node, mesh.listPrimitives()[0]]),
  );

  const placed = meshNodes(json).map(({ node, mesh, world }) => {
    const instances = instancing.get(node);
    const copies = instances
      ? Math.min(...instances.listAttributes().map((accessor) => accessor.getCount()))
      : 1;
    return { primitives: itemOf(meshes, mesh, 'mesh'), world, instances, copies };
  });
  let triangles = 0;
  for (const { primitives, copies } of placed) {
    for (const primitive of primitives) {
      if ((triangles += Math.max(1, copies) * Math.max(1, triangleCount(primitive))) > MOST_TRIANGLES)
        throw tooLarge();
    }
  }

  const soup = new Soup();
  const pieces = new Map<Primitive, Piece>();
  const unpacked = new Map<Accessor | null, Float32Array>();
  for (const { primitives, world, instances, copies } of placed) {
    for (const primitive of primitives) {
      const positions = primitive.getAttribute('POSITION');
      const points = unpacked.get(positions) ?? pointsOf(positions);
      const piece = pieces.get(primitive) ?? { points, corners: cornersOf(primitive) };
      unpacked.set(positions, points);
      pieces.set(primitive, piece);
      for (let copy = 0; copy < copies; copy++) {
        addPiece(soup, piece, instances ? product(world, instanceMatrix(instances, copy)) : world);
      }
    }
  }
  return soup.finish({ up: 'y', metresPerUnit: 1 });
}

const matrixOf = (translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1]): number[] =>
  MathUtils.compose(translation as vec3, rotation as vec4, scale as vec3, [] as unknown as mat4);

function instanceMatrix(instances: Primitive, copy: number): number[] {
  const value = (name: string): number[] | undefined => instances.getAttribute(name)?.getElement(copy, []);
  return matrixOf(value('TRANSLATION'), value('ROTATION'), value('SCALE'));
}

/** Of 4 × 4 matrices that are stored by column. */
const product = (a: number[], b: number[]): number[] =>
  a.map((_, i) => {
    const [row, column] = [i % 4, i - (i % 4)];
    return (
      a[row] * b[column] +
      a[row + 4] * b[column + 1] +
      a[row + 8] * b[column + 2] +
      a[row + 12] * b[column + 3]
    );
  });

/** Walks the JSON itself: the library splits a matrix into parts, which loses a flattening or a shear. */
function meshNodes({ scenes, scene, nodes }: GltfJson): { node: number; mesh: number; world: number[] }[] {
  const children = new Set(nodes.flatMap((node) => node.children));
  const roots =
    scenes.length > 0
      ? itemOf(scenes, scene, 'scene').nodes
      : [...nodes.keys()].filter((i) => !children.has(i));
  const pending = roots.map((node) => ({ node, parent: matrixOf() }));
  const seen = new Set<number>();
  const found: ReturnType<typeof meshNodes> = [];
  for (const { node, parent } of pending) {
    if (seen.has(node)) throw damaged(`node ${node} lies inside itself, or in two places`);
    seen.add(node);
    const { matrix, translation, rotation, scale, mesh, children: own } = itemOf(nodes, node, 'node');
    const world = product(parent, matrix ?? matrixOf(translation, rotation, scale));
    if (mesh !== undefined) found.push({ node, mesh, world });
    for (const child of own) pending.push({ node: child, parent: world });
  }
  return found;
}

function triangleCount(primitive: Primitive): number {
  const count = (primitive.getIndices() ?? primitive.getAttribute('POSITION'))?.getCount() ?? 0;
  return primitive.getMode() === Primitive.Mode.TRIANGLES ? Math.floor(count / 3) : Math.max(0, count - 2);
}

function pointsOf(positions: Accessor | null): Float32Array {
  const points = Float32Array.from(positions?.getArray() ?? []);
  if (!positions?.getNormalized()) return points;
  return points.map((value) => MathUtils.decodeNormalizedInt(value, positions.getComponentType()));
}

function cornersOf(primitive: Primitive): Uint32Array {
  const indices = primitive.getIndices()?.getArray();
  const vertices = primitive.getAttribute('POSITION')?.getCount() ?? 0;
  const mode = primitive.getMode();
  return new Uint32Array(3 * triangleCount(primitive)).map((_, i) => {
    const [triangle, corner] = [Math.floor(i / 3), i % 3];
    const isHub = mode === Primitive.Mode.TRIANGLE_FAN && corner === 0;
    const place = mode === Primitive.Mode.TRIANGLES ? i : isHub ? 0 : triangle + corner;
    const vertex = indices ? indices[place] : place;
    if (vertex >= 0 && vertex < vertices) return vertex;
    throw damaged(`a face has the corner ${vertex}, which is no vertex`);
  });
}

const moved = new Float64Array(9);

function addPiece(soup: Soup, { points, corners }: Piece, matrix: number[]): void {
  for (let i = 0; i < corners.length; i++) {
    const at = 3 * corners[i];
    for (let axis = 0; axis < 3; axis++) {
      moved[3 * (i % 3) + axis] =
        matrix[axis] * points[at] +
        matrix[axis + 4] * points[at + 1] +
        matrix[axis + 8] * points[at + 2] +
        matrix[axis + 12];
    }
    if (i % 3 === 2) soup.add(moved, 0, 1, 2);
  }
}
