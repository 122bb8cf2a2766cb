import { z } from './zod.ts';

export const importRecordSchema = z.looseObject({
  file: z.string().describe("The plan's name, without its folder."),
  options: z.looseObject({}).default({}).describe('How it was imported.'),
  layers: z
    .array(
      z.looseObject({
        name: z.string().describe('Empty for what the import made itself, such as exits along the edge.'),
        role: z.string().optional(),
        items: z
          .array(z.tuple([z.string(), z.string(), z.string()]))
          .describe("The list that each item went into, its id there, and a hash of the plan's version."),
      }),
    )
    .default([]),
});

export type ImportRecord = z.output<typeof importRecordSchema>;
