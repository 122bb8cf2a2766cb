import type { Legend } from '../../../shared/analysis/maps/kinds.ts';

/** The class that says "nothing to see" covers the most ground, so it is drawn faintly. */
export const opacityOf = ({ calm }: Legend, rank: number): number => (rank === calm ? 0.3 : 0.9);
