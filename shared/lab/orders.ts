import type { Configuration } from '../navigation/adaptive/cells/configuration.ts';
import type { Measure } from '../navigation/adaptive/routes/graph.ts';
import type { Metrics } from './metrics.ts';

export type Entry = Configuration & Metrics;

export const ORDERS = ['best', 'rectangles', 'size', 'aspect', 'error', 'detour'] as const;
export type Order = (typeof ORDERS)[number];

/** The mean detour that the best configuration may have. */
export const ALLOWED_DETOUR = 0.1;

const KEYS: Record<Order, (entry: Entry, measure: Measure) => number> = {
  // The fewest rectangles among those with an allowed detour; the others follow, by their detour.
  best: ({ detour, rectangles }) => (detour <= ALLOWED_DETOUR ? -1 / rectangles : detour),
  rectangles: ({ rectangles }) => rectangles,
  size: ({ meanSize }) => -meanSize,
  aspect: ({ meanAspect }) => meanAspect,
  error: ({ meanSquareError }, measure) => meanSquareError[measure],
  detour: ({ detour }) => detour,
};

/** The better first. */
export const inOrder = (entries: readonly Entry[], order: Order, measure: Measure): Entry[] =>
  entries.toSorted((a, b) => KEYS[order](a, measure) - KEYS[order](b, measure) || a.detour - b.detour);

export const configurationOf = ({ seeding, container, expansion }: Configuration): Configuration => ({
  seeding,
  container,
  expansion,
});

export const nameOf = ({ seeding, container, expansion }: Configuration): string =>
  `${seeding}, ${container}, ${expansion}`;
