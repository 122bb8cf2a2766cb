// Joins a file's skinned parts into one mesh.
import { Primitive, type Document, type Material, type Node } from '@gltf-transform/core';
import { IDENTITY } from '../../geometry/matrices.ts';
import { cross, minus, type Vector } from '../../geometry/vectors.ts';
import type { FigureMesh } from '../figure.ts';
import { unit } from '../rotations.ts';
import { Unfit } from './open.ts';
import type { Bone } from './rig.ts';

const MOST = { triangles: 100_000, joints: 150, materials: 32 };

interface Model {
  mesh: Required<FigureMesh>;
  bones: Bone[];
  /** One for each picture. */
  materials: (Material | null)[];
}

function limit(count: number, what: keyof typeof MOST): void {
  if (count <= MOST[what]) return;
  const cause = `has over ${MOST[what].toLocaleString('en-GB')} ${what}`;
  throw new Unfit(
    'figure.tooLarge',
    cause,
    `Export it with fewer ${what}. A crowd needs only a simple model.`,
  );
}

const damaged = (): Unfit =>
  new Unfit(
    'figure.unreadable',
    'has a mesh that refers to vertices or joints that it lacks',
    'Export it again.',
  );

function cornersOf(primitive: Primitive, vertices: number): number[] {
  const given = primitive.getIndices()?.getArray();
  const order = given ? [...given] : Array.from({ length: vertices }, (_, i) => i);
  if (order.some((index) => !(index < vertices))) throw damaged();
  const mode = primitive.getMode();
  if (mode === Primitive.Mode.TRIANGLES) return order.slice(0, order.length - (order.length % 3));
  if (mode === Primitive.Mode.TRIANGLE_FAN)
    return order.slice(2).flatMap((last, i) => [order[0], order[i + 1], last]);
  if (mode !== Primitive.Mode.TRIANGLE_STRIP) return [];
  return order.slice(2).flatMap((last, i) => [order[i + (i % 2)], order[i + 1 - (i % 2)], last]);
}

/** Skinned parts, and rigid ones that hang from a joint. Scenery is left out. */
function partsOf(document: Document): Node[] {
  const root = document.getRoot();
  const joints = new Set(root.listSkins().flatMap((skin) => skin.listJoints()));
  const nodes = new Set(
    (root.getDefaultScene() ?? root.listScenes().at(0))?.listChildren() ?? root.listNodes(),
  );
  for (const node of nodes) {
    for (const child of node.listChildren()) nodes.add(child);
    if (joints.has(node)) for (const child of node.listChildren()) joints.add(child);
  }
  const parts = [...nodes].filter((node) => node.getMesh() && (node.getSkin() || joints.has(node)));
  if (parts.some((node) => node.getSkin())) return parts;
  throw new Unfit(
    'figure.noSkin',
    'has no mesh that is bound to a skeleton',
    'Rig the model, and export it with its skin.',
  );
}

export function gatherModel(document: Document): Model {
  const [positions, normals, joints, weights, uvs, tones, indices]: number[][] = [[], [], [], [], [], [], []];
  const bones: Bone[] = [];
  const numbers = new Map<string, number>();
  const materials: (Material | null)[] = [];
  for (const node of partsOf(document)) {
    const skin = node.getSkin();
    const skinJoints = skin?.listJoints() ?? [node];
    const own: number[] = [];
    const boneOf = (joint: number): number => {
      if (!skinJoints[joint]) throw damaged();
      const binding = skin?.getInverseBindMatrices()?.getElement(joint, [] as number[]) ?? IDENTITY;
      const key = [document.getRoot().listNodes().indexOf(skinJoints[joint]), ...binding].join();
      if (!numbers.has(key)) numbers.set(key, bones.push({ node: skinJoints[joint], binding }) - 1);
      limit(bones.length, 'joints');
      return numbers.get(key) ?? 0;
    };
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      const vertices = primitive.getAttribute('POSITION')?.getCount() ?? 0;
      const corners = cornersOf(primitive, vertices);
      if (corners.length === 0) continue;
      limit((indices.length + corners.length) / 3, 'triangles');
      const material = primitive.getMaterial();
      if (!materials.includes(material)) limit(materials.push(material), 'materials');
      const uvSet = `TEXCOORD_${material?.getBaseColorTextureInfo()?.getTexCoord() ?? 0}`;
      const read = (name: string, vertex: number, absent: number[]): number[] =>
        primitive.getAttribute(name)?.getElement(vertex, [] as number[]) ?? absent;
      const first = positions.length / 3;
      for (let vertex = 0; vertex < vertices; vertex++) {
        positions.push(...read('POSITION', vertex, []));
        normals.push(...read('NORMAL', vertex, [0, 0, 0]));
        uvs.push(...read(uvSet, vertex, [0, 0]), materials.indexOf(material));
        tones.push(...read('COLOR_0', vertex, [1, 1, 1]).slice(0, 3).map(toDisplay));
        const bound = skin ? read('JOINTS_0', vertex, [0, 0, 0, 0]) : [0, 0, 0, 0];
        const given = skin ? read('WEIGHTS_0', vertex, []) : [];
        const shares = given.some((share) => share > 0) ? given : [1, 0, 0, 0];
        const whole = shares.reduce((sum, share) => sum + share);
        for (const slot of [0, 1, 2, 3].sort((a, b) => shares[b] - shares[a])) {
          joints.push(shares[slot] > 0 ? (own[bound[slot]] ??= boneOf(bound[slot])) : 0);
          weights.push(shares[slot] / whole);
        }
      }
      for (const corner of corners) indices.push(first + corner);
      if (!primitive.getAttribute('NORMAL')) addNormals(positions, indices.slice(-corners.length), normals);
    }
  }
  if (indices.length === 0)
    throw new Unfit('figure.noSkin', 'has no triangles', 'Export the model with its mesh.');
  const mesh = {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    joints: new Uint8Array(joints),
    weights: new Float32Array(weights),
    regions: new Uint8Array(positions.length / 3).fill(1),
    shades: new Uint8Array(positions.length / 3).fill(255),
    indices: new Uint32Array(indices),
    uvs: new Float32Array(uvs),
    tones: new Float32Array(tones),
    twoSided: true,
  };
  return { mesh, bones, materials };
}

/** glTF's factors and vertex colours are linear. */
export const toDisplay = (linear: number): number => Math.max(0, linear) ** (1 / 2.2);

function addNormals(positions: number[], corners: number[], normals: number[]): void {
  for (let i = 0; i < corners.length; i += 3) {
    const triangle = corners.slice(i, i + 3);
    const [a, b, c] = triangle.map((vertex) => positions.slice(3 * vertex, 3 * vertex + 3) as Vector);
    const normal = unit(cross(minus(b, a), minus(c, a)));
    for (const vertex of triangle) normal.forEach((part, axis) => (normals[3 * vertex + axis] += part));
  }
}
