import type { DrillOptions } from '../drill/result.ts';
import { succeed, type Outcome } from '../problems/problem.ts';
import type { Project } from '../project/project.ts';
import type { Trial, Variant } from './plan.ts';
import { PEOPLE, swept } from './sweeps.ts';

/** Tells a study's trials apart. */
export const keyOfTrial = ({ variant, seed }: Trial): string =>
  JSON.stringify([
    seed,
    variant.kind === 'sweep' ? variant.value : variant.kind === 'closure' ? variant.exit : null,
  ]);

export function describeVariant(variant: Variant): string {
  if (variant.kind === 'base') return 'as planned';
  return variant.kind === 'closure'
    ? `with "${variant.exit}" closed`
    : `with ${variant.parameter} at ${variant.value}`;
}

/** The drill that a trial stands for. */
export function drillOf(
  project: Project,
  { variant, ...options }: Trial,
): Outcome<{ project: Project; options: DrillOptions }> {
  if (variant.kind === 'base') return succeed({ project, options });
  if (variant.kind === 'closure') return succeed({ project, options: { ...options, close: variant.exit } });
  const changed = swept(project, options.scenario, variant.parameter, variant.value);
  if (!changed.ok) return changed;
  return succeed({
    project: changed.value,
    options: variant.parameter === PEOPLE ? { ...options, people: variant.value } : options,
  });
}

/** The options of a plan's first run. */
export const firstRunOf = ({
  scenario,
  seed,
  people,
  preset,
  walker,
  router,
}: DrillOptions): DrillOptions => ({
  scenario,
  seed,
  people,
  preset,
  walker,
  router,
});
