import { z } from 'zod';
import { OUTPUT_NAMES } from '../../shared/analysis/outputs/catalogue.ts';

const text = z.string().min(1).max(200);
const folder = z.string().min(1).max(4096);
/** It becomes a folder's name. */
const draft = z.uuid();
const shelf = z.object({ folder: folder.nullable(), draft });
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
  'recording.keep': z.object({ from: shelf, to: folder, only: id.optional(), except: id.optional() }),
  'recording.discard': z.object({ draft }),
  'recording.analyse': shelvedSchema.extend({ job: text }),
  'recording.export': shelvedSchema.extend({ job: text, ticket: text, output: z.enum(OUTPUT_NAMES) }),
};
