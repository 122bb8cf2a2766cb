import { fail, succeed } from '../problems/problem.ts';
import { adaptive } from './adaptive/router.ts';
import { createField, tooManyRoutes, type Field } from './field/field.ts';
import { FieldGuide } from './field/guide.ts';
import { FieldPlanner } from './field/planner.ts';
import type { Router } from './router.ts';

const field: Router<Field> = {
  name: 'field',
  summary: 'Fast marching on the exact ground, heeding queues and paint.',
  parameters: {},
  prepare({ terrain }) {
    const refusals = tooManyRoutes(terrain);
    return refusals.length > 0 ? fail(refusals) : succeed(createField(terrain));
  },
  guide: (terrain, state) => new FieldGuide(terrain, state),
  planner: (terrain, state, arrivals) => new FieldPlanner(terrain, state, arrivals),
};

/** The first is the default. */
export const ROUTERS: readonly Router[] = [field, adaptive];
