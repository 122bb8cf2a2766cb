import { pointsOf, type Shape } from '../../formats/plan/plan.ts';
import { counted, quoted } from '../../formats/text/wording.ts';
import type { Note, Report } from '../report.ts';

function remedyFor(reason: string): string {
  if (reason.includes('missing')) return 'If they matter, download a larger area, or one with complete ways.';
  if (reason.includes('not closed'))
    return 'Close the gaps of more than 10 cm, or give the layer the role wall.';
  if (reason.includes('XREF')) return 'Bind the reference in your CAD program, or import that file too.';
  if (reason.includes('frozen')) return 'If they matter, give --include-hidden.';
  if (reason.includes('of type')) return 'If they matter, explode or redraw them as polylines.';
  return 'If they matter, mend them in the plan and import it again.';
}

export const NOTES = {
  skipped: (layer: string, reason: string): Note => ({
    code: 'import.skipped',
    message: (count) => `On layer ${quoted(layer)}, left out ${counted(count, 'shape')} ${reason}`,
    remedy: remedyFor(reason),
  }),
  joined: (layer: string): Note => ({
    code: 'import.joined',
    message: (count) => `On layer ${quoted(layer)}, joined loose lines into ${counted(count, 'outline')}`,
    remedy: 'Check the shapes: each space that the lines enclose is one.',
  }),
  stairDirection: {
    code: 'import.stairDirection',
    message: (count) => `Guessed which way is up for ${counted(count, 'stair')}`,
    remedy: 'People climb about a fifth slower than they descend. Turn the stairs round where that matters.',
  },
  gateWidth: {
    code: 'import.gateWidth',
    message: (count) => `Assumed the width of ${counted(count, 'gate')} for which the map gives none`,
    remedy: 'Measure the gates that a crowd will queue at, and close those that are locked.',
  },
  wayThrough: {
    code: 'import.wayThrough',
    message: (count) => `Opened barriers in ${counted(count, 'place')} where a way crosses without a gate`,
    remedy: 'Check them: the site has one level, so a bridge over a barrier makes a gap in it.',
  },
  openCoast: {
    code: 'import.openCoast',
    message: () => 'The coastline does not cross the whole site, so people can walk on the sea',
    remedy: 'Download the area with complete ways, or draw the water.',
  },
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

/** Counts a shape, in stored coordinates, that gives no item. */
export function skip(report: Report, layer: string, reason: string, shape: Shape): void {
  report.tally(
    NOTES.skipped(layer, reason),
    shape.id,
    shape.kind === 'unread' ? undefined : pointsOf(shape)[0],
  );
}
