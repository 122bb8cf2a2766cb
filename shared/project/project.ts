import { z } from 'zod';
import { id, point } from './fields.ts';
import { profileSchema } from './profiles.ts';
import { scenarioSchema } from './scenario.ts';
import { siteSchema } from './site.ts';

/** The version of `project.json` that this release writes. */
export const FORMAT = 1;

const layer = z.looseObject({
  id,
  kind: z.string().default('discomfort'),
  file: z.string().describe('A PNG inside the project folder, top row north.'),
  origin: point.default([0, 0]).describe('The south-west corner.'),
  cell: z.number().positive().default(1).describe('Metres per pixel.'),
});

/** Objects are loose throughout, so that unknown fields survive a save. */
export const projectSchema = z.looseObject({
  format: z.literal(FORMAT),
  name: z.string().default('Untitled'),
  site: siteSchema,
  layers: z.array(layer).default([]),
  profiles: z.array(profileSchema).default([]).describe('Kinds of people, beside the built-in ones.'),
  scenarios: z.array(scenarioSchema).prefault([{ id: 'base' }]),
});

/** A project with every default filled in. */
export type Project = z.output<typeof projectSchema>;
export type ProjectInput = z.input<typeof projectSchema>;

/** Fills in the defaults of a project that our own code made. Throws if that code is at fault. */
export const completeProject = (input: ProjectInput): Project => projectSchema.parse(input);
