// Painted layers. A kind's settings are optional, so that a saved layer holds only those of its own kind.
import { z } from './zod.ts';
import { duration, seconds } from './distribution.ts';
import { id, point } from './fields.ts';

export const LAYER_KINDS = [
  'collision',
  'height',
  'discomfort',
  'speed',
  'density',
  'attractor',
  'visibility',
  'flow',
  'behaviour',
  'callback',
] as const;

export type LayerKind = (typeof LAYER_KINDS)[number];

/** These kinds are read by colour, the others by brightness. */
export const isColoured = (kind: LayerKind): boolean => kind === 'behaviour' || kind === 'callback';

/** What holds where a layer does not say. */
export const LAYER_DEFAULTS = {
  range: 2,
  step: 0.3,
  factor: 0.5,
  density: 2,
  pull: 1,
  dwell: { min: 20, max: 90 },
  strength: 1,
};

export const BEHAVIOUR_DEFAULTS = { seconds: 10, degrees: 90, metres: 3, factor: 0.5, bearing: 0 };

export const REGION_DEFAULTS = {
  timetable: { first: 60, every: 120 },
  seats: 40,
  boardingSeconds: 1.5,
  stopSeconds: 30,
  capacity: 8,
  rideSeconds: 15,
  green: 15,
  red: 45,
  offset: 0,
  serviceSeconds: 0,
  desks: 1,
  after: 1,
  does: 'open',
} as const;

const colour = z
  .string()
  .regex(/^#[0-9a-f]{6}$/i)
  .describe('As `#rrggbb`. Black means no effect.');
const factor = z.number().min(0.05).max(2).optional();
const count = z.int().min(1).max(1e6).optional();

const behaviour = z.looseObject({
  colour,
  name: z.string().optional(),
  action: z.enum(['wait', 'turn', 'slow', 'direction']),
  seconds: duration.optional().describe('`wait`: how long.'),
  degrees: z.number().min(-180).max(180).optional().describe('`turn`: how far to the left.'),
  metres: z.number().min(0.5).max(100).optional().describe('`turn`: how far they then walk.'),
  factor: factor.describe('`slow`: the share of their speed that people keep.'),
  bearing: z.number().min(-360).max(360).optional().describe('`direction`: degrees clockwise from north.'),
});

const region = z.looseObject({
  id,
  colour,
  name: z.string().optional(),
  action: z.enum(['busStop', 'lift', 'crossing', 'counter', 'trigger', 'script']),
  timetable: z
    .union([z.array(seconds), z.looseObject({ first: seconds, every: seconds.min(1) })])
    .optional()
    .describe('`busStop`: when buses come, as a list or at an interval.'),
  seats: count.describe('`busStop`: the free seats of each bus.'),
  boardingSeconds: seconds.optional().describe('`busStop`, `lift`: what each person takes to get in.'),
  stopSeconds: seconds
    .optional()
    .describe('`busStop`: how long a bus with free seats waits for more people.'),
  to: z.string().optional().describe('`lift`: the region at which its riders get out.'),
  capacity: count.describe('`lift`: persons per ride.'),
  rideSeconds: seconds.min(1).optional().describe('`lift`: one way.'),
  green: seconds.min(1).optional().describe('`crossing`: seconds of green in each cycle.'),
  red: seconds.optional().describe('`crossing`: seconds of red, which come first.'),
  offset: seconds.optional().describe('`crossing`: how far into its cycle it is at the start.'),
  serviceSeconds: duration.optional().describe('`counter`: how long each person is held. 0 only counts.'),
  desks: count.describe('`counter`: how many are served at once.'),
  gate: z.string().optional().describe('`trigger`: the gate or exit that it works.'),
  does: z.enum(['open', 'close']).optional().describe('`trigger`: what it does to it.'),
  after: count.describe('`trigger`: it fires once this many people are in the region.'),
  holdSeconds: seconds
    .optional()
    .describe('`trigger`: undoes it this long after they are fewer. Never, if left out.'),
  script: z.string().optional().describe('`script`: a JavaScript file inside the project folder.'),
});

export const layerSchema = z.looseObject({
  id,
  name: z.string().optional(),
  kind: z.enum(LAYER_KINDS).default('discomfort'),
  file: z.string().describe('A PNG inside the project folder, top row north.'),
  origin: point.default([0, 0]).describe('The south-west corner.'),
  cell: z.number().min(0.001).max(10_000).default(1).describe('Metres per pixel.'),
  visible: z.boolean().optional().describe('In the studio. A hidden layer still acts.'),
  opacity: z.number().min(0).max(1).optional().describe('In the studio.'),
  locked: z.boolean().optional().describe('It cannot be painted on.'),
  range: z.number().positive().max(10_000).optional().describe('`height`: the metres that white stands for.'),
  step: z
    .number()
    .min(0)
    .max(100)
    .optional()
    .describe('`height`: the highest step that people take, in metres.'),
  factor: factor.describe('`speed`: the share of their speed that people keep on white.'),
  density: z.number().min(0).max(10).optional().describe('`density`: the persons per m² who start on white.'),
  pull: z
    .number()
    .min(0)
    .max(1000)
    .optional()
    .describe('`attractor`: how much it draws, beside other errands.'),
  dwell: duration.optional().describe('`attractor`: seconds that a visit lasts.'),
  strength: z
    .number()
    .min(0)
    .max(20)
    .optional()
    .describe('`flow`, `visibility`: a metre of white costs 1 / (1 + this).'),
  behaviours: z.array(behaviour).optional().describe('`behaviour`: what each colour makes people do.'),
  regions: z.array(region).optional().describe('`callback`: what each colour stands for.'),
});

export type Layer = z.output<typeof layerSchema>;
export type PaintedBehaviour = z.output<typeof behaviour>;
export type Region = z.output<typeof region>;

export const regionsOf = (layers: readonly Layer[]): Region[] =>
  layers.flatMap(({ kind, regions = [] }) => (kind === 'callback' ? regions : []));

/** The layers that act in a scenario. */
export const layersIn = (layers: readonly Layer[], scenario: { layers?: string[] }): Layer[] =>
  layers.filter((layer) => scenario.layers?.includes(layer.id) ?? true);
