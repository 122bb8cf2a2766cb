import type { Material } from './assets.ts';

/** Colours are rounded to eight bits, so that materials which look the same share a key. */
export function keyed(look: Omit<Material, 'key'>): Material {
  const { name, colour, roughness, metalness, texture, cutout, twoSided } = look;
  const [red, green, blue] = [
    Math.round(255 * colour[0]),
    Math.round(255 * colour[1]),
    Math.round(255 * colour[2]),
  ];
  const key = `${name} ${red} ${green} ${blue} ${roughness} ${metalness} ${texture?.key} ${cutout} ${twoSided}`;
  return {
    key,
    name,
    colour: [red / 255, green / 255, blue / 255],
    roughness,
    metalness,
    texture,
    cutout,
    twoSided,
  };
}
