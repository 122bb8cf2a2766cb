import { rulesFor } from '../city/grammar/choose.ts';
import { checkCount, Refusal } from '../formats/plan/limits.ts';
import { drawnOn, pointsOf, type Plan } from '../formats/plan/plan.ts';
import { boundsOf, distance } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { error, fail, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import type { Project } from '../project/project.ts';
import { extentsOf } from './drill/boundary.ts';
import { cropFrame, cropped, nearCrop } from './items/crop.ts';
import { FARTHEST, gatherAdditions } from './items/gather.ts';
import { assignRoles, describeLayers, HOW_TO_NAME, type RoledLayer } from './layers/assign-roles.ts';
import { isSameMap } from './merging/earlier.ts';
import { merge } from './merging/merge.ts';
import { openPlan } from './open-plan.ts';
import { place } from './placement/place.ts';
import { sourceOf, type Source } from './placement/source.ts';
import { spreadOf, type Spread } from './placement/spread.ts';
import { refuse } from './refusal.ts';
import { Report } from './report.ts';
import { earlierImports } from './revising/records.ts';
import type { ImportedPlan, ImportOptions, PlanFile } from './types.ts';

/** Well inside what a project may store. */
const LARGEST_COORDINATE = 1e9;

interface Request {
  file: PlanFile;
  options: ImportOptions;
  into: Project | null;
  onProgress: OnProgress;
}

/** What the stages found, as far as they got. */
interface Findings {
  plan?: Plan;
  options?: ImportOptions;
  layers?: RoledLayer[];
  source?: Source;
  toSite?: (point: Point) => Point;
}

export async function runStages(
  request: Request,
): Promise<{ outcome: Outcome<ImportedPlan>; findings: Findings }> {
  const [report, findings] = [new Report(), {}];
  const outcome = await stages(request, findings, report).catch((fault: unknown) => {
    if (!(fault instanceof Refusal)) throw fault;
    const { code, message, remedy, line } = fault;
    return fail([error({ code, subject: '', message, remedy, ...(line && { line }) })]);
  });
  const { name } = request.file;
  const problems = [...outcome.problems, ...report.problems()].map((problem): Problem => ({
    ...problem,
    subject: problem.subject || name,
    file: name,
  }));
  return { outcome: outcome.ok ? succeed(outcome.value, problems) : fail(problems), findings };
}

async function stages(request: Request, found: Findings, report: Report): Promise<Outcome<ImportedPlan>> {
  const { file, into, onProgress } = request;
  onProgress({ stage: 'Reading the plan', fraction: 0 });
  const records = earlierImports(file.name, request.options, into);
  if (!records.ok) return records;
  const opened = await openPlan(file, request.options, records.value.at(0), report);
  if (!opened.ok) return opened;
  const { plan, options, chosen } = Object.assign(found, opened.value);
  const roled = assignRoles(plan, chosen, report);
  if (!roled.ok) return roled;
  const layers = (found.layers = roled.value);
  const whole = layers.filter(({ role }) => role !== 'ignore');
  const used = options.crop ? nearCrop(whole, options.crop) : whole;
  checkAmount(used);

  onProgress({ stage: 'Placing it on the ground', fraction: 0.4 });
  const spread = spreadOf(used);
  if (!spread) {
    // Only to say why each shape is of no use.
    gatherAdditions(used, plan.details, (point) => point, [0, 0], report);
    return nothingToImport(layers, options);
  }
  // A crop must not change the guess at a drawing's unit.
  const judged = options.crop && plan.space === 'drawing' ? (spreadOf(whole) ?? spread) : spread;
  const source = await sourceOf(plan, judged, chosen, report);
  if (!source.ok) return source;
  found.source = source.value;
  const placement = await place(source.value, spread.middle, into?.site, report);
  if (!placement.ok) return placement;
  const { toSite, georeference } = Object.assign(found, placement.value);
  const oversize = oversizeOf(spread, toSite);
  if (oversize) return refuse('import.tooLarge', oversize, 'Check --units and --crs, or give --crop.');

  onProgress({ stage: 'Building the site', fraction: 0.5 });
  const details = options.furniture ? plan.details : { ...plan.details, furniture: [] };
  const gathered = gatherAdditions(used, details, toSite, spread.middle, report);
  const frame = options.crop && cropFrame(options.crop, boundsOf(drawnOn(used).flatMap(pointsOf)), toSite);
  const additions = frame ? cropped(gathered.additions, frame) : gathered.additions;
  if (extentsOf(additions).length === 0) return nothingToImport(layers, options);
  const { crs, scale } = source.value;
  const onEarth = crs?.toLonLat([spread.middle[0] * scale, spread.middle[1] * scale]);
  for (const building of additions.buildings) building.rules = rulesFor(building, onEarth);

  onProgress({ stage: 'Setting up a drill', fraction: 0.7 });
  const isCertain =
    plan.space === 'drawing' || options.replace !== undefined || request.options.crop !== undefined;
  const names = used.map(({ name }) => name);
  const earlier = records.value.find(
    (record) => isCertain || (into && isSameMap(record, names, additions, into)),
  );
  const { attribution } = plan;
  const delivery = {
    ...gathered,
    additions,
    frame,
    file: file.name,
    options,
    layers,
    georeference,
    attribution,
    earlier,
  };
  const merged = merge(delivery, into, report);
  if (!merged.ok) return merged;
  onProgress({ stage: 'Setting up a drill', fraction: 1 });
  return succeed({
    ...merged.value,
    layers: layers.map(({ name, role, shapes }) => ({ name, role, shapes: shapes.length })),
  });
}

function checkAmount(layers: RoledLayer[]): void {
  const shapes = drawnOn(layers);
  const lines = shapes.filter(({ kind }) => kind === 'line').length;
  const remedy = 'Take one district with --crop, or fewer layers with --layer.';
  checkCount(lines, 'lines', remedy);
  checkCount(shapes.length - lines, 'outlines', remedy);
}

function oversizeOf({ middle, across }: Spread, toSite: (point: Point) => Point): string | undefined {
  const centre = toSite(middle);
  if (!(distance(centre, [0, 0]) < LARGEST_COORDINATE)) return 'The plan lies too far from its origin.';
  const fits = distance(centre, toSite([middle[0] + across, middle[1]])) <= FARTHEST;
  return fits ? undefined : `The plan is more than ${FARTHEST / 1000} km across.`;
}

function nothingToImport(layers: RoledLayer[], { crop }: ImportOptions): Outcome<never> {
  if (layers.length === 0) {
    return refuse('import.nothing', 'Nothing is drawn in the plan.', 'Export it again, with its buildings.');
  }
  const spread = crop && spreadOf(layers.filter(({ role }) => role !== 'ignore'));
  if (spread) {
    const box = spread.bounds.map((side) => Number(side.toPrecision(9))).join();
    return refuse(
      'import.nothing',
      'Nothing to import lies inside the crop.',
      `Give a --crop within the plan, which spans ${box}.`,
    );
  }
  return refuse(
    'import.nothing',
    `Found no building, wall or area to import. The layers are ${describeLayers(layers)}.`,
    HOW_TO_NAME,
  );
}
