import { z } from '../project/zod.ts';
import { MODEL_METHODS, ROLES, UNITS, type ImportOptions } from './types.ts';

/** For options that come from the studio's page or from a project file. */
export const importOptionsSchema: z.ZodType<ImportOptions> = z.strictObject({
  layers: z.array(z.object({ name: z.string(), role: z.enum(ROLES) })).optional(),
  units: z.enum(UNITS).optional(),
  crs: z.string().optional(),
  crop: z.tuple([z.number(), z.number(), z.number(), z.number()]).optional(),
  heightProperty: z.string().optional(),
  includeHidden: z.boolean().optional(),
  includePaperSpace: z.boolean().optional(),
  furniture: z.boolean().optional(),
  model: z.enum(MODEL_METHODS).optional(),
  up: z.enum(['y', 'z']).optional(),
  cell: z.number().min(0.02).max(2).optional(),
  replace: z.union([z.string(), z.literal(false)]).optional(),
});
