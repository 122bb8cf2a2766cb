// Decides which runs a study needs and sums them up. Where they run is not its business, so that cannot change a number.
import { chooseModels } from '../drill/models.ts';
import { ENGINE_VERSION } from '../drill/result.ts';
import { chooseScenario } from '../drill/settings.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../problems/problem.ts';
import type { Project } from '../project/project.ts';
import { MOST_FOR_PRECISION, PRECISION_STEP, type StudyPlan, type Trial, type Variant } from './plan.ts';
import { meanOf, statisticsOf } from './statistics.ts';
import type { Closure, Finding, Group, Statistics, Study, StudyRun } from './study.ts';
import { PEOPLE, swept } from './sweeps.ts';

const USUAL_CONFIDENCE = 0.95;

/** Answers with one finding for each trial, in their order. */
export type RunTrials = (trials: Trial[]) => Promise<Outcome<Finding[]>>;

/** Fills the plan in, and refuses what could not be run. */
export function settlePlan(project: Project, plan: StudyPlan): Outcome<Study['plan']> {
  const chosen = chooseScenario(project, plan);
  if (!chosen.ok) return chosen;
  const models = chooseModels(chosen.value);
  if (!models.ok) return models;
  const { id, seed } = chosen.value;
  const { sweep, people } = plan;
  if (
    sweep &&
    people !== undefined &&
    sweep.parameter !== PEOPLE &&
    /\.(count|areaPerPerson)$/.test(sweep.parameter)
  ) {
    const message = `A fixed population would undo the sweep over ${sweep.parameter}.`;
    return fail([
      error({
        code: 'study.badSweep',
        subject: sweep.parameter,
        message,
        remedy: 'Leave the number of people out.',
      }),
    ]);
  }
  const values = [...new Set(sweep?.values)];
  for (const value of values) {
    const changed = swept(project, id, sweep?.parameter ?? '', value);
    if (!changed.ok) return changed;
  }
  return succeed({
    ...plan,
    ...(sweep && { sweep: { ...sweep, values } }),
    scenario: id,
    seed,
    confidence: plan.confidence ?? USUAL_CONFIDENCE,
  });
}

const reachOf = ({ mean, meanInterval }: Statistics): number =>
  mean === null || meanInterval === null ? Infinity : (meanInterval[1] - mean) / (mean || 1);

function closureOf(exit: string, group: Group, base: readonly StudyRun[], confidence: number): Closure {
  const added = group.runs.map(
    ({ clearanceSeconds }, i) => (clearanceSeconds ?? NaN) - (base[i].clearanceSeconds ?? NaN),
  );
  const paired = added.some(Number.isNaN) ? null : meanOf(added, confidence);
  return { exit, ...group, addedSeconds: paired?.mean ?? null, addedInterval: paired?.meanInterval ?? null };
}

const leftIn = ({ runs }: Group): number => runs.reduce((sum, { left }) => sum + left, 0);

/** A closure that leaves people behind is worse than any that only takes longer. */
const worstFirst = (a: Closure, b: Closure): number =>
  Math.sign(b.notCleared) - Math.sign(a.notCleared) || leftIn(b) - leftIn(a) || (b.mean ?? 0) - (a.mean ?? 0);

/** Each kind of warning once, as the first run that had it put it. */
function distinctWarnings(findings: readonly Finding[]): Problem[] {
  const first = new Map<string, Problem>();
  for (const problem of findings.flatMap(({ warnings }) => warnings)) {
    const key = JSON.stringify([problem.code, problem.subject]);
    if (!first.has(key)) first.set(key, problem);
  }
  return [...first.values()];
}

const imprecise = (runs: number, reach: number): Problem =>
  warning({
    code: 'study.imprecise',
    subject: 'precision',
    message: `After ${runs} runs the mean is only known to ± ${(100 * reach).toFixed(2)} %.`,
    remedy: 'Ask for less precision, or give a larger number of runs.',
  });

/** Every variant runs with the same seeds, so that their differences are not those of chance. */
export async function conductStudy(
  project: Project,
  plan: Study['plan'],
  runTrials: RunTrials,
): Promise<Outcome<Study>> {
  const { scenario, seed, people, preset, walker, router, precision, confidence, sweep, closeEachExit } =
    plan;
  const trialsOf = (variant: Variant, from: number, to: number): Trial[] =>
    Array.from({ length: to - from }, (_, i) => ({
      scenario,
      seed: seed + from + i,
      people,
      preset,
      walker,
      router,
      variant,
    }));
  const groupOf = (findings: readonly Finding[]): Group => {
    const runs = findings.map(({ run }) => run);
    return { ...statisticsOf(runs, confidence), runs };
  };

  const base: Finding[] = [];
  const isImprecise = (): boolean => {
    const group = groupOf(base);
    return precision !== undefined && group.notCleared === 0 && reachOf(group) > precision;
  };
  let count = plan.runs;
  while (precision !== undefined) {
    const more = await runTrials(trialsOf({ kind: 'base' }, base.length, count));
    if (!more.ok) return more;
    base.push(...more.value);
    if (!isImprecise() || count >= MOST_FOR_PRECISION) break;
    count = Math.min(MOST_FOR_PRECISION, count + Math.max(PRECISION_STEP, Math.ceil(count / 4)));
  }

  const exits = closeEachExit ? project.site.exits.map(({ id }) => id) : [];
  const variants: Variant[] = [
    ...exits.map((exit): Variant => ({ kind: 'closure', exit })),
    ...(sweep?.values.map((value): Variant => ({ kind: 'sweep', parameter: sweep.parameter, value })) ?? []),
  ];
  const rest = await runTrials([
    ...trialsOf({ kind: 'base' }, base.length, count),
    ...variants.flatMap((variant) => trialsOf(variant, 0, count)),
  ]);
  if (!rest.ok) return rest;
  base.push(...rest.value.splice(0, count - base.length));
  const groups = variants.map((_, i) => groupOf(rest.value.slice(i * count, (i + 1) * count)));

  const { runs, ...clearance } = groupOf(base);
  const study: Study = { engineVersion: ENGINE_VERSION, plan, runs, clearance };
  if (closeEachExit)
    study.closures = exits
      .map((exit, i) => closureOf(exit, groups[i], runs, confidence))
      .toSorted(worstFirst);
  if (sweep) {
    study.sweep = {
      parameter: sweep.parameter,
      values: sweep.values.map((value, i) => ({ value, ...groups[exits.length + i] })),
    };
  }
  return succeed(study, [
    ...distinctWarnings(base),
    ...(isImprecise() ? [imprecise(count, reachOf(clearance))] : []),
  ]);
}
