// Decides what exactly is to be run, and refuses what this engine would get wrong.
import { boundsOf } from '../geometry/measure.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import type { Project } from '../project/project.ts';
import type { Scenario } from '../project/scenario.ts';
import type { DrillOptions } from './result.ts';

/** Metres across. The mesh's tests of sides are exact up to here. */
const LARGEST_SITE = 40_000;

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');

/** The scenario with the options' overrides applied. */
export function chooseScenario(project: Project, options: DrillOptions): Outcome<Scenario> {
  const { scenarios } = project;
  const stored = scenarios.find(({ id }) => id === (options.scenario ?? id));
  if (!stored) {
    return fail([
      error({
        code: 'drill.unknownScenario',
        subject: options.scenario ?? 'scenarios',
        message: `The project has no scenario${options.scenario === undefined ? '' : ` "${options.scenario}"`}.`,
        remedy: scenarios.length > 0 ? `Choose one of ${quoted(scenarios.map(({ id }) => id))}.` : 'Add one.',
      }),
    ]);
  }
  const {
    seed = stored.seed,
    walker = stored.walker,
    router = stored.router,
    preset = stored.preset,
  } = options;
  const scenario = { ...stored, seed, walker, router, preset };
  const problems = [...unknownClosure(project, options), ...oversized(project)];
  return problems.length > 0 ? fail(problems) : succeed(scenario);
}

function* unknownClosure({ site }: Project, { close }: DrillOptions): Generator<Problem> {
  const ids = [...site.exits, ...site.gates, ...site.assemblyAreas].map(({ id }) => id);
  if (close === undefined || ids.includes(close)) return;
  yield error({
    code: 'drill.unknownClosure',
    subject: close,
    message: `The site has no exit, gate or assembly area "${close}" to close.`,
    remedy: `Choose one of ${quoted(ids.slice(0, 20))}.`,
  });
}

function* oversized({ site }: Project): Generator<Problem> {
  const [minX, minY, maxX, maxY] = boundsOf(site.boundary);
  const across = Math.max(maxX - minX, maxY - minY);
  if (across <= LARGEST_SITE) return;
  yield error({
    code: 'drill.siteTooLarge',
    subject: 'site.boundary',
    message: `The site is ${Math.round(across / 1000)} km across; a drill takes up to ${LARGEST_SITE / 1000} km.`,
    remedy: 'Check that the plan was imported in the right units, or draw a smaller boundary.',
  });
}
