// Fruin's levels of service.

export const LEVELS = ['A', 'B', 'C', 'D', 'E', 'F'] as const;

export type LevelScale = 'walkway' | 'stair' | 'queue';

/** The m² per person at which each level gives way to the next. */
const SPACES: Record<LevelScale, number[]> = {
  walkway: [3.25, 2.32, 1.39, 0.93, 0.46],
  stair: [1.86, 1.39, 0.93, 0.65, 0.37],
  queue: [1.21, 0.93, 0.65, 0.28, 0.19],
};

/** The persons/m² above which each of B to F begins. */
export const levelDensities = (scale: LevelScale): number[] => SPACES[scale].map((space) => 1 / space);

/** 0 for A, to 5 for F. */
export function levelOf(density: number, scale: LevelScale): number {
  const spaces = SPACES[scale];
  let level = 0;
  while (level < spaces.length && density * spaces[level] > 1) level++;
  return level;
}
