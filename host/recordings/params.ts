import { z } from 'zod';
import { OUTPUT_NAMES } from '../../shared/analysis/outputs/catalogue.ts';
import { job, path, ticket } from '../session/fields.ts';

/** It becomes a folder's name. */
const draft = z.uuid();
const shelf = z.object({ folder: path.nullable(), draft });
const id = z.string().min(1).max(255);

export const shelvedSchema = z.object({ shelf, id });

export const RECORDING_SCHEMAS = {
  'recording.list': z.object({ shelf }),
  'recording.open': shelvedSchema,
  'recording.chunk': shelvedSchema.extend({
    offset: z.int().min(0),
    length: z
      .int()
      .min(0)
      .max(2 ** 28),
  }),
  'recording.delete': shelvedSchema,
  'recording.keep': z.object({ from: shelf, to: path, only: id.optional(), except: id.optional() }),
  'recording.discard': z.object({ draft }),
  'recording.analyse': shelvedSchema.extend({ job }),
  'recording.export': shelvedSchema.extend({ job, ticket, output: z.enum(OUTPUT_NAMES) }),
};
