// The routes of continuum crowds. They are marched like the `field` router's, on an even mesh, with costs that
// depend on the direction in which the crowd flows.
import { allocate } from '../../kernels/memory.ts';
import { fail, succeed, warning } from '../../problems/problem.ts';
import type { Point } from '../../geometry/shapes.ts';
import { createField, tooManyRoutes, type Field } from '../field/field.ts';
import { FieldGuide } from '../field/guide.ts';
import type { Parameter } from '../parameters.ts';
import type { Router } from '../router.ts';
import { ContinuumPlanner } from './planner.ts';

type Names = 'lengthWeight' | 'timeWeight' | 'lowDensity' | 'highDensity' | 'slowest' | 'cell';

/** m/s. A group's potential serves all its people, so it takes Weidmann's mean for their speed. */
const USUAL_SPEED = 1.34;

/** Cells that the rectangle round a site may have. */
const MOST_CELLS = 500_000;

/** The mesh's spacings are powers of two. */
function spacingFor([width, height]: Point, cell: number): number {
  let spacing = 0.5;
  while (2 * spacing <= cell || (width * height) / (spacing * spacing) > MOST_CELLS) spacing *= 2;
  return spacing;
}

export const continuumRouter: Router<Required<Field>, Record<Names, Parameter>> = {
  name: 'continuum',
  summary: 'The potentials of continuum crowds.',
  // It is handed the walker's.
  parameters: {} as Record<Names, Parameter>,
  spacing: (size, { cell }) => spacingFor(size, cell),
  prepare({ terrain, size }, { lengthWeight, timeWeight, lowDensity, highDensity, slowest, cell }) {
    const refusals = tooManyRoutes(terrain);
    if (refusals.length > 0) return fail(refusals);
    const [blend, x, y] = [0, 0, 0].map(() =>
      allocate(terrain.memory, Float32Array, terrain.mesh.patch.length),
    );
    const timeShare = timeWeight / USUAL_SPEED / (lengthWeight + timeWeight / USUAL_SPEED);
    const flow = { blend, x, y, slowest, timeShare, lowDensity, highDensity, usualSpeed: USUAL_SPEED };
    const spacing = spacingFor(size, cell);
    const coarse = warning({
      code: 'drill.coarseContinuum',
      subject: 'continuum',
      message: `The site is so large that the continuum is solved on cells of ${spacing} m, which are too coarse for lanes.`,
      remedy: 'Draw a smaller boundary, or use the active grid.',
    });
    return succeed({ ...createField(terrain), flow }, spacing > Math.max(1, cell) ? [coarse] : []);
  },
  guide: (terrain, field) => new FieldGuide(terrain, field),
  planner: (terrain, field, arrivals) => new ContinuumPlanner(terrain, field, arrivals),
};
