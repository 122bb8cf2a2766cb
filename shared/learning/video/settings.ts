// What a user may tell the tracker. The studio saves it as a file, which the command line takes.
import { z } from 'zod';
import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';

const FORMAT = 1;

const pair = z.tuple([z.number(), z.number()]);

const calibrationSchema = z.strictObject({
  /** Places on level ground: where each is in the picture, and where on the site in metres. */
  points: z.array(z.strictObject({ pixel: pair, ground: pair })).max(4),
  /** Metres above that ground. Without it, the points are taken to be at the height of heads. */
  cameraHeight: z.number().positive().optional(),
  headHeight: z.number().min(0).optional(),
});

const exampleSchema = z.strictObject({ frame: z.int().min(0), pixel: pair, isHead: z.boolean() });

export const trackSettingsSchema = z.strictObject({
  /** Pixels across. */
  headSize: z.number().min(3).max(2000).optional(),
  examples: z.array(exampleSchema).max(200).optional(),
  calibration: calibrationSchema.optional(),
});

export type TrackSettings = z.infer<typeof trackSettingsSchema>;
export type Calibration = z.infer<typeof calibrationSchema>;
export type ClickedExample = z.infer<typeof exampleSchema>;

export const settingsText = (settings: TrackSettings): string =>
  `${JSON.stringify({ format: FORMAT, ...settings }, null, 2)}\n`;

export function readSettings(bytes: Uint8Array, file: string): Outcome<TrackSettings> {
  const refuse = (cause: string, remedy = 'Mend it, or save it again from Track a Video.'): Outcome<never> =>
    fail([error({ code: 'video.badSettings', subject: file, message: `${file} ${cause}.`, remedy, file })]);
  let stored: unknown;
  try {
    stored = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch {
    return refuse('is not JSON');
  }
  const { format } = (stored ?? {}) as { format?: unknown };
  if (typeof format === 'number' && format > FORMAT)
    return refuse('was written by a newer Muster', 'Update Muster.');
  const parsed = trackSettingsSchema.extend({ format: z.literal(FORMAT) }).safeParse(stored);
  if (parsed.success) {
    const { headSize, examples, calibration } = parsed.data;
    return succeed({ headSize, examples, calibration });
  }
  const [{ path, message }] = parsed.error.issues;
  return refuse(`does not hold tracking settings (${[...path, ''].join(': ')}${message})`);
}
