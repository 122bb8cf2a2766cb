import { z } from './zod.ts';

const absent = z.never().optional();

type Limits = { min?: number; max?: number };
type Without<Key extends string> = Partial<Record<Key, undefined>> & Record<string, unknown>;

/** A fixed number, or a normal, uniform or log-normal distribution. */
export type Distribution =
  | number
  | ({ mean: number; sd: number } & Limits & Without<'median' | 'sigma'>)
  | (Required<Limits> & Without<'mean' | 'sd' | 'median' | 'sigma'>)
  | ({ median: number; sigma: number } & Limits & Without<'mean' | 'sd'>);

const distributionOf = (value: z.ZodNumber): z.ZodType<Distribution, Distribution> => {
  const limits = { min: value.optional(), max: value.optional() };
  return z.union([
    value,
    z.looseObject({ mean: value, sd: z.number().min(0), ...limits, median: absent, sigma: absent }),
    z.looseObject({ min: value, max: value, mean: absent, sd: absent, median: absent, sigma: absent }),
    z.looseObject({
      median: value.positive(),
      sigma: z.number().min(0).max(3).describe('The standard deviation of the natural logarithm.'),
      ...limits,
      mean: absent,
      sd: absent,
    }),
  ]);
};

export const seconds = z.number().min(0).max(1e6);

/** Weidmann's free speeds, m/s. */
export const USUAL_SPEED = { mean: 1.34, sd: 0.26 };

export const speed = distributionOf(z.number().positive().max(10))
  .default(USUAL_SPEED)
  .describe('Free walking speed on level ground, m/s.');

export const duration = distributionOf(seconds);

export const delay = duration.default(0).describe('Seconds before moving.');
