import type { Quantity } from '../text/quantity.ts';

const MAX_PEOPLE = 10_000_000;

/** What each field accepts. None goes beyond the project's schema, so what is typed can always be saved. */
export const QUANTITIES = {
  coordinate: { unit: 'm', min: -1e10, max: 1e10 },
  height: { unit: 'm', min: 0, aboveMin: true, max: 2000 },
  underside: { unit: 'm', min: 0, max: 2000 },
  rise: { unit: 'm', min: 0, max: 2000 },
  storeys: { min: 0, max: 500 },
  thickness: { unit: 'm', min: 0, max: 1000 },
  width: { unit: 'm', min: 0, aboveMin: true, max: 1000 },
  bodyWidth: { unit: 'm', min: 0.4, max: 2 },
  radius: { unit: 'm', min: 0.2, max: 1000 },
  rotation: { unit: '°', min: -360, max: 360 },
  furnitureHeight: { unit: 'm', min: 0.2, max: 50 },
  bearing: { unit: '°', min: 0, max: 360 },
  people: { unit: 'people', min: 0, max: MAX_PEOPLE, whole: true },
  groupSize: { unit: 'people', min: 1, max: 20, whole: true },
  density: { unit: '/m²', min: 0, max: 100 },
  floorPerPerson: { unit: 'm²', min: 0.1, max: 1e6 },
  rate: { unit: '/s', min: 0.001, max: 10 },
  share: { min: 0, max: 1e9 },
  laps: { min: 1, max: 1e6, whole: true },
  speed: { unit: 'm/s', min: 0, aboveMin: true, max: 10 },
  slopeSpeed: { unit: 'm/s', min: 0.05, max: 10 },
  sigma: { min: 0, max: 3 },
  time: { unit: 's', min: 0, max: 1e6 },
  period: { unit: 's', min: 1, max: 1e6 },
  dangerRadius: { unit: 'm', min: 0, aboveMin: true, max: 20_000 },
  severity: { min: 0.1, max: 10 },
  lookAhead: { unit: 'm', min: 0.5, max: 2 },
  timeLimit: { unit: 's', min: 0, aboveMin: true, max: 1e6 },
  seed: { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER, whole: true },
} satisfies Record<string, Quantity>;
