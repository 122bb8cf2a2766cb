// What lies on the queue. Whoever can reach the server can write there, so all of it is checked when read.
import { deflateSync, inflateSync } from 'node:zlib';
import { validateProject } from '../../../shared/project/parse.ts';
import { entriesOf, filesFrom, type Work } from '../../../shared/project/files.ts';
import { z } from '../../../shared/project/zod.ts';
import { decodeFrame, encodeFrame } from '../../../shared/protocol/codec.ts';
import { MAX_MESSAGE_BYTES } from '../../../shared/protocol/messages.ts';
import { trialSchema } from '../../../shared/study/plan.ts';
import { findingSchema, problemSchema } from '../../../shared/study/study.ts';

export const QUEUE = 'muster';

/** Of everything in this file. */
export const ORDER_FORMAT = 1;

/** Seconds for which the server keeps what nobody has collected. */
export const KEPT_SECONDS = 7 * 24 * 3600;

export const versionsSchema = z.object({ format: z.int(), engineVersion: z.int() });

export const orderSchema = versionsSchema.extend({
  study: z.string().regex(/^\w{1,64}$/),
  trial: trialSchema,
});

export type Order = z.output<typeof orderSchema>;

export const answerSchema = z.discriminatedUnion('ok', [
  z.object({ ok: z.literal(true), value: findingSchema }),
  z.object({ ok: z.literal(false), problems: z.array(problemSchema).min(1) }),
]);

/** Where a study's project lies. */
export const workKey = (study: string): string => `${QUEUE}:work:${study}`;

const packedSchema = z.object({
  project: z.unknown(),
  files: z.array(z.object({ path: z.string(), bytes: z.instanceof(Uint8Array) })),
});

export const packWork = ({ project, files }: Work): Buffer =>
  deflateSync(encodeFrame({ project, files: entriesOf(files) }));

/** Throws if it is not a project. */
export function unpackWork(bytes: Buffer): Work {
  const packed = packedSchema.parse(
    decodeFrame(inflateSync(bytes, { maxOutputLength: MAX_MESSAGE_BYTES }))?.message,
  );
  const project = validateProject(packed.project);
  if (!project.ok) throw new Error(project.problems[0].message);
  return { project: project.value, files: filesFrom(packed.files) };
}
