import { z } from './zod.ts';
import { id } from './fields.ts';

const metres = z.number().min(-1e9).max(1e9);
const place = z.tuple([metres, metres, metres]);

export const viewSchema = z.looseObject({
  id,
  name: z.string().optional(),
  eye: place.describe('Where the camera is: x, y and the height above the ground.'),
  look: place.describe('A point in the middle of the picture.'),
  fov: z.number().min(1).max(170).default(50).describe('The vertical field of view, in degrees.'),
  camera: z.enum(['orbit', 'plan', 'walk']).default('orbit').describe('How the studio moves on from it.'),
  hour: z.number().min(0).max(24).optional().describe('The time of day, by the sun.'),
});

export type SavedView = z.output<typeof viewSchema>;

/** A camera in stored coordinates. */
export type Viewpoint = Pick<SavedView, 'eye' | 'look' | 'fov'>;
