import type { Quantity } from '../text/quantity.ts';

const MAX_PEOPLE = 10_000_000;

/** What each field accepts. None goes beyond the project's schema, so what is typed can always be saved. */
export const QUANTITIES = {
  height: { unit: 'm', min: 0, aboveMin: true, max: 2000 },
  underside: { unit: 'm', min: 0, max: 2000 },
  storeys: { min: 0, max: 500 },
  thickness: { unit: 'm', min: 0, max: 1000 },
  people: { unit: 'people', min: 0, max: MAX_PEOPLE, whole: true },
  speed: { unit: 'm/s', min: 0, aboveMin: true, max: 10 },
  time: { unit: 's', min: 0, max: 1e6 },
  timeLimit: { unit: 's', min: 0, aboveMin: true, max: 1e6 },
  seed: { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER, whole: true },
} satisfies Record<string, Quantity>;
