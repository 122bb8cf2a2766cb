import { Logger, WebIO, type Document, type JSONDocument } from '@gltf-transform/core';

/** Why a file cannot be a figure. `cause` follows the file's name in a sentence. */
export class Unfit extends Error {
  readonly code: string;
  readonly remedy: string;

  constructor(code: string, cause: string, remedy: string) {
    super(cause);
    this.code = code;
    this.remedy = remedy;
  }
}

/** A file that requires only these looks near enough right without them. */
const HARMLESS = /^KHR_(materials_|mesh_quantization|texture_transform|lights_)/;

/** More numbers than any figure that we accept can need. */
const LONGEST_ACCESSOR = 2_000_000;

const EXPORT_AGAIN = 'Export it again as glTF 2.0 binary (.glb)';

async function jsonOf(io: WebIO, bytes: Uint8Array): Promise<JSONDocument> {
  const start = new TextDecoder().decode(bytes.subarray(0, 4));
  // A copy, as the reader needs its numbers aligned.
  if (start === 'glTF') return io.binaryToJSON(new Uint8Array(bytes));
  return { json: JSON.parse(new TextDecoder().decode(bytes)), resources: {} };
}

const needsOtherFiles = (): Unfit =>
  new Unfit(
    'figure.otherFiles',
    'keeps its data or textures in other files',
    `${EXPORT_AGAIN}, which is one file.`,
  );

/** Reads nothing but the bytes: neither other files nor the network. */
export async function openDocument(bytes: Uint8Array): Promise<Document> {
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  try {
    const { json, resources } = await jsonOf(io, bytes);
    const stored = [...(json.buffers ?? []), ...(json.images ?? [])];
    if (stored.some(({ uri }) => uri !== undefined && !uri.startsWith('data:'))) throw needsOtherFiles();
    const needed = json.extensionsRequired?.find((name) => !HARMLESS.test(name));
    if (needed) {
      const remedy = `${EXPORT_AGAIN}, without compression and with PNG or JPEG textures.`;
      throw new Unfit('figure.extension', `needs the extension ${needed}`, remedy);
    }
    if (json.accessors?.some(({ count }) => count > LONGEST_ACCESSOR)) {
      throw new Unfit(
        'figure.tooLarge',
        'is far too detailed for a crowd',
        'Reduce it to a few thousand triangles.',
      );
    }
    return await io.readJSON({ json: { ...json, extensionsRequired: [] }, resources });
  } catch (fault) {
    if (fault instanceof Unfit) throw fault;
    if (/external/i.test(String(fault))) throw needsOtherFiles();
    throw new Unfit('figure.unreadable', 'is not a glTF 2.0 file, or is damaged', `${EXPORT_AGAIN}.`);
  }
}
