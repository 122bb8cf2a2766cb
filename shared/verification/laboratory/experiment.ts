import { createDrill } from '../../drill/create.ts';
import type { Drill } from '../../drill/drill.ts';
import type { DrillOptions } from '../../drill/result.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { mean } from '../../maths/numbers.ts';
import { completeProject, type ProjectInput } from '../../project/project.ts';
import type { SiteInput } from '../../project/site.ts';

type ScenarioInput = Pick<
  NonNullable<ProjectInput['scenarios']>[number],
  'crowds' | 'preset' | 'limitSeconds'
>;

/** A number that people were measured to give, and the range in which ours must lie. */
export interface Figure {
  name: string;
  unit: string;
  reference: number | null;
  /** Null for a figure that is only reported. */
  range: [number, number] | null;
  read: (drill: Drill) => number;
}

export interface Scene {
  id: string;
  site: SiteInput;
  scenario: ScenarioInput;
}

export interface Experiment extends Scene {
  figures: Figure[];
}

export const within = (reference: number, margin: number): Pick<Figure, 'reference' | 'range'> => ({
  reference,
  range: [reference - margin, reference + margin],
});

export const within15Percent = (reference: number): Pick<Figure, 'reference' | 'range'> =>
  within(reference, 0.15 * reference);

/** An experiment's steady part: from 20 % to 80 % of the passages of its counting line, named `line`. */
function steadyPart(drill: Drill): { from: number; to: number; people: number } {
  const times = drill.passages('line').map(({ seconds }) => seconds);
  const [first, last] = [0.2, 0.8].map((share) => Math.round(share * (times.length - 1)));
  return { from: times[first], to: times[last], people: last - first };
}

/** Persons a second. */
export function steadyFlow(drill: Drill): number {
  const { from, to, people } = steadyPart(drill);
  return people / (to - from);
}

/** The mean over the steady part, in the measuring area named `box`. */
export function steadyMean(drill: Drill, quantity: 'speed' | 'density'): number {
  const { from, to } = steadyPart(drill);
  const samples = drill.samples('box').filter(({ seconds }) => seconds >= from && seconds <= to);
  return mean(samples.flatMap((sample) => sample[quantity] ?? []));
}

/** A wall along x, `thickness` deep below `y`, with an opening of `width` about x = 0. */
export const wallWithOpening = (
  id: string,
  y: number,
  thickness: number,
  width: number,
): SiteInput['obstacles'] & {} => [
  { id: `${id}-west`, outline: rectangle(-50, y - thickness, -width / 2, y) },
  { id: `${id}-east`, outline: rectangle(width / 2, y - thickness, 50, y) },
];

/** Runs a scene to its end, or for 400 s. */
export function play({ site, scenario }: Scene, options: DrillOptions): Drill {
  const project = completeProject({
    format: 1,
    site,
    scenarios: [{ id: 'base', limitSeconds: 400, ...scenario }],
  });
  const outcome = createDrill(project, options);
  if (!outcome.ok) throw new Error(outcome.problems.map(({ message }) => message).join('\n'));
  while (!outcome.value.finished) outcome.value.step();
  return outcome.value;
}

/** Per figure, its value for each of the seeds from 1. */
export function measure(experiment: Experiment, seeds: number): number[][] {
  const drills = Array.from({ length: seeds }, (_, i) => play(experiment, { seed: i + 1 }));
  return experiment.figures.map(({ read }) => drills.map(read));
}
