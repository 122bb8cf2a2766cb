import type { Texture } from '../assets.ts';
import { fingerprint } from '../fingerprint.ts';

/** Null unless the bytes are a PNG or a JPEG. */
export function textureFrom(name: string, bytes: Uint8Array): Texture | null {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  const mimeType = head === '\x89PNG' ? 'image/png' : head.startsWith('\xff\xd8\xff') ? 'image/jpeg' : null;
  return mimeType && bytes.length > 32 ? { key: fingerprint(bytes), name, mimeType, bytes } : null;
}
