import { counted, quoted } from '../../formats/text/wording.ts';
import type { Note } from '../report.ts';

function remedyFor(reason: string): string {
  if (reason.includes('missing')) return 'If they matter, download a larger area, or one with complete ways.';
  if (reason.includes('not closed')) return 'Close or join the lines, or give the layer the role wall.';
  if (reason.includes('of type')) return 'If they matter, explode or redraw them as polylines.';
  return 'If they matter, mend them in the plan and import it again.';
}

export const NOTES = {
  skipped: (layer: string, reason: string): Note => ({
    code: 'import.skipped',
    message: (count) => `On layer ${quoted(layer)}, left out ${counted(count, 'shape')} ${reason}`,
    remedy: remedyFor(reason),
  }),
  repaired: {
    code: 'import.repaired',
    message: (count) => `Untangled ${counted(count, 'self-crossing outline')}`,
    remedy: 'Check the shapes, and mend them in the plan if they are wrong.',
  },
  badHeight: {
    code: 'import.badHeight',
    message: (count) => `Used the storeys or a default for ${counted(count, 'height')} that made no sense`,
    remedy: 'Give heights as in 12.5, 12.5 m or 41 ft.',
  },
  filledHole: {
    code: 'import.filledHole',
    message: (count) => `Filled the holes of ${counted(count, 'exit or crowd area')}`,
    remedy: 'Draw such an area as several pieces without holes.',
  },
  loosePart: {
    code: 'import.loosePart',
    message: (count) =>
      `Found no building for ${counted(count, 'building part')}; those on the ground became obstacles`,
    remedy: 'If they matter, download a larger area, or add the outline of the building to the map.',
  },
  manyCourtyards: {
    code: 'import.manyCourtyards',
    message: (count) => `Took the outlines inside ${counted(count, 'large outline')} as courtyards`,
    remedy: 'If it is the border of the site, move it to a layer of its own and give that the role walkable.',
  },
} satisfies Record<string, Note | ((layer: string, reason: string) => Note)>;
