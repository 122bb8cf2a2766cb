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
import { multiply } from '../../geometry/matrices.ts';
import type { Outcome } from '../../problems/problem.ts';
import { openContainer, type GltfJson } from './gltf-container.ts';
import { geometryOf, itemOf, rootsOf, type Faces, type Instances } from './gltf-data.ts';
import { damaged, MOST_TRIANGLES, Soup, tooLarge, type Model } from './model.ts';

/** The library's reader, without any way to reach a file or an address. */
class SealedIO extends PlatformIO {
  protected readURI(): never {
    throw damaged('it names another file');
  }
  protected resolve = (): never => this.readURI();
  protected dirname = (): never => this.readURI();
}

/** x, y, z per vertex, and three vertices per triangle. */
interface Piece {
  points: Float32Array;
  corners: Uint32Array;
}

export async function readGltf(bytes: Uint8Array): Promise<Outcome<Model>> {
  const container = openContainer(bytes);
  const { document, meshes, instances } = await geometryOf(container);
  const accessors = (await new SealedIO().readJSON(document)).getRoot().listAccessors();

  const placed = meshNodes(container.json).map(({ node, mesh, world }) => {
    const counts = Object.values(instances[node]).map((index) => accessors[index].getCount());
    const copies = counts.length > 0 ? Math.min(...counts) : 1;
    return { primitives: itemOf(meshes, mesh, 'mesh'), world, node, copies };
  });
  let triangles = 0;
  for (const { primitives, copies } of placed) {
    for (const faces of primitives) {
      triangles += Math.max(1, copies) * Math.max(1, triangleCount(faces, accessors));
      if (triangles > MOST_TRIANGLES) throw tooLarge();
    }
  }

  const soup = new Soup();
  const unpacked: Float32Array[] = [];
  for (const { primitives, world, node, copies } of placed) {
    for (const faces of primitives) {
      const points = (unpacked[faces.positions] ??= pointsOf(accessors[faces.positions]));
      const piece = { points, corners: cornersOf(faces, accessors) };
      for (let copy = 0; copy < copies; copy++) {
        addPiece(soup, piece, multiply(world, instanceMatrix(instances[node], copy, accessors)));
      }
    }
  }
  return soup.finish({ up: 'y', metresPerUnit: 1 });
}

const matrixOf = (translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1]): number[] =>
  MathUtils.compose(translation as vec3, rotation as vec4, scale as vec3, [] as unknown as mat4);

function instanceMatrix(
  { TRANSLATION, ROTATION, SCALE }: Instances,
  copy: number,
  accessors: Accessor[],
): number[] {
  const value = (index?: number): number[] | undefined =>
    index === undefined ? index : accessors[index].getElement(copy, []);
  return matrixOf(value(TRANSLATION), value(ROTATION), value(SCALE));
}

/** Walks the JSON itself: the library's nodes are heavy, and lose a matrix that flattens or shears. */
function meshNodes(json: GltfJson): { node: number; mesh: number; world: number[] }[] {
  const { nodes } = json;
  const pending = rootsOf(json).map((node) => ({ node, parent: matrixOf() }));
  const seen = new Set<number>();
  const found: ReturnType<typeof meshNodes> = [];
  for (const { node, parent } of pending) {
    if (seen.has(node)) throw damaged(`node ${node} lies inside itself, or in two places`);
    seen.add(node);
    const { matrix, translation, rotation, scale, mesh, children: own } = itemOf(nodes, node, 'node');
    const world = multiply(parent, matrix ?? matrixOf(translation, rotation, scale));
    if (mesh !== undefined) found.push({ node, mesh, world });
    for (const child of own) pending.push({ node: child, parent: world });
  }
  return found;
}

function triangleCount({ positions, indices, mode }: Faces, accessors: Accessor[]): number {
  const count = accessors[indices ?? positions].getCount();
  return mode === Primitive.Mode.TRIANGLES ? Math.floor(count / 3) : Math.max(0, count - 2);
}

function pointsOf(positions: Accessor): Float32Array {
  const points = new Float32Array(positions.getArray() ?? []);
  if (!positions.getNormalized()) return points;
  return points.map((value) => MathUtils.decodeNormalizedInt(value, positions.getComponentType()));
}

function cornersOf(faces: Faces, accessors: Accessor[]): Uint32Array {
  const { mode } = faces;
  const indices = faces.indices === undefined ? null : accessors[faces.indices].getArray();
  const vertices = accessors[faces.positions].getCount();
  return new Uint32Array(3 * triangleCount(faces, accessors)).map((_, i) => {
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
