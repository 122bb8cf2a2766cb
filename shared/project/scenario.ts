import { z } from './zod.ts';
import { delay, seconds, speed } from './distribution.ts';
import { id, point, ring } from './fields.ts';

/** Who the people are and where they head: the same for a crowd and for buildings' occupants. */
const people = {
  speed,
  delay,
  mix: z
    .array(z.looseObject({ profile: z.string(), share: z.number().min(0) }))
    .optional()
    .describe('Profiles in proportion to their shares. Their speeds replace `speed`.'),
  exits: z
    .array(z.string())
    .optional()
    .describe('The exits and assembly areas that they may use; any, if left out.'),
  exitChoice: z
    .enum(['quickest', 'nearest'])
    .default('quickest')
    .describe('`quickest` heeds the queues; `nearest` keeps to the closest open exit.'),
};

const partySize = z.int().min(1).max(20);

const route = z.looseObject({
  waypoints: z.array(z.looseObject({ at: point, radius: z.number().min(0.2).max(1000).default(1) })).min(1),
  laps: z.int().min(1).max(1e6).default(1).describe('How often the waypoints are visited before leaving.'),
});

const crowd = z.looseObject({
  id,
  name: z.string().optional(),
  count: z.int().min(0).optional().describe('How many people are spread over `area`.'),
  density: z
    .number()
    .min(0)
    .max(100)
    .optional()
    .describe('Persons per m² of walkable `area`, in place of `count`.'),
  area: ring.optional(),
  positions: z.array(point).optional().describe('One person at each point, in place of `area`.'),
  reachableOnly: z.boolean().default(false).describe('Use only ground from which an exit can be reached.'),
  ...people,
  groupSize: z
    .looseObject({ min: partySize, max: partySize })
    .optional()
    .describe('People come in groups of these sizes, which start and stay together.'),
  arrival: z
    .looseObject({ from: seconds, to: seconds })
    .optional()
    .describe('Makes `area` a source: people appear in it at an even rate between these times.'),
  route: route.optional(),
});

const occupants = z.looseObject({
  areaPerPerson: z
    .number()
    .min(0.1)
    .optional()
    .describe('Fills every building that states no occupants with one person per this many m² of floor.'),
  ...people,
});

const event = z.looseObject({
  at: seconds,
  close: z.string().optional().describe('A gate, an exit or an assembly area.'),
  open: z.string().optional().describe('A gate, an exit or an assembly area.'),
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
  occupants: occupants.prefault({}).describe('The people in the buildings.'),
  events: z.array(event).default([]),
});

export type Scenario = z.output<typeof scenarioSchema>;
export type CrowdPlan = Scenario['crowds'][number];
export type ScenarioEvent = Scenario['events'][number];
export type OccupantsPlan = Scenario['occupants'];
export type { Distribution } from './distribution.ts';
