import { z } from './zod.ts';
import { id, line, point, ring } from './fields.ts';

const holes = z.array(ring).default([]).describe('Courtyards and other openings inside the outline.');
const name = z.string().optional().describe('Shown in the studio in place of the id.');
const height = z.number().positive().max(2000);
const minHeight = z.number().min(0).max(2000).default(0).describe('Metres from the ground to the underside.');
const width = z.number().positive().max(1000);

const part = z.looseObject({ outline: ring, holes, height: height.default(10), minHeight });

const building = z.looseObject({
  id,
  name,
  outline: ring,
  holes,
  moreOutlines: z.array(z.looseObject({ outline: ring, holes })).default([]),
  height: height.default(10).describe('Metres from the ground to the top.'),
  minHeight,
  underground: z.boolean().default(false).describe('It counts as a building, but people walk over it.'),
  levels: z.number().min(0).max(500).optional().describe('Storeys above the ground.'),
  parts: z.array(part).default([]).describe('Volumes that replace the plain extrusion where they stand.'),
  passages: z
    .array(z.looseObject({ line, width: width.default(3) }))
    .default([])
    .describe('Archways through the ground floor.'),
  entrances: z.array(z.looseObject({ at: point, width: width.default(1.8) })).default([]),
  occupants: z.int().min(0).default(0).describe('People inside when a drill starts.'),
  rules: z.string().optional().describe('A rule file inside the project folder, or `builtin:NAME`.'),
  parameters: z
    .record(z.string(), z.union([z.number(), z.string()]))
    .optional()
    .describe('Its own values for the parameters of its rules.'),
  variant: z.int().optional().describe('Raise it to reroll this building alone.'),
  pinnedSeed: z.int().optional().describe("Stands in for the site's seed, so that it keeps its look."),
  tags: z.record(z.string(), z.string()).optional().describe('What the imported plan said of it.'),
});

const obstacle = z.looseObject({ id, name, outline: ring, holes, height: height.default(1) });

const wall = z.looseObject({
  id,
  name,
  line,
  thickness: z.number().min(0).max(1000).default(0.2).describe('Metres. Ends are cut square.'),
  height: height.default(2),
});

const gate = z.looseObject({
  id,
  name,
  line: line.describe('Counts crossings; a wall while closed. Its length is the width.'),
  direction: z
    .enum(['both', 'leftToRight', 'rightToLeft'])
    .default('both')
    .describe('The way that people may cross, looking from the first point to the last.'),
  rate: z
    .number()
    .min(0.001)
    .max(10)
    .optional()
    .describe('At most this many persons a second, as at a turnstile.'),
  inWall: z
    .boolean()
    .optional()
    .describe('Its opening was cut for it, so deleting it in the studio closes the wall.'),
});

const slopeSpeed = z.number().min(0.05).max(10).optional();

const slope = z.looseObject({
  id,
  name,
  kind: z.enum(['stair', 'ramp']).default('stair'),
  area: ring.describe('In plan.'),
  up: z.tuple([point, point]).describe('From the foot to the top.'),
  rise: z
    .number()
    .min(0)
    .max(2000)
    .optional()
    .describe('Metres. Without it a stair climbs at 30°, a ramp at 6 %.'),
  upSpeed: slopeSpeed.describe('m/s along the slope, for someone who walks at 1.34 m/s on the level.'),
  downSpeed: slopeSpeed.describe('As `upSpeed`, going down.'),
});

const assemblyArea = z.looseObject({
  id,
  name,
  area: ring.describe('A person is sheltered once their centre is in it.'),
  capacity: z.int().min(0).optional().describe('It takes nobody more once it holds this many.'),
});

const water = z.looseObject({ id, name, outline: ring, holes: holes.describe('Islands.') });

const road = z.looseObject({
  id,
  name,
  kind: z.enum(['road', 'pavement', 'crossing']).default('road'),
  line: line.describe('Along its middle.'),
  width: width.default(6),
});

const furniture = z.looseObject({
  id,
  name,
  kind: z.enum(['tree', 'lamp', 'bench', 'bollard', 'bin', 'planter']).default('tree'),
  at: point.describe('Its middle.'),
  rotation: z.number().min(-360).max(360).default(0).describe('Degrees anticlockwise from facing south.'),
  height: z.number().min(0.2).max(50).optional().describe('Metres. It does not change the ground taken.'),
});

const exit = z.looseObject({ id, name, area: ring.describe('A person is out once their centre is in it.') });

export const siteSchema = z.looseObject({
  boundary: ring.describe('The outer wall of the site.'),
  seed: z.int().default(1).describe('What the city draws on. No drill changes it.'),
  georeference: z
    .looseObject({
      crs: z.string().describe('`EPSG:N` or a PROJ string.'),
      origin: point.describe('Where the stored point [0, 0] lies in that system.'),
    })
    .optional(),
  attribution: z.array(z.string()).default([]).describe('Credits that the imported maps ask for.'),
  buildings: z.array(building).default([]),
  obstacles: z.array(obstacle).default([]),
  walls: z.array(wall).default([]),
  water: z.array(water).default([]).describe('Nobody walks on it. A bridge is a gap in it.'),
  roads: z.array(road).default([]).describe('In daily life people keep off roads, except at crossings.'),
  furniture: z.array(furniture).default([]).describe('Trees and street furniture. People walk round them.'),
  gates: z.array(gate).default([]),
  exits: z.array(exit).default([]),
  slopes: z.array(slope).default([]).describe('Stairs and ramps.'),
  assemblyAreas: z.array(assemblyArea).default([]),
  countingLines: z.array(z.looseObject({ id, name, line })).default([]),
  measuringAreas: z.array(z.looseObject({ id, name, area: ring })).default([]),
});

export type Site = z.output<typeof siteSchema>;
export type SiteInput = z.input<typeof siteSchema>;
export type Building = Site['buildings'][number];
export type Obstacle = Site['obstacles'][number];
export type Wall = Site['walls'][number];
export type Water = Site['water'][number];
export type Road = Site['roads'][number];
export type Furniture = Site['furniture'][number];
export type Gate = Site['gates'][number];
export type Exit = Site['exits'][number];
export type Slope = Site['slopes'][number];
export type AssemblyArea = Site['assemblyAreas'][number];
