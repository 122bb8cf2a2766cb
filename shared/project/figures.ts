import { z } from './zod.ts';
import { id } from './fields.ts';

/** Whom a figure can stand for. */
export const FIGURE_KINDS = ['adult', 'child', 'older', 'wheelchair', 'responder'] as const;

export type FigureKind = (typeof FIGURE_KINDS)[number];

export const ownFigureSchema = z.looseObject({
  id,
  file: z.string().describe('A skinned, animated glTF inside the project folder, in one file.'),
  kind: z.enum(FIGURE_KINDS).default('adult').describe('Whom it stands for.'),
  share: z.number().min(0).max(1).default(0.5).describe('How many of them are drawn with it.'),
  height: z.number().min(0.5).max(2.1).default(1.75).describe('Metres. The model is scaled to it.'),
});

export type OwnFigure = z.output<typeof ownFigureSchema>;

export const MOST_FIGURES = 16;
