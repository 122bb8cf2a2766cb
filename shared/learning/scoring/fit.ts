// Fits a walker's parameters to some of the measured people, and tells how well they hold for the others.
import { ALONE } from '../../crowd/parties.ts';
import { chooseModels } from '../../drill/models.ts';
import { keyOf, sequence, shuffle } from '../../maths/random.ts';
import { error, fail, hasErrors, succeed, warning, type Outcome } from '../../problems/problem.ts';
import type { OnProgress } from '../../problems/progress.ts';
import { quote } from '../../project/field-path.ts';
import type { Scenario } from '../../project/scenario.ts';
import type { NamedTracks } from '../steering/learn.ts';
import { isTelling, type Walks } from '../steering/walks.ts';
import { errorsOf, type Errors } from './errors.ts';
import { knownAlready, offGround, scorableWalks, tryWalker } from './score.ts';
import { search, type Range } from './search.ts';
import type { Candidate } from './stage.ts';

interface FitOptions {
  /** All that are numbers, if left out. */
  parameters?: readonly string[];
  /** The most sets of values that are tried. */
  evaluations?: number;
  /** Decides who is left out. */
  seed?: number;
  freeSpeed?: number;
}

interface Split {
  fitted: Errors;
  leftOut: Errors;
}

export interface Fit {
  walker: string;
  parameters: { name: string; unit: string; before: number; after: number }[];
  evaluations: number;
  before: Split;
  after: Split;
}

export const fitRows = ({ before, after }: Fit): [title: string, errors: Errors][] => [
  ['Fitted, before', before.fitted],
  ['Fitted, after', after.fitted],
  ['Left out, before', before.leftOut],
  ['Left out, after', after.leftOut],
];

const LEFT_OUT = 0.3;

/** Measured steps on which each set of values is tried. The figures that are reported take all. */
const SAMPLED_STEPS = 4000;

/** Per walk: whether it is left out. Companions stay together, as one's track tells the other's. */
function leaveOut(tracks: Walks, seed: number): boolean[] {
  const unitOf = tracks.walks.map(({ id, party }) => (party === ALONE ? `person ${id}` : `group ${party}`));
  const telling = tracks.moments.flat().filter((stride) => isTelling(tracks, stride));
  const units = [...new Set(telling.map(({ walk }) => unitOf[walk]))];
  shuffle(units, sequence(keyOf(seed, 'left out of the fit')));
  const out = new Set(units.slice(0, Math.round(LEFT_OUT * units.length)));
  return unitOf.map((unit) => out.has(unit));
}

/** One step ahead and many count alike. The first alone would favour people who never turn. */
const costOf = (errors: Errors, start: Errors): number =>
  ((errors.stepError ?? 0) / (start.stepError || 1) +
    (errors.displacement ?? 0) / (start.displacement || 1)) /
  2;

function rangesOf(
  scenario: Scenario,
  names?: readonly string[],
): Outcome<(Range & { name: string; unit: string })[]> {
  const models = chooseModels(scenario);
  if (!models.ok) return models;
  const { walker, walkerValues } = models.value;
  const all = Object.entries(walker.parameters).flatMap(([name, parameter]) =>
    'options' in parameter ? [] : [{ ...parameter, name, value: Number(walkerValues[name]) }],
  );
  const unknown = names?.find((name) => !all.some((range) => range.name === name));
  if (unknown === undefined) return succeed(all.filter(({ name }) => names?.includes(name) ?? true));
  const message = `The walker ${quote(walker.name)} has no parameter ${quote(unknown)} to fit.`;
  const remedy = `Choose among ${all.map(({ name }) => quote(name)).join(', ')}.`;
  return fail([error({ code: 'fit.unknownParameter', subject: unknown, message, remedy })]);
}

/** Makes a scenario walk by a fit. */
export function adoptFit(
  scenario: Scenario,
  { walker, parameters }: Pick<Fit, 'walker' | 'parameters'>,
): void {
  const changed = parameters.filter(({ before, after }) => after !== before);
  const own = {
    ...scenario.parameters?.[walker],
    ...Object.fromEntries(changed.map(({ name, after }) => [name, after])),
  };
  scenario.walker = walker;
  scenario.parameters = { ...scenario.parameters, [walker]: own };
}

export function fit(
  source: NamedTracks,
  candidate: Candidate,
  options: FitOptions,
  onProgress?: OnProgress,
): Outcome<Fit> {
  const { evaluations: budget = 150, seed = 1 } = options;
  const { name: subject } = source;
  const { walker } = candidate.scenario;
  const ranges = rangesOf(candidate.scenario, options.parameters);
  if (!ranges.ok) return ranges;
  const scorable = scorableWalks(source, options.freeSpeed);
  if (!scorable.ok) return scorable;
  const tracks = scorable.value;
  const isLeftOut = leaveOut(tracks, seed);
  const changesTo = (values: number[]): Fit['parameters'] =>
    ranges.value.map(({ name, unit, value }, i) => ({ name, unit, before: value, after: values[i] }));
  function attempt(values: number[], every: number): Outcome<Split> {
    const scenario = { ...candidate.scenario };
    adoptFit(scenario, { walker, parameters: changesTo(values) });
    const misses = tryWalker({ ...candidate, scenario }, tracks, every);
    if (!misses.ok) return misses;
    const [fitted, leftOut] = [false, true].map((out) =>
      errorsOf(misses.value, tracks, (walk) => isLeftOut[walk] === out),
    );
    return succeed({ fitted, leftOut });
  }

  onProgress?.({ stage: `Fitting ${walker}`, fraction: 0 });
  const own = ranges.value.map(({ value }) => value);
  const every = Math.ceil(tracks.steps / SAMPLED_STEPS);
  const [before, start] = [attempt(own, 1), attempt(own, every)];
  if (!before.ok || !start.ok) return fail(before.problems);
  const { fitted, leftOut } = before.value;
  const problems = [
    ...offGround(subject, fitted.steps + leftOut.steps, tracks.steps),
    ...knownAlready(candidate, source.measurements),
  ];
  if (hasErrors(problems)) return fail(problems);
  if (Math.min(fitted.people, leftOut.people) === 0) {
    const message = `${subject} has too few people to fit to some and check on the others.`;
    return fail([error({ code: 'fit.tooFew', subject, message, remedy: 'Use tracks of dozens of people.' })]);
  }

  let done = 0;
  const cost = (values: number[]): number => {
    onProgress?.({ stage: `Fitting ${walker}`, fraction: done++ / budget });
    const tried = attempt(values, every);
    return tried.ok ? costOf(tried.value.fitted, start.value.fitted) : Infinity;
  };
  const { values, evaluations } = search(
    ranges.value,
    costOf(start.value.fitted, start.value.fitted),
    cost,
    budget,
  );
  const after = attempt(values, 1);
  if (!after.ok) return after;
  if (!(costOf(after.value.leftOut, leftOut) < costOf(leftOut, leftOut))) {
    const message = 'The fit does no better on the people who were left out of it.';
    const remedy = 'Keep the values that you had, or fit fewer parameters to more tracks.';
    problems.push(warning({ code: 'fit.noBetter', subject: walker, message, remedy }));
  }
  return succeed(
    { walker, parameters: changesTo(values), evaluations, before: before.value, after: after.value },
    problems,
  );
}
