import { clamp } from '../../../maths/numbers.ts';
import type { Material } from '../assets.ts';
import type { Value } from './scope.ts';

type Colour = Material['colour'];

/** The names that mappers use, in the muted tones that they mean on a building. */
const NAMED = new Map(
  Object.entries({
    white: '#f2f0ea',
    ivory: '#efe9d6',
    cream: '#ecdfbf',
    beige: '#dccdac',
    tan: '#c8ab82',
    yellow: '#e3c673',
    orange: '#d9925a',
    pink: '#dcaaa0',
    red: '#a6503e',
    maroon: '#74382f',
    brown: '#80593f',
    green: '#62866a',
    blue: '#6485a6',
    silver: '#bfc1c2',
    lightgrey: '#cdcdca',
    grey: '#8e8f8e',
    darkgrey: '#5c5e60',
    black: '#2b2c2e',
  }),
);

export function colourFrom(value: Value): Colour | undefined {
  const text = String(value).trim().toLowerCase().replace('gray', 'grey');
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(NAMED.get(text) ?? text)?.[1];
  if (digits === undefined) return undefined;
  const packed = parseInt(digits.length === 3 ? digits.replaceAll(/./g, '$&$&') : digits, 16);
  return [(packed >> 16) / 255, ((packed >> 8) & 255) / 255, (packed & 255) / 255];
}

export const hexOf = (colour: readonly number[]): string =>
  `#${colour
    .map((part) =>
      Math.round(255 * clamp(part))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
