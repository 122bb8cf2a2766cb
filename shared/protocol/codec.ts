// A frame is a little-endian 32-bit length, that many bytes of JSON, and then the bytes of the message's
// typed arrays. The JSON lists where each array belongs, so no user's text can be mistaken for one.
import { viewOf } from '../maths/bytes.ts';
import { MAX_MESSAGE_BYTES } from './messages.ts';

const ARRAY_TYPES = [
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
];
const PREFIX_BYTES = 4;

type Path = (string | number)[];

interface Attachment {
  path: Path;
  /** An index into `ARRAY_TYPES`. */
  type: number;
  byteLength: number;
}

/** Copies `value` with null in place of each typed array, and reports those. */
function detach(value: unknown, path: Path, found: (array: ArrayBufferView, path: Path) => void): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) {
    found(value, path);
    return null;
  }
  const copy = (item: unknown, key: string | number): unknown =>
    typeof item === 'object' ? detach(item, [...path, key], found) : item;
  if (Array.isArray(value)) return value.map(copy);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, key)]));
}

/** Takes what JSON takes, and typed arrays. Throws if the frame would be too large. */
export function encodeFrame(message: unknown): Uint8Array<ArrayBuffer> {
  const attachments: Attachment[] = [];
  const contents: Uint8Array[] = [];
  const body = detach({ message }, [], (array, path) => {
    const type = ARRAY_TYPES.findIndex((candidate) => array instanceof candidate);
    if (type < 0) throw new TypeError(`A frame cannot carry a ${array.constructor.name}.`);
    attachments.push({ path, type, byteLength: array.byteLength });
    contents.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  });
  const header = new TextEncoder().encode(JSON.stringify({ body, attachments }));
  const parts = [header, ...contents];
  const size = parts.reduce((sum, part) => sum + part.length, PREFIX_BYTES);
  if (size > MAX_MESSAGE_BYTES) throw new RangeError(`It is larger than ${MAX_MESSAGE_BYTES >> 20} MB.`);

  const frame = new Uint8Array(size);
  new DataView(frame.buffer).setUint32(0, header.length, true);
  let offset = PREFIX_BYTES;
  for (const part of parts) {
    frame.set(part, offset);
    offset += part.length;
  }
  return frame;
}

/** Follows own properties only, and fills only a null, so that a path cannot reach a prototype or a length. */
function attach(body: unknown, path: Path, array: ArrayBufferView): void {
  let holder = body as Record<string | number, unknown>;
  for (const key of path) {
    if (!Object.hasOwn(holder, key)) break;
    if (holder[key] === null) return void Object.defineProperty(holder, key, { value: array });
    holder = holder[key] as typeof holder;
  }
  throw new RangeError('An array has no place in the message.');
}

/** Null if the frame is malformed. Every array gets a buffer of its own. */
export function decodeFrame(frame: Uint8Array): { message: unknown } | null {
  try {
    const headerBytes = viewOf(frame).getUint32(0, true);
    let offset = PREFIX_BYTES + headerBytes;
    const { body, attachments } = JSON.parse(
      new TextDecoder().decode(frame.subarray(PREFIX_BYTES, offset)),
    ) as { body: { message: unknown }; attachments: Attachment[] };
    for (const { path, type, byteLength } of attachments) {
      if (!Number.isInteger(byteLength) || byteLength < 0 || offset + byteLength > frame.length) return null;
      const { buffer } = new Uint8Array(frame.subarray(offset, offset + byteLength));
      attach(body, path, new ARRAY_TYPES[type](buffer));
      offset += byteLength;
    }
    return offset === frame.length ? { message: body.message } : null;
  } catch {
    return null;
  }
}
