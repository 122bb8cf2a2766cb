import { readPlan } from '../formats/read-plan.ts';
import { distance } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { fail, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import type { Project } from '../project/project.ts';
import { extentsOf } from './drill/boundary.ts';
import { FARTHEST, gatherAdditions } from './items/gather.ts';
import { assignRoles, describeLayers, HOW_TO_NAME, type RoledLayer } from './layers/assign-roles.ts';
import { merge } from './merging/merge.ts';
import { place } from './placement/place.ts';
import { sourceOf } from './placement/source.ts';
import { spreadOf, type Spread } from './placement/spread.ts';
import { refuse } from './refusal.ts';
import { Report } from './report.ts';
import type { ImportedPlan, ImportOptions, PlanFile } from './types.ts';

/** Well inside what a project may store. */
const LARGEST_COORDINATE = 1e9;

/** Makes a project that can run a drill from a plan, or adds the plan to `into`, which is not changed. */
export async function importPlan(
  file: PlanFile,
  options: ImportOptions,
  into: Project | null,
  onProgress: OnProgress = () => {},
): Promise<Outcome<ImportedPlan>> {
  const report = new Report();
  const outcome = await runStages(file, options, into, report, onProgress);
  const problems = [...outcome.problems, ...report.problems()].map((problem): Problem => ({
    ...problem,
    subject: problem.subject || file.name,
    file: file.name,
  }));
  return outcome.ok ? succeed(outcome.value, problems) : fail(problems);
}

async function runStages(
  file: PlanFile,
  options: ImportOptions,
  into: Project | null,
  report: Report,
  onProgress: OnProgress,
): Promise<Outcome<ImportedPlan>> {
  onProgress({ stage: 'Reading the plan', fraction: 0 });
  const read = readPlan(file.bytes, file.name);
  if (!read.ok) return read;
  report.add(read.problems);
  const plan = read.value;
  const layers = assignRoles(plan, options.layers ?? [], report);
  if (!layers.ok) return layers;
  const used = layers.value.filter(({ role }) => role !== 'ignore');

  onProgress({ stage: 'Placing it on the ground', fraction: 0.4 });
  const spread = spreadOf(used);
  if (!spread) {
    // Only to say why each shape is of no use.
    gatherAdditions(used, plan.details, (point) => point, [0, 0], report);
    return nothingToImport(layers.value);
  }
  const source = await sourceOf(plan, spread, options, report);
  if (!source.ok) return source;
  const placement = await place(source.value, spread.middle, into?.site, report);
  if (!placement.ok) return placement;
  const { toSite, georeference } = placement.value;
  const oversize = oversizeOf(spread, toSite);
  if (oversize)
    return refuse('import.tooLarge', oversize, 'Check --units and --crs, or cut out one district.');

  onProgress({ stage: 'Building the site', fraction: 0.5 });
  const additions = gatherAdditions(used, plan.details, toSite, spread.middle, report);
  if (extentsOf(additions).length === 0) return nothingToImport(layers.value);

  onProgress({ stage: 'Setting up a drill', fraction: 0.7 });
  const name = file.name.replace(/(?<=.)\.[^.]*$/, '');
  const merged = merge(additions, { name, georeference, attribution: plan.attribution }, into, report);
  if (!merged.ok) return merged;
  onProgress({ stage: 'Setting up a drill', fraction: 1 });
  return succeed({
    ...merged.value,
    layers: layers.value.map((layer) => ({
      name: layer.name,
      role: layer.role,
      shapes: layer.shapes.length,
    })),
  });
}

function oversizeOf({ middle, across }: Spread, toSite: (point: Point) => Point): string | undefined {
  const centre = toSite(middle);
  if (!(distance(centre, [0, 0]) < LARGEST_COORDINATE)) return 'The plan lies too far from its origin.';
  const fits = distance(centre, toSite([middle[0] + across, middle[1]])) <= FARTHEST;
  return fits ? undefined : `The plan is more than ${FARTHEST / 1000} km across.`;
}

function nothingToImport(layers: RoledLayer[]): Outcome<never> {
  if (layers.length === 0) {
    return refuse('import.nothing', 'Nothing is drawn in the plan.', 'Export it again, with its buildings.');
  }
  return refuse(
    'import.nothing',
    `Found no building, wall or area to import. The layers are ${describeLayers(layers)}.`,
    HOW_TO_NAME,
  );
}
