// A recording may come from anybody, so what is shown or counted from it is checked first.
import { z } from '../project/zod.ts';

const count = z.int().min(0);

export const headerSchema = z.object({
  programVersion: z.string(),
  engineVersion: z.int(),
  startedAt: z.iso.datetime(),
  scenario: z.string(),
  title: z.string(),
  seed: z.int(),
  options: z.looseObject({}),
  fingerprint: z.string(),
  framesPerSecond: z.number().positive().max(1000),
  origin: z.tuple([z.number(), z.number()]),
  people: count.max(1e8),
  measured: z.object({ fromSeconds: z.number(), ids: z.array(z.number()) }).optional(),
});

const table = z.looseObject({});

export const resultSchema = z.looseObject({
  status: z.enum(['cleared', 'trapped', 'timeLimit', 'stopped']),
  preset: z.string(),
  clearanceSeconds: z.number().nullable(),
  simulatedSeconds: z.number(),
  people: z.object({
    placed: count,
    out: count,
    sheltered: count,
    inside: count,
    trapped: count,
    staying: count,
  }),
  exits: table,
  gates: table,
  assemblyAreas: table,
  countingLines: table,
  measuringAreas: table,
  problems: z.array(z.looseObject({ code: z.string(), message: z.string(), remedy: z.string() })),
});

/** Per line: its id, and then who passed, when, and whether from the left. */
export const passagesSchema = z.array(
  z.tuple([z.string(), z.array(count), z.array(z.number()), z.array(count)]),
);
