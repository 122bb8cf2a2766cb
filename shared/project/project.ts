import { z } from './zod.ts';
import { id, point } from './fields.ts';
import { MOST_FIGURES, ownFigureSchema } from './figures.ts';
import { importRecordSchema } from './import-record.ts';
import { layerSchema } from './layers.ts';
import { profileSchema } from './profiles.ts';
import { scenarioSchema } from './scenario.ts';
import { siteSchema } from './site.ts';
import { viewSchema } from './views.ts';

/** The version of `project.json` that this release writes. */
export const FORMAT = 1;

const underlay = z.looseObject({
  id,
  name: z.string().optional(),
  file: z.string().describe('A PNG or JPEG inside the project folder.'),
  origin: point.default([0, 0]).describe('Where its bottom left corner lies.'),
  cell: z.number().positive().max(1000).default(0.1).describe('Metres per pixel.'),
  rotation: z.number().min(-360).max(360).default(0).describe('Degrees anticlockwise about `origin`.'),
  opacity: z.number().min(0).max(1).default(0.6),
});

/** Objects are loose throughout, so that unknown fields survive a save. */
export const projectSchema = z.looseObject({
  format: z.literal(FORMAT),
  name: z.string().default('Untitled'),
  site: siteSchema,
  layers: z.array(layerSchema).default([]),
  underlays: z.array(underlay).default([]).describe('Pictures to draw over. No drill reads them.'),
  profiles: z.array(profileSchema).default([]).describe('Kinds of people, beside the built-in ones.'),
  figures: z
    .array(ownFigureSchema)
    .max(MOST_FIGURES)
    .optional()
    .describe('Models to draw people with. No drill reads them.'),
  scenarios: z.array(scenarioSchema).prefault([{ id: 'base' }]),
  views: z.array(viewSchema).default([]).describe('Saved cameras. No drill reads them.'),
  imports: z
    .array(importRecordSchema)
    .default([])
    .describe('What each plan gave, so that a revision can replace it.'),
});

/** A project with every default filled in. */
export type Project = z.output<typeof projectSchema>;
export type Underlay = Project['underlays'][number];
export type ProjectInput = z.input<typeof projectSchema>;

/** Fills in the defaults of a project that our own code made. Throws if that code is at fault. */
export const completeProject = (input: ProjectInput): Project => projectSchema.parse(input);
