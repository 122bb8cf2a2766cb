// What a study found.
import type { DrillResult } from '../drill/result.ts';
import type { Problem } from '../problems/problem.ts';
import { z } from '../project/zod.ts';
import type { StudyPlan } from './plan.ts';

const runSchema = z.object({
  seed: z.int(),
  status: z.enum(['cleared', 'trapped', 'timeLimit', 'stopped']),
  clearanceSeconds: z.number().nullable(),
  placed: z.int(),
  /** Those who were meant to leave and did not: the trapped, and whoever was still inside. */
  left: z.int(),
});

export type StudyRun = z.output<typeof runSchema>;

export const problemSchema = z.object({
  severity: z.enum(['error', 'warning']),
  code: z.string(),
  subject: z.string(),
  message: z.string(),
  remedy: z.string(),
  file: z.string().optional(),
  line: z.number().optional(),
  column: z.number().optional(),
  at: z.tuple([z.number(), z.number()]).optional(),
}) satisfies z.ZodType<Problem>;

/** What comes back from one run. */
export const findingSchema = z.object({ run: runSchema, warnings: z.array(problemSchema) });

export type Finding = z.output<typeof findingSchema>;

const MOST_WARNINGS = 20;

export const findingOf = ({ seed, status, clearanceSeconds, people, problems }: DrillResult): Finding => ({
  run: {
    seed,
    status,
    clearanceSeconds,
    placed: people.placed,
    left: people.trapped + people.inside - people.staying,
  },
  warnings: problems.slice(0, MOST_WARNINGS),
});

/** Of clearance times, in seconds. All are null if a run did not clear. */
export interface Statistics {
  mean: number | null;
  /** The least time that 95 % of the runs do not exceed. */
  p95: number | null;
  /** These and `meanInterval` need two runs. */
  sd: number | null;
  min: number | null;
  max: number | null;
  meanInterval: [low: number, high: number] | null;
  /** An end is null while there are too few runs to bound it. */
  p95Interval: [low: number | null, high: number | null] | null;
  /** How many runs did not clear. */
  notCleared: number;
}

export interface Group extends Statistics {
  runs: StudyRun[];
}

export interface Closure extends Group {
  exit: string;
  /** The mean of what it adds to each seed's time, with its interval. */
  addedSeconds: number | null;
  addedInterval: [low: number, high: number] | null;
}

export interface Study {
  engineVersion: number;
  /** With its scenario, first seed and confidence filled in. */
  plan: StudyPlan & { scenario: string; seed: number; confidence: number };
  /** Those without a closure or a swept value, by seed. */
  runs: StudyRun[];
  clearance: Statistics;
  /** Worst first. */
  closures?: Closure[];
  sweep?: { parameter: string; values: (Group & { value: number })[] };
}
