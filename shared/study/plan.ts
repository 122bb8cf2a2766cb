// What a study asks for. The schemas guard it wherever it comes from outside: a page, a queue or a report.
import { z } from '../project/zod.ts';

export const MOST_RUNS = 10_000;

/** The runs that are added at a time until a mean is precise enough, and the most that this may take. */
export const PRECISION_STEP = 10;
export const MOST_FOR_PRECISION = 1000;

export const studyPlanSchema = z.strictObject({
  scenario: z.string().optional(),
  /** The first seed; the others follow it. The scenario's, if left out. */
  seed: z.int().optional(),
  people: z.int().min(0).optional(),
  preset: z.enum(['measured', 'design']).optional(),
  walker: z.string().optional(),
  router: z.string().optional(),
  /** Seeds for each variant. With `precision`, the least. */
  runs: z.int().min(1).max(MOST_RUNS),
  /** The share of the mean that its interval may reach to either side. */
  precision: z.number().gt(0).max(1).optional(),
  /** Of all intervals. 0.95, if left out. */
  confidence: z.number().min(0.5).max(0.999).optional(),
  closeEachExit: z.boolean().optional(),
  sweep: z.strictObject({ parameter: z.string(), values: z.array(z.number()).min(1).max(200) }).optional(),
});

export type StudyPlan = z.output<typeof studyPlanSchema>;

const variantSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('base') }),
  z.strictObject({ kind: z.literal('closure'), exit: z.string() }),
  z.strictObject({ kind: z.literal('sweep'), parameter: z.string(), value: z.number() }),
]);

/** One way in which a study changes the scenario. */
export type Variant = z.output<typeof variantSchema>;

/** One run. With the project and the engine's version, it settles the result. */
export const trialSchema = studyPlanSchema
  .pick({ people: true, preset: true, walker: true, router: true })
  .extend({ scenario: z.string(), seed: z.int(), variant: variantSchema });

export type Trial = z.output<typeof trialSchema>;
