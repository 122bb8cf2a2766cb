import { z } from './zod.ts';
import { delay, duration, seconds, speed } from './distribution.ts';
import { id, point, ring } from './fields.ts';
import { walkerFiles } from './walker-files.ts';

/** What people do about an incident. */
export const ROLES = ['flee', 'shelter', 'watch', 'respond'] as const;
export type Role = (typeof ROLES)[number];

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
    .describe(
      'The exits, assembly areas, bus stops and lifts that they may use; if left out, any exit or area.',
    ),
  exitChoice: z
    .enum(['quickest', 'nearest'])
    .default('quickest')
    .describe('`quickest` heeds the queues; `nearest` keeps to the closest open exit.'),
  waitsForAlarm: z
    .boolean()
    .optional()
    .describe('They stay put until they learn of an incident, and `delay` counts from then.'),
  role: z.enum(ROLES).optional().describe('Their role in an incident, in place of the shares of `response`.'),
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
  layer: z.string().optional().describe('A `density` layer that says where they start, in place of `area`.'),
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
  goals: z
    .looseObject({
      points: z.array(point).min(1).optional().describe('Dealt out in turn, one to each person or group.'),
      area: ring.optional().describe('Each person or group draws a point in it, in place of `points`.'),
    })
    .optional()
    .describe('Each walks to a goal of their own in place of an exit. Needs the router `adaptive`.'),
});

const occupants = z.looseObject({
  areaPerPerson: z
    .number()
    .min(0.1)
    .optional()
    .describe('Fills every building that states no occupants with one person per this many m² of floor.'),
  reachableOnly: z
    .boolean()
    .optional()
    .describe('`areaPerPerson` leaves empty the buildings from which no exit can be reached.'),
  ...people,
});

const incident = z.looseObject({
  centre: point,
  radius: z.number().positive().max(20_000).describe('Metres. Only responders enter this danger zone.'),
  severity: z
    .number()
    .min(0.1)
    .max(10)
    .optional()
    .describe('Scales how far it is seen and shunned. 1, if left out.'),
  name: z.string().optional(),
});

const share = z.number().min(0).max(1e6);

const response = z.looseObject({
  shares: z
    .looseObject({
      flee: share.default(0),
      shelter: share.default(0),
      watch: share.default(0),
      respond: share.default(0),
    })
    .prefault({ flee: 1 })
    .describe('People take the roles in these proportions.'),
  responseDelay: duration.default(30).describe('Seconds from an incident until responders set off.'),
  alarmSpeed: z.number().min(0.1).max(1e6).default(5).describe('m/s at which word of an incident spreads.'),
  sight: z
    .number()
    .min(0)
    .max(10_000)
    .default(100)
    .describe('Metres from which an incident of severity 1 is seen.'),
  haste: z.number().min(1).max(3).default(1.25).describe('The alarmed walk this many times as fast.'),
  tolerance: z
    .number()
    .min(0)
    .max(1)
    .default(0.5)
    .describe('The share of discomfort that the alarmed ignore.'),
});

const dailyLife = z.looseObject({
  count: z.int().min(0).describe('How many people go about their day.'),
  until: seconds.default(600).describe('When everybody is told to leave, and the drill starts.'),
  speed: people.speed,
  mix: people.mix,
  delay: delay.describe('Seconds from the alarm until they move.'),
  errands: z
    .looseObject({ entrances: share.default(1), attractors: share.default(1), border: share.default(1) })
    .prefault({})
    .describe('How often each kind of place is chosen next.'),
  indoorSeconds: duration.default({ min: 20, max: 120 }).describe('How long a visit to a building lasts.'),
  awaySeconds: duration.default({ min: 10, max: 60 }).describe('How long someone stays beyond the border.'),
});

const event = z.looseObject({
  at: seconds,
  close: z.string().optional().describe('A gate, an exit or an assembly area.'),
  open: z.string().optional().describe('A gate, an exit or an assembly area.'),
  incident: incident.optional(),
});

export const scenarioSchema = z.looseObject({
  id,
  name: z.string().optional(),
  seed: z.int().default(1),
  preset: z.enum(['measured', 'design']).default('measured'),
  walker: z.string().default('headway'),
  router: z.string().default('field'),
  parameters: z
    .record(z.string(), z.record(z.string(), z.union([z.number(), z.string()])))
    .optional()
    .describe('By the name of a walker or a router: the parameters that differ from its own.'),
  walkerFiles: walkerFiles.describe(
    'By the name of a walker: the file inside the project folder that it learns from.',
  ),
  limitSeconds: seconds.positive().default(7200),
  crowds: z.array(crowd).default([]),
  occupants: occupants.prefault({}).describe('The people in the buildings.'),
  events: z.array(event).default([]),
  layers: z.array(z.string()).optional().describe('The painted layers that act; all, if left out.'),
  lookAhead: z
    .number()
    .min(0.5)
    .max(2)
    .optional()
    .describe('Metres ahead at which people step aside for others. 2, if left out.'),
  dailyLife: dailyLife.optional(),
  response: response.optional().describe('How people take an incident. Everybody flees, if left out.'),
});

export type Scenario = z.output<typeof scenarioSchema>;
export type CrowdPlan = Scenario['crowds'][number];
export type ScenarioEvent = Scenario['events'][number];
export type OccupantsPlan = Scenario['occupants'];
export type Incident = z.output<typeof incident>;
export type Response = z.output<typeof response>;
export type DailyLife = z.output<typeof dailyLife>;

export const DEFAULT_RESPONSE: Response = response.parse({});
export const newDailyLife = (count: number): DailyLife => dailyLife.parse({ count });

export type { Distribution } from './distribution.ts';
