// The page is not trusted: nothing that it sends is used before it has passed these schemas.
import { z } from 'zod';
import { DETAILS, EXPORT_FORMATS, INSTANCINGS } from '../../shared/exporting/types.ts';
import { importOptionsSchema as importOptions } from '../../shared/importing/options.ts';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { point } from '../../shared/project/fields.ts';
import { layerSchema } from '../../shared/project/layers.ts';
import type { StudioMessage } from '../../shared/protocol/messages.ts';
import { THEMES, type MethodName, type Methods } from '../../shared/protocol/methods.ts';
import { RECORDING_SCHEMAS, shelvedSchema } from '../recordings/params.ts';
import { STUDY_SCHEMAS } from '../studies/params.ts';
import { VIDEO_SCHEMAS } from '../video/params.ts';
import { TRACK_SCHEMAS } from '../tracks/params.ts';
import { bytes, files, job, path, project, ticket } from './fields.ts';

export type Params<M extends MethodName> = Methods[M]['params'];

export const messageSchema: z.ZodType<StudioMessage> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('request'),
    id: z.int(),
    method: z.string(),
    params: z.unknown().default(null),
  }),
  z.object({ kind: z.literal('receipt'), id: z.int() }),
]);

const folder = path;
const name = z.string();
const pace = z.union([z.number().min(0), z.literal('max')]);

const fileChanges = z.object({ added: files, changed: files, removed: z.array(path) });

const stamps = z.array(z.object({ path, stamp: z.string().max(64) }));
/** It names a folder. */
const document = z.uuid();
const standing = { document, folder: folder.nullable(), stamps };

const tile = z.union([z.instanceof(Uint16Array), z.instanceof(Uint32Array)]).nullable();
const raster = z.object({
  form: z.enum(['scalar', 'colour']),
  width: z.int().min(0),
  height: z.int().min(0),
  tiles: z.array(tile),
});

const command = z.object({
  id: z.string(),
  title: z.string(),
  menu: z.string(),
  group: z.string(),
  shortcut: z.string().optional(),
  enabled: z.boolean(),
});

// Options are strict: one that was silently dropped would give the numbers of another drill.
const drillOptions = z.strictObject({
  scenario: z.string().optional(),
  people: z.int().min(0).optional(),
  seed: z.int().optional(),
  until: z.number().min(0).optional(),
  walker: z.string().optional(),
  router: z.string().optional(),
  close: z.string().optional(),
});

const exportOptions = z.strictObject({
  format: z.enum(EXPORT_FORMATS),
  detail: z.enum(DETAILS).optional(),
  only: z.array(z.union([name, z.object({ kind: name, id: name })])).optional(),
  instancing: z.enum(INSTANCINGS).optional(),
});

const namedBytes = z.object({ name, bytes });

const plan = z.object({ job, file: namedBytes, options: importOptions, into: project.nullable() });

const SCHEMAS: { [M in MethodName]: z.ZodType<Params<M>> } = {
  'session.start': z.null(),
  'session.tourSeen': z.null(),
  'session.themeChosen': z.object({ theme: z.enum(THEMES) }),
  'window.update': z.object({
    title: z.string(),
    unsaved: z.boolean(),
    commands: z.array(command).max(1000),
  }),
  'window.close': z.null(),
  'project.create': z.object({ template: z.string() }),
  'project.open': z.object({ folder }),
  'project.save': z.object({
    folder,
    project,
    files: fileChanges.optional(),
    replace: z.boolean(),
    from: folder.nullable(),
    stamps: stamps.optional(),
    keepOld: z.boolean().optional(),
  }),
  'project.attend': z.object(standing),
  'autosave.write': z.object({ ...standing, project, paths: z.array(path), files }),
  'autosave.discard': z.object({ document }),
  'autosave.list': z.null(),
  'autosave.recover': z.object({ document }),
  'project.list': z.null(),
  'project.folderFor': z.object({ name }),
  'image.store': namedBytes,
  'image.read': z.object({ folder: folder.nullable(), file: z.string().max(4096) }),
  'dialog.openProject': z.null(),
  'dialog.saveProject': z.object({ name }),
  'dialog.openPlan': z.null(),
  'delivery.open': z.object({ name }),
  'delivery.write': z.object({ ticket, bytes }),
  'delivery.read': z.object({ ticket, offset: z.int().min(0) }),
  'delivery.close': z.object({ ticket }),
  'plan.import': plan,
  'plan.preview': plan,
  'city.export': z.object({ job, ticket, project, files, options: exportOptions }),
  ...RECORDING_SCHEMAS,
  ...STUDY_SCHEMAS,
  ...VIDEO_SCHEMAS,
  ...TRACK_SCHEMAS,
  'drill.run': z.object({
    job,
    project,
    files: files.optional(),
    options: drillOptions,
    pace,
    record: shelvedSchema.optional(),
    activeAt: point.optional(),
  }),
  'drill.pace': z.object({ job, pace }),
  'drill.repaint': z.object({
    job,
    layers: z.array(layerSchema),
    rasters: z.array(z.object({ file: path, raster })),
  }),
  'drill.person': z.object({ job, id: z.int().min(1) }),
  'drill.follow': z.object({ job, at: point }),
  'drill.portray': z.object({ job, project, files, options: drillOptions, walker: z.string() }),
  'job.cancel': z.object({ job }),
};

export const isMethod = (method: string): method is MethodName => Object.hasOwn(SCHEMAS, method);

export const badRequest = (subject: string, cause: string): Outcome<never> =>
  fail([
    error({
      code: 'request.invalid',
      subject,
      message: `Muster cannot act on the request ${subject}: ${cause}.`,
      remedy: 'Correct the value if you typed it. Otherwise save your work and reload the studio.',
    }),
  ]);

export function checkParams<M extends MethodName>(method: M, params: unknown): Outcome<Params<M>> {
  const parsed = SCHEMAS[method].safeParse(params);
  if (parsed.success) return succeed(parsed.data);
  const [{ path, message }] = parsed.error.issues;
  return badRequest(method, `${path.join('.') || 'parameters'}: ${message}`);
}
