// A study as the studio keeps it with a project.
import { z } from '../project/zod.ts';
import { studyPlanSchema } from './plan.ts';
import { findingSchema, problemSchema, type Study } from './study.ts';

/** Raise it when the layout changes, and keep a fixture of the old one. */
export const STUDY_VERSION = 1;

const time = z.number().nullable();
const interval = z.tuple([z.number(), z.number()]).nullable();
const runs = z.array(findingSchema.shape.run).min(1);

const statistics = z.object({
  mean: time,
  p95: time,
  sd: time,
  min: time,
  max: time,
  meanInterval: interval,
  p95Interval: z.tuple([time, time]).nullable(),
  notCleared: z.int().min(0),
});

const study = z.object({
  engineVersion: z.int(),
  plan: studyPlanSchema.required({ scenario: true, seed: true, confidence: true }),
  runs,
  clearance: statistics,
  closures: z
    .array(statistics.extend({ runs, exit: z.string(), addedSeconds: time, addedInterval: interval }))
    .optional(),
  sweep: z
    .object({ parameter: z.string(), values: z.array(statistics.extend({ runs, value: z.number() })) })
    .optional(),
}) satisfies z.ZodType<Study>;

/** It becomes a file's name. */
export const studyIdSchema = z.string().regex(/^[\w-]{1,80}$/);

export const storedStudySchema = z.object({
  version: z.literal(STUDY_VERSION),
  id: studyIdSchema,
  madeAt: z.iso.datetime(),
  programVersion: z.string(),
  /** Of its inputs, as for a recording. */
  fingerprint: z.string(),
  study,
  warnings: z.array(problemSchema),
});

export type StoredStudy = z.output<typeof storedStudySchema>;

/** What `isStale` asks for. */
export const provenanceOf = ({
  fingerprint,
  study: { plan, engineVersion },
}: StoredStudy): { scenario: string; fingerprint: string; engineVersion: number } => ({
  scenario: plan.scenario,
  fingerprint,
  engineVersion,
});
