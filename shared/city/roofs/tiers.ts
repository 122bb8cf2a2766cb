import type { Tier } from './faces.ts';
import type { RoofDesign } from './types.ts';

const MANSARD = { lowerPitch: 70, lowerHeight: 2.8 };

/** Metres. Bounds a roof that is given no limit, and whose party walls keep it from closing. */
const HIGHEST = 1000;

/** Rise over run, by Lambert's continued fraction: `Math.tan` may differ between V8 versions. */
function gradientOf(degrees: number): number {
  const x = (Math.min(85, Math.max(1, degrees)) * Math.PI) / 180;
  let denominator = 25;
  for (let odd = 23; odd >= 1; odd -= 2) denominator = odd - (x * x) / denominator;
  return x / denominator;
}

/** The pitched bands of a design, from the eaves up. A flat roof has none. */
export function tiersOf(design: RoofDesign): Tier[] {
  const tiers: Tier[] = [];
  const add = (kind: Tier['kind'], pitch: number, height: number): void => {
    const below = tiers.at(-1) ?? { reach: 0, top: 0 };
    const [gradient, top] = [gradientOf(pitch), Math.min(height, design.maxHeight, HIGHEST)];
    if (top > below.top)
      tiers.push({ kind, gradient, top, reach: below.reach + (top - below.top) / gradient });
  };
  if (design.shape === 'mansard') {
    add('steep', design.lowerPitch ?? MANSARD.lowerPitch, design.lowerHeight ?? MANSARD.lowerHeight);
  }
  if (design.shape !== 'flat') add('slope', design.pitch, Infinity);
  return tiers;
}
