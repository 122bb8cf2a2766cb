// The choices of Akaydın's algorithm 1, as his section 5.1 varies them: 11 × 4 × 3.

/** `randomN` draws N cells, and `sampledN` takes every Nth cell of every Nth row. */
export const SEEDINGS = [
  'single',
  'border',
  'random10',
  'random50',
  'random100',
  'random500',
  'sampled8',
  'sampled16',
  'sampled32',
  'sampled64',
  'sampled128',
] as const;

/** Which rectangle grows next. The heaps go by area. */
export const CONTAINERS = ['queue', 'stack', 'minHeap', 'maxHeap'] as const;

/** Clockwise from the east: the first side that can, the first two, or the two after those that grew last. */
export const EXPANSIONS = ['oneSide', 'twoSides', 'inTurn'] as const;

export interface Configuration {
  seeding: (typeof SEEDINGS)[number];
  container: (typeof CONTAINERS)[number];
  expansion: (typeof EXPANSIONS)[number];
}

export const CONFIGURATIONS: readonly Configuration[] = SEEDINGS.flatMap((seeding) =>
  CONTAINERS.flatMap((container) => EXPANSIONS.map((expansion) => ({ seeding, container, expansion }))),
);
