// Checks every index and length that the geometry uses, as the library trusts them, and gathers the bytes.
import type { GLTF, JSONDocument } from '@gltf-transform/core';
import { quoted } from '../text/wording.ts';
import type { Container, GltfJson } from './gltf-container.ts';
import { BadModel, damaged, tooLarge } from './model.ts';

type Accessor = GltfJson['accessors'][number];
type View = GltfJson['bufferViews'][number];

const COMPONENTS = { SCALAR: 1, VEC3: 3, VEC4: 4 };
const BYTES = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

/** Of geometry, once unpacked. */
const MOST_MEGABYTES = 512;

export function itemOf<T>(items: readonly T[], index: number, noun: string): T {
  if (index < items.length) return items[index];
  throw damaged(`it names ${noun} ${index}, which is not there`);
}

/** The nodes of the scene on show, or, without scenes, those that are nobody's children. */
export function rootsOf({ scenes, scene, nodes }: GltfJson): number[] {
  if (scenes.length > 0) return itemOf(scenes, scene, 'scene').nodes;
  const children = new Set(nodes.flatMap((node) => node.children));
  return [...nodes.keys()].filter((i) => !children.has(i));
}

/** Accessors are named by their places in the document, here and in `Instances`. */
export interface Faces {
  positions: number;
  indices?: number;
  mode: number;
}
export type Instances = Partial<Record<'TRANSLATION' | 'ROTATION' | 'SCALE', number>>;

interface Geometry {
  /** It names nothing outside itself, and has only the accessors in use, with a buffer for each view. */
  document: JSONDocument;
  meshes: Faces[][];
  /** By node. */
  instances: Instances[];
}

export async function geometryOf({ json, binary }: Container): Promise<Geometry> {
  let budget = MOST_MEGABYTES * 2 ** 20;
  const spend = (bytes: number): void => {
    if ((budget -= bytes) < 0) throw tooLarge(`${MOST_MEGABYTES} MB of geometry`);
  };
  const views = new Renumbering<View>(json.bufferViews, 'buffer view');
  const accessors = new Renumbering<Accessor>(json.accessors, 'accessor');
  const use = (index: number, type: keyof typeof COMPONENTS): number => {
    if (itemOf(json.accessors, index, 'accessor').type !== type)
      throw damaged(`accessor ${index} is no ${type}`);
    return accessors.use(index);
  };
  const within = <S extends { bufferView: number; byteOffset: number }>(
    at: S,
    count: number,
    size: number,
  ): S => {
    const { byteLength, byteStride = size } = itemOf(json.bufferViews, at.bufferView, 'buffer view');
    const fits = byteStride >= size && at.byteOffset + (count - 1) * byteStride + size <= byteLength;
    if (!fits) throw damaged(`an accessor overruns buffer view ${at.bufferView}`);
    return { ...at, bufferView: views.use(at.bufferView) };
  };

  const meshes = json.meshes.map(({ primitives }) =>
    primitives.flatMap(({ attributes: { POSITION }, indices, mode = 4 }): Faces[] => {
      // Lower modes are points and lines.
      if (mode < 4 || POSITION === undefined) return [];
      return [
        {
          positions: use(POSITION, 'VEC3'),
          indices: indices === undefined ? indices : use(indices, 'SCALAR'),
          mode,
        },
      ];
    }),
  );
  const instances = json.nodes.map(({ extensions }): Instances => {
    const placed = Object.entries(extensions?.EXT_mesh_gpu_instancing?.attributes ?? {});
    return Object.fromEntries(
      placed.map(([name, index]) => [name, use(index, name === 'ROTATION' ? 'VEC4' : 'VEC3')]),
    );
  });
  const checked = accessors.used.map((accessor) => {
    const { bufferView, count, sparse, componentType } = accessor;
    const size = COMPONENTS[accessor.type as keyof typeof COMPONENTS] * BYTES[componentType];
    // Each number ends up as a 32-bit one, however small it is stored.
    spend(((count + (sparse?.count ?? 0)) * size * 4) / BYTES[componentType]);
    return {
      ...(bufferView === undefined ? accessor : within({ ...accessor, bufferView }, count, size)),
      sparse: sparse && {
        count: sparse.count,
        indices: within(sparse.indices, sparse.count, BYTES[sparse.indices.componentType]),
        values: within(sparse.values, sparse.count, size),
      },
    };
  });

  const read = viewReader({ json, binary }, spend);
  const resources: JSONDocument['resources'] = {};
  for (const [i, view] of views.used.entries()) resources[`view-${i}`] = await read(view);
  const document = {
    asset: { version: '2.0' },
    accessors: checked,
    bufferViews: views.used.map(({ byteLength, byteStride }, buffer) => ({ buffer, byteLength, byteStride })),
    buffers: views.used.map(({ byteLength }, i) => ({ uri: `view-${i}`, byteLength })),
  };
  return { document: { json: document as GLTF.IGLTF, resources }, meshes, instances };
}

/** Numbers the items that are used from 0 again. */
class Renumbering<T> {
  readonly used: T[] = [];
  readonly #numbers = new Map<number, number>();
  readonly #items: T[];
  readonly #noun: string;

  constructor(items: T[], noun: string) {
    this.#items = items;
    this.#noun = noun;
  }

  use(index: number): number {
    const number = this.#numbers.get(index) ?? this.used.push(itemOf(this.#items, index, this.#noun)) - 1;
    this.#numbers.set(index, number);
    return number;
  }
}

type Bytes = Uint8Array<ArrayBuffer>;

function viewReader(
  { json, binary }: Container,
  spend: (bytes: number) => void,
): (view: View) => Promise<Bytes> {
  const buffers = new Map<number, Uint8Array>();
  const bytesOf = ({ buffer, byteOffset, byteLength }: View): Bytes => {
    const whole = buffers.get(buffer) ?? embedded(itemOf(json.buffers, buffer, 'buffer').uri, binary);
    buffers.set(buffer, whole);
    if (byteOffset + byteLength > whole.length) throw damaged(`buffer ${buffer} is cut short`);
    return whole.subarray(byteOffset, byteOffset + byteLength) as Bytes;
  };
  return async (view) => {
    const packed = view.extensions?.EXT_meshopt_compression ?? view.extensions?.KHR_meshopt_compression;
    if (!packed) return bytesOf(view);
    const { count, byteStride, mode, filter } = packed;
    const source = bytesOf(packed);
    if (count * byteStride < view.byteLength) throw damaged('its compressed geometry is cut short');
    spend(count * byteStride);
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    const target = new Uint8Array(count * byteStride);
    try {
      MeshoptDecoder.decodeGltfBuffer(target, count, byteStride, source, mode, filter);
    } catch {
      throw damaged('its compressed geometry cannot be unpacked');
    }
    return target;
  };
}

function embedded(uri: string | undefined, binary: Uint8Array | undefined): Uint8Array {
  if (uri === undefined) {
    if (binary) return binary;
    throw damaged('its geometry is missing');
  }
  const prefix = /^data:[^,]{0,200};base64,/i.exec(uri);
  if (!prefix) {
    throw new BadModel(
      'import.externalBuffer',
      `The model keeps its geometry in another file, ${quoted(uri)}, and Muster reads only the file that it is given.`,
      'Export it as one .glb file, or as a .gltf with embedded buffers.',
    );
  }
  let text: string;
  try {
    text = atob(uri.slice(prefix[0].length));
  } catch {
    throw damaged('an embedded buffer is not Base64');
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
