// The numbers, pictures and materials in a glTF file.
import { openContainer } from '../../../formats/models/gltf-container.ts';
import { itemOf } from '../../../formats/models/gltf-data.ts';
import { BadModel, damaged } from '../../../formats/models/model.ts';
import { viewOf } from '../../../maths/bytes.ts';
import { z } from '../../../project/zod.ts';
import type { Material, Texture } from '../assets.ts';
import { keyed } from '../materials.ts';
import { textureFrom } from '../textures/picture.ts';

const index = z.int().min(0);
const share = z.number().min(0).max(1);

/** What the import's reader leaves out. */
const looks = z.object({
  meshes: z
    .array(
      z.object({
        primitives: z.array(
          z.object({
            attributes: z.object({
              POSITION: index.optional(),
              NORMAL: index.optional(),
              TEXCOORD_0: index.optional(),
            }),
            indices: index.optional(),
            material: index.optional(),
            mode: index.default(4),
          }),
        ),
      }),
    )
    .default([]),
  materials: z
    .array(
      z.object({
        name: z.string().default('material'),
        doubleSided: z.boolean().default(false),
        alphaMode: z.string().default('OPAQUE'),
        pbrMetallicRoughness: z
          .object({
            baseColorFactor: z.array(share).length(4).default([1, 1, 1, 1]),
            baseColorTexture: z.object({ index }).optional(),
            roughnessFactor: share.default(1),
            metallicFactor: share.default(1),
          })
          .prefault({}),
      }),
    )
    .default([]),
  textures: z.array(z.object({ source: index.optional() })).default([]),
  images: z.array(z.object({ uri: z.string().optional(), bufferView: index.optional() })).default([]),
});

type Read = (view: DataView, at: number) => number;

const COMPONENTS: Record<number, [bytes: number, read: Read, one: number]> = {
  5120: [1, (view, at) => view.getInt8(at), 127],
  5121: [1, (view, at) => view.getUint8(at), 255],
  5122: [2, (view, at) => view.getInt16(at, true), 32_767],
  5123: [2, (view, at) => view.getUint16(at, true), 65_535],
  5125: [4, (view, at) => view.getUint32(at, true), 1],
  5126: [4, (view, at) => view.getFloat32(at, true), 1],
};

const MOST_ELEMENTS = 200_000;

/** Linear light to sRGB, to within a hundredth, with nothing but square roots. */
function toSrgb(linear: number): number {
  if (linear < 0.0031308) return 12.92 * linear;
  const root = Math.sqrt(linear);
  return Math.min(
    1,
    0.585122381 * root + 0.783140355 * Math.sqrt(root) - 0.368262736 * Math.sqrt(Math.sqrt(root)),
  );
}

export class GltfFile {
  readonly json;
  private readonly binary: Uint8Array | undefined;
  private readonly buffers: Uint8Array[] = [];
  private readonly materials: Material[] = [];

  constructor(
    bytes: Uint8Array,
    private readonly beside: (uri: string) => Uint8Array,
  ) {
    const { json, binary, raw } = openContainer(bytes);
    const rest = looks.safeParse(raw).data;
    if (!rest) throw damaged('its materials are not as glTF prescribes');
    this.json = { ...json, ...rest };
    this.binary = binary;
  }

  elements(number: number): number[][] {
    const { bufferView, byteOffset, componentType, normalized, count, type, sparse } = itemOf(
      this.json.accessors,
      number,
      'accessor',
    );
    const { byteStride, extensions = {} } = itemOf(this.json.bufferViews, bufferView ?? 0, 'buffer view');
    if (bufferView === undefined || sparse || Object.keys(extensions).length > 0 || count > MOST_ELEMENTS) {
      throw new BadModel('', 'it is compressed, sparse or too large.', '');
    }
    const [size, read, one] = COMPONENTS[componentType];
    const length = Number(/^VEC([2-4])$/.exec(type)?.[1] ?? 1);
    const stride = byteStride ?? size * length;
    const bytes = this.view(bufferView);
    if (byteOffset + (count - 1) * stride + size * length > bytes.length) throw damaged('it is cut short');
    const view = viewOf(bytes);
    return Array.from({ length: count }, (_element, i) =>
      Array.from({ length }, (_part, j) => {
        const value = read(view, byteOffset + i * stride + j * size);
        if (!Number.isFinite(value)) throw damaged('some of its numbers are not finite');
        return normalized ? Math.max(-1, value / one) : value;
      }),
    );
  }

  material(number: number): Material {
    const {
      name,
      doubleSided,
      alphaMode,
      pbrMetallicRoughness: look,
    } = itemOf(this.json.materials, number, 'material');
    const [red, green, blue] = look.baseColorFactor.map(toSrgb);
    return (this.materials[number] ??= keyed({
      name,
      colour: [red, green, blue],
      roughness: look.roughnessFactor,
      metalness: look.metallicFactor,
      texture: look.baseColorTexture ? this.texture(look.baseColorTexture.index, name) : null,
      cutout: alphaMode !== 'OPAQUE' && look.baseColorTexture !== undefined,
      twoSided: doubleSided,
    }));
  }

  private texture(number: number, name: string): Texture | null {
    const { source } = itemOf(this.json.textures, number, 'texture');
    if (source === undefined) return null;
    const { uri, bufferView = -1 } = itemOf(this.json.images, source, 'image');
    return textureFrom(name, uri === undefined ? this.view(bufferView).slice() : this.bytesAt(uri));
  }

  private view(number: number): Uint8Array {
    const { buffer, byteOffset, byteLength } = itemOf(this.json.bufferViews, number, 'buffer view');
    const { uri } = itemOf(this.json.buffers, buffer, 'buffer');
    this.buffers[buffer] ??= uri === undefined ? (this.binary ?? new Uint8Array()) : this.bytesAt(uri);
    return this.buffers[buffer].subarray(byteOffset, byteOffset + byteLength);
  }

  /** From the address itself, or from the project's files. Never from a network. */
  private bytesAt(uri: string): Uint8Array {
    let decoded: string;
    try {
      decoded = uri.startsWith('data:') ? atob(uri.slice(uri.indexOf(',') + 1)) : decodeURIComponent(uri);
    } catch {
      throw damaged('an address in it is garbled');
    }
    return uri.startsWith('data:')
      ? Uint8Array.from(decoded, (letter) => letter.charCodeAt(0))
      : this.beside(decoded);
  }
}
