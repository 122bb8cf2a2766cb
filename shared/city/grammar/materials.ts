import type { Material } from './assets.ts';
import { hexOf } from './expressions/colours.ts';

/** Colours are rounded to eight bits, so that materials which look the same share a key. */
export function keyed(look: Omit<Material, 'key'>): Material {
  const { name, roughness, metalness, texture, cutout, twoSided } = look;
  const [red, green, blue] = look.colour.map((part) => Math.round(255 * part) / 255);
  const key = [name, hexOf(look.colour), roughness, metalness, texture?.key, cutout, twoSided].join(' ');
  return { key, name, colour: [red, green, blue], roughness, metalness, texture, cutout, twoSided };
}
