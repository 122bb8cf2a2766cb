import { keyOf, sequence, subkey } from '../maths/random.ts';
import type { Build } from './builds.ts';
import { REGION, REGIONS } from './figure.ts';

/** How many ways each figure is dressed. */
export const OUTFITS = 256;

const SKINS = [0xe0b398, 0xdaa98a, 0xd4a07e, 0xcb9672, 0xc28d65, 0xbb855c, 0x9c6a45, 0x7b4f33, 0x5d3b28];
const DARK_HAIR = [0x1c1715, 0x261c17, 0x35251b];
const HAIR = [...DARK_HAIR, 0x4d3422, 0x66462b, 0x8a6338, 0xb99458, 0xd0b47a, 0x8c4524];
const GREY_HAIR = [0x8d8a86, 0xaaa7a2, 0xc9c7c2, 0xe2e0db, 0x6c6660];
const SOBER = [0x23262c, 0x2b3752, 0x474c55, 0x6e747c, 0x4f5a3f, 0x6b4e38, 0xb49e7c, 0x5e2a33, 0x34524f];
const PALE = [0xdcdbd6, 0xd2c9b6, 0xa3b9d2, 0xb4b7bb, 0xd2aeac, 0xa9b5a0];
const BRIGHT = [0xa3352f, 0x34609c, 0xc39a3c, 0x41775a, 0xb5623a, 0x357a84, 0x65507c, 0xb56a80, 0x6890ba];
const TROUSERS = [0x2c3d5c, 0x3d5578, 0x5d7a9e, 0x1f2126, 0x26292f, 0x41454c, 0xa8946f, 0x565a45, 0x232b40];
const SHOES = [0x1c1c1e, 0x1c1c1e, 0x3d2a1e, 0x65452b, 0xcfcec9, 0x8a8478, 0x565b63];

const UNIFORMS = [
  { top: 0xcfe021, legs: 0x1e2740, gear: 0xf1f1ec },
  { top: 0xf2701d, legs: 0x1e2740, gear: 0xf0c419 },
];

/** Multiplies each channel. */
const tinted = (colour: number, red: number, green = red, blue = red): number =>
  [red, green, blue].reduce(
    (sum, factor, i) => sum * 256 + Math.min(255, Math.round(((colour >> (16 - 8 * i)) & 255) * factor)),
    0,
  );

/** 0xRRGGBB for each region. */
export function outfitOf(build: Build, outfit: number): number[] {
  const { wardrobe, clothes } = build;
  const random = sequence(subkey(keyOf(Math.round(1000 * build.height), wardrobe + clothes), outfit));
  const any = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];
  const dyed = (...choices: number[][]): number => tinted(any(any(choices)), 0.9 + 0.2 * random());
  const older = wardrobe.startsWith('older');
  const male = wardrobe === 'man' || wardrobe === 'older man';

  const skin = any(SKINS);
  const hair = any(older ? GREY_HAIR : SKINS.indexOf(skin) > 3 ? DARK_HAIR : HAIR);
  const open = clothes === 'jacket' || clothes === 'coat';
  const top =
    wardrobe === 'child' ? dyed(BRIGHT) : open ? dyed(SOBER) : dyed(SOBER, SOBER, PALE, BRIGHT, BRIGHT);
  const legs = clothes === 'skirt' ? dyed(SOBER, BRIGHT, [top]) : dyed(TROUSERS);
  const shorts = clothes === 'trousers' && random() < (wardrobe === 'child' ? 0.45 : 0.12);
  const stockings = clothes === 'skirt' || clothes === 'coat' ? any([skin, skin, 0x2a2628]) : legs;
  const colours: Record<keyof typeof REGION, number> = {
    skin,
    hair,
    crown: male && random() < (older ? 0.45 : 0.08) ? skin : hair,
    beard: male && random() < 0.22 ? hair : skin,
    lips: tinted(skin, 0.84, 0.64, 0.66),
    top,
    shirt: open ? dyed(PALE, PALE, BRIGHT) : any([top, male ? top : skin]),
    sleeves: !open && (shorts || random() < 0.4) ? skin : top,
    legs,
    shins: shorts ? skin : stockings,
    shoes: any(SHOES),
    gear: dyed(SOBER, BRIGHT),
    dark: 0x1b1a1c,
    metal: 0xb4b8bd,
    white: 0xdfe1e0,
  };
  if (wardrobe === 'responder') {
    const worn = any(UNIFORMS);
    Object.assign(colours, worn, {
      shirt: worn.legs,
      sleeves: worn.top,
      shins: worn.legs,
      shoes: colours.dark,
    });
  }
  const byRegion = Array.from({ length: REGIONS }, () => 0);
  for (const [name, region] of Object.entries(REGION))
    byRegion[region] = colours[name as keyof typeof REGION];
  return byRegion;
}

/** How much taller than its figure someone in this outfit is: within 6 % either way. */
export const statureOf = (outfit: number): number => 0.94 + 0.008 * (outfit & 15);

export const STATURES = { least: statureOf(0), most: statureOf(15) };
