// Opens a .gltf or .glb file, and keeps of its JSON only what places triangles. Materials, images and
// animations are dropped unread, so that a missing texture cannot stop an import.
import { z } from 'zod';
import { viewOf } from '../../maths/bytes.ts';
import { decodeText } from '../text/decode.ts';
import { quoted } from '../text/wording.ts';
import { BadModel, damaged, tooLarge } from './model.ts';

const MOST_ITEMS = 100_000;

const index = z.int().min(0);
const numbers = (count: number): z.ZodOptional<z.ZodArray<z.ZodNumber>> =>
  z.array(z.number()).length(count).optional();
const list = <T extends z.ZodType>(item: T): z.ZodDefault<z.ZodArray<T>> => z.array(item).default([]);

const span = { buffer: index, byteOffset: index.default(0), byteLength: index };
const packed = z
  .object({ ...span, byteStride: index, count: index, mode: z.string(), filter: z.string().optional() })
  .optional();
const stored = { bufferView: index, byteOffset: index.default(0) };
const componentType = z.literal([5120, 5121, 5122, 5123, 5125, 5126]);
const placing = { TRANSLATION: index.optional(), ROTATION: index.optional(), SCALE: index.optional() };

const geometry = z.object({
  extensionsRequired: list(z.string()),
  scene: index.default(0),
  scenes: list(z.object({ nodes: list(index) })),
  nodes: list(
    z.object({
      children: list(index),
      mesh: index.optional(),
      matrix: numbers(16),
      translation: numbers(3),
      rotation: numbers(4),
      scale: numbers(3),
      extensions: z
        .object({ EXT_mesh_gpu_instancing: z.object({ attributes: z.object(placing) }).optional() })
        .optional(),
    }),
  ),
  meshes: list(
    z.object({
      primitives: list(
        z.object({
          attributes: z.object({ POSITION: index.optional() }),
          indices: index.optional(),
          mode: z.int().min(0).max(6).optional(),
        }),
      ),
    }),
  ),
  accessors: list(
    z.object({
      ...stored,
      bufferView: index.optional(),
      componentType,
      normalized: z.boolean().optional(),
      count: index,
      type: z.string(),
      sparse: z
        .object({ count: index, indices: z.object({ ...stored, componentType }), values: z.object(stored) })
        .optional(),
    }),
  ),
  bufferViews: list(
    z.object({
      ...span,
      byteStride: z.int().min(1).optional(),
      extensions: z.object({ EXT_meshopt_compression: packed, KHR_meshopt_compression: packed }).optional(),
    }),
  ),
  buffers: list(z.object({ uri: z.string().optional() })),
});

export type GltfJson = z.output<typeof geometry>;

export interface Container {
  json: GltfJson;
  /** A GLB's own buffer. */
  binary?: Uint8Array;
}

/** Extensions that we read, or that move no triangle. */
const HARMLESS =
  /^((EXT|KHR)_(meshopt_compression|mesh_quantization|mesh_gpu_instancing)|CESIUM_RTC)$|material|texture|light|technique|image|animation/;

/** `raw` is the whole of the JSON, unchecked. */
export function openContainer(bytes: Uint8Array): Container & { raw: unknown } {
  const isBinary = String.fromCharCode(...bytes.subarray(0, 4)) === 'glTF';
  const [text, binary] = isBinary ? chunksOf(bytes) : [bytes];
  const raw = parseJson(decodeText(text).replace(/\0+$/, ''));
  const version = z.object({ asset: z.object({ version: z.coerce.string() }) }).safeParse(raw).data
    ?.asset.version;
  if (version === undefined) throw damaged('it names no glTF version');
  if (!version.startsWith('2')) throw otherVersion(version);
  if (Object.values(raw as object).some((items) => Array.isArray(items) && items.length > 5 * MOST_ITEMS)) {
    throw tooLarge(`${MOST_ITEMS.toLocaleString('en-GB')} objects`);
  }

  const { data: json, error } = geometry.safeParse(raw);
  if (!json) throw damaged(`${quoted(error.issues[0].path.join('.'))} is not as glTF prescribes`);
  const primitives = json.meshes.reduce((sum, mesh) => sum + Math.max(1, mesh.primitives.length), 0);
  if (Math.max(json.nodes.length, primitives) > MOST_ITEMS) {
    throw tooLarge(`${MOST_ITEMS.toLocaleString('en-GB')} objects`);
  }
  const unknown = json.extensionsRequired.find((name) => !HARMLESS.test(name));
  if (unknown === undefined) return { json, binary, raw };
  throw new BadModel(
    'import.unsupported',
    unknown.includes('draco')
      ? 'The model is compressed with Draco.'
      : `The model needs the extension ${quoted(unknown)}.`,
    'Open it in a modelling program such as Blender, and export it as .glb without compression.',
  );
}

const otherVersion = (version: string): BadModel =>
  new BadModel(
    'import.unsupported',
    `The model is glTF version ${quoted(version)}.`,
    'Export it as glTF 2.0 or OBJ.',
  );

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged('it is cut short, or is not glTF');
  }
}

function chunksOf(bytes: Uint8Array): Uint8Array[] {
  if (bytes.length < 20) throw damaged('it is cut short');
  const view = viewOf(bytes);
  if (view.getUint32(4, true) !== 2) throw otherVersion(String(view.getUint32(4, true)));
  const chunks: Uint8Array[] = [];
  const end = Math.min(bytes.length, view.getUint32(8, true));
  for (let at = 12; chunks.length === 0 || (chunks.length < 2 && at + 8 <= end);) {
    const next = at + 8 + view.getUint32(at, true);
    if (next > bytes.length) throw damaged('it is cut short');
    chunks.push(bytes.subarray(at + 8, next));
    at = next;
  }
  return chunks;
}
