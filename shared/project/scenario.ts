import { z } from 'zod';
import { id, point, ring } from './fields.ts';

/** A fixed number, a normal distribution or a uniform one. */
const distribution = (value: z.ZodNumber) =>
  z.union([
    value,
    z.looseObject({ mean: value, sd: z.number().min(0), min: value.optional(), max: value.optional() }),
    z.looseObject({ min: value, max: value, mean: z.never().optional(), sd: z.never().optional() }),
  ]);

const seconds = z.number().min(0).max(1e6);

const crowd = z.looseObject({
  id,
  name: z.string().optional(),
  count: z.int().min(0).optional().describe('How many people are spread over `area`.'),
  area: ring.optional(),
  positions: z.array(point).optional().describe('One person at each point, in place of `area`.'),
  reachableOnly: z.boolean().default(false).describe('Use only ground from which an exit can be reached.'),
  speed: distribution(z.number().positive().max(10))
    .default({ mean: 1.34, sd: 0.26 })
    .describe('Free walking speed, m/s.'),
  delay: distribution(seconds).default(0).describe('Seconds before moving.'),
  exits: z.array(z.string()).optional().describe('The exits that this crowd may use; any, if left out.'),
});

const event = z.looseObject({
  at: seconds,
  close: z.string().optional().describe('A gate or an exit.'),
  open: z.string().optional().describe('A gate or an exit.'),
  incident: z.looseObject({ centre: point, radius: z.number().positive() }).optional(),
});

export const scenarioSchema = z.looseObject({
  id,
  name: z.string().optional(),
  seed: z.int().default(1),
  preset: z.enum(['measured', 'design']).default('measured'),
  walker: z.string().default('headway'),
  router: z.string().default('field'),
  limitSeconds: seconds.positive().default(7200),
  crowds: z.array(crowd).default([]),
  events: z.array(event).default([]),
});

export type Scenario = z.output<typeof scenarioSchema>;
export type CrowdPlan = Scenario['crowds'][number];
export type ScenarioEvent = Scenario['events'][number];
export type Distribution = CrowdPlan['speed'];
