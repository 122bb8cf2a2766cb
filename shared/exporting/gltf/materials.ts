import type { Material, Texture } from '../../city/model/model.ts';
import { clamp } from '../../maths/numbers.ts';
import { remembering } from '../names.ts';
import type { GlbDocument } from './document.ts';

const share = (value: number): number => Number(clamp(value).toFixed(4));

const linear = (srgb: number): number => (srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4);

/** Gives each material's index, adding it and its picture when they are first asked for. */
export function materialIndexer(document: GlbDocument): (material: Material) => number {
  const textureOf = remembering(({ name, mimeType, bytes }: Texture) => {
    const source = document.add('images', { name, mimeType, bufferView: document.addView(bytes) });
    return document.add('textures', { source });
  });
  return remembering(({ name, colour, roughness, metalness, texture, cutout, twoSided }: Material) =>
    document.add('materials', {
      name,
      pbrMetallicRoughness: {
        baseColorFactor: [...colour.map(linear).map(share), 1],
        baseColorTexture: texture ? { index: textureOf(texture) } : undefined,
        metallicFactor: share(metalness),
        roughnessFactor: share(roughness),
      },
      alphaMode: cutout ? 'MASK' : undefined,
      doubleSided: twoSided || undefined,
    }),
  );
}
