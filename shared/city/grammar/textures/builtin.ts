import type { Texture } from '../assets.ts';
import { BUILTIN } from '../text/paths.ts';
import { pngOf, type Picture } from './canvas.ts';
import { JOINERY } from './joinery.ts';
import { MASONRY } from './masonry.ts';

const PICTURES = new Map<string, Picture>([
  ...Object.entries(MASONRY).map(([name, [, picture]]): [string, Picture] => [name, picture]),
  ...Object.entries(JOINERY),
]);

const TONES = new Map(Object.entries(MASONRY).map(([name, [tone]]) => [BUILTIN + name, tone]));

export const BUILTIN_TEXTURES = [...PICTURES.keys()];

const painted = new Map<string, Uint8Array>();

/** It is painted when its bytes are first read, which a drill never does. */
export function builtinTexture(name: string): Texture | undefined {
  const picture = PICTURES.get(name);
  if (!picture) return undefined;
  return {
    key: BUILTIN + name,
    name,
    mimeType: 'image/png',
    get bytes(): Uint8Array {
      const bytes = painted.get(name) ?? pngOf(picture);
      painted.set(name, bytes);
      return bytes;
    },
  };
}

/** How much a texture darkens its material, as far as that is known. */
export const toneOf = (texture: Texture | null): number => TONES.get(texture?.key ?? '') ?? 1;
