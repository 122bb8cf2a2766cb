import { readOwnPlan } from '../formats/dxf/own-plan.ts';
import { isModelFile } from '../formats/models/read-model.ts';
import type { Model } from '../formats/models/model.ts';
import type { Plan } from '../formats/plan/plan.ts';
import { readPlan } from '../formats/read-plan.ts';
import { succeed, type Outcome } from '../problems/problem.ts';
import type { ImportRecord } from '../project/import-record.ts';
import { defined } from './items/items.ts';
import { folded } from './layers/assign-roles.ts';
import type { Report } from './report.ts';
import { inheritedOptions } from './revising/records.ts';
import type { ImportOptions, PlanFile } from './types.ts';

interface OpenedPlan {
  plan: Plan;
  /** The user's, with those of the import that it revises. */
  options: ImportOptions;
  /** Those that are left to apply: a model has used some. */
  chosen: ImportOptions;
}

export async function openPlan(
  file: PlanFile,
  given: ImportOptions,
  earlier: ImportRecord | undefined,
  report: Report,
): Promise<Outcome<OpenedPlan>> {
  const inherited = inheritedOptions(earlier, given);
  const options = { ...defined(given), ...inherited };
  if (Object.keys(inherited).length > 0) {
    report.warn(
      'import.optionsKept',
      `Used these options as when the file was last imported: ${Object.keys(inherited).join(', ')}.`,
      'Give them anew to change them, or --no-replace if this is another plan.',
    );
  }
  if (isModelFile(file.bytes, file.name)) return flattened(file, options, options.layers, report);

  const roles = new Map(options.layers?.map(({ name, role }) => [folded(name), role]));
  const isTaken = (layer: string): boolean => (roles.get(folded(layer)) ?? 'ignore') !== 'ignore';
  const own = options.model === undefined ? readOwnPlan(file.bytes) : undefined;
  const isInPlan = (layer: string): boolean =>
    own?.layers.some(({ name }) => folded(name) === layer) ?? false;
  if (own && [...roles.keys()].every(isInPlan)) return succeed({ plan: own, options, chosen: options });
  const read = readPlan(file.bytes, file.name, {
    heightProperty: options.heightProperty,
    includePaperSpace: options.includePaperSpace,
    wantsHidden: (layer) => options.includeHidden === true || isTaken(layer),
    asModel: options.model !== undefined,
  });
  if (!read.ok) return read;
  report.add(read.problems);
  const plan = read.value;
  if (options.heightProperty !== undefined && plan.format !== 'geojson') {
    report.warn(
      'import.heightUnused',
      'Only GeoJSON has properties to take heights from.',
      'Leave out --height-property.',
    );
  }
  const drawn = new Set(
    plan.layers
      .flatMap(({ name, shapes }) => [name, ...shapes.flatMap(({ sublayer }) => sublayer ?? [])])
      .map(folded),
  );
  if (plan.triangles) {
    // Layers of the drawing choose its faces; any others are those that the model will have.
    const choosesFaces = roles.size > 0 && [...roles.keys()].every((name) => drawn.has(name));
    const faces = [...plan.triangles].filter(([layer]) => !choosesFaces || isTaken(layer));
    const triangles = Float64Array.from(faces.flatMap(([, numbers]) => numbers));
    const model: Model = { triangles, up: 'z', metresPerUnit: plan.metresPerUnit };
    if (faces.length > 0) return flattened(model, options, choosesFaces ? undefined : options.layers, report);
  }
  // A revision may have dropped a layer that was named before.
  if (inherited.layers) options.layers = inherited.layers.filter(({ name }) => drawn.has(folded(name)));
  return succeed({ plan, options, chosen: options });
}

async function flattened(
  model: PlanFile | Model,
  options: ImportOptions,
  layers: ImportOptions['layers'],
  report: Report,
): Promise<Outcome<OpenedPlan>> {
  const { modelToPlan } = await import('./models/model-to-plan.ts');
  const plan = await modelToPlan(model, options);
  if (!plan.ok) return plan;
  report.add(plan.problems);
  return succeed({ plan: plan.value, options, chosen: { ...options, layers, units: 'm' } });
}
