import type { Layer, Plan } from '../../formats/plan/plan.ts';
import type { Point } from '../../geometry/shapes.ts';
import { succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { Project } from '../../project/project.ts';
import { defined } from '../items/items.ts';
import { folded, type RoledLayer } from '../layers/assign-roles.ts';
import { place } from '../placement/place.ts';
import { sourceOf, type Source } from '../placement/source.ts';
import { spreadOf, type Spread } from '../placement/spread.ts';
import { Report } from '../report.ts';
import { runStages } from '../stages.ts';
import type { ImportOptions, PlanFile, PlanPreview, PreviewLayer } from '../types.ts';
import { outlinesOf } from './outlines.ts';

type Move = (point: Point) => Point;

/** What importing a plan would do. It fails only if the file cannot be read. */
export async function previewPlan(
  file: PlanFile,
  given: ImportOptions,
  into: Project | null,
): Promise<Outcome<PlanPreview>> {
  const { outcome, findings } = await runStages({ file, options: given, into, onProgress: () => {} });
  const { plan, options = given } = findings;
  if (!plan) return { ok: false, problems: outcome.problems };

  const layers = findings.layers ?? plan.layers.map((layer) => withRole(layer, options));
  const all = spreadOf(layers.map((layer) => ({ ...layer, role: 'obstacle' })));
  const spread = spreadOf(layers.filter(({ role }) => role !== 'ignore')) ?? all;
  const source = findings.source ?? (spread && (await likelySource(plan, spread, options)));
  const toSite = findings.toSite ?? (spread && source && (await placedAlone(source, spread)));
  const middle = spread?.middle ?? [0, 0];
  const step = (spread?.across ?? 1) / 1000;
  const [east, north] = stepsOf(toSite ?? ((point) => point), middle, step);
  const outlines = outlinesOf(layers, spread?.across ?? 0);
  const inPlan = ({ at, ...problem }: Problem): Problem =>
    at && toSite ? { ...problem, at: undone(toSite, at, middle, step) } : problem;

  return succeed({
    format: plan.format ?? 'model',
    bounds: (plan.space === 'map' ? spread : all)?.bounds ?? null,
    metresPerUnit: [Math.hypot(...east) || 1, Math.hypot(...north) || 1],
    units: !plan.format ? modelUnits(options, outcome.problems) : (source?.units ?? UNKNOWN_UNITS),
    crs: source?.crs?.name ?? null,
    layers: layers.map((layer, i) => ({
      name: layer.name,
      role: layer.role,
      shapes: layer.shapes.length,
      hidden: layer.hidden ?? false,
      outlines: outlines[i],
      skipped: skippedOn(layer),
    })),
    heightProperties: plan.heightProperties ?? [],
    attribution: plan.attribution,
    options,
    result: outcome.ok ? defined({ added: outcome.value.added, revised: outcome.value.revised }) : null,
    problems: outcome.problems.map(inPlan),
  });
}

const UNKNOWN_UNITS = { unit: null, why: 'The unit is not known.', plausible: false };

function modelUnits({ units }: ImportOptions, problems: Problem[]): PlanPreview['units'] {
  const said = problems.find(
    ({ code }) => code === 'import.assumedUnits' || code === 'import.implausibleSize',
  );
  const why = said?.message ?? 'The model is shown in metres.';
  return { unit: units ?? null, why, plausible: said?.code !== 'import.implausibleSize' };
}

const withRole = (layer: Layer, { layers }: ImportOptions): RoledLayer => ({
  ...layer,
  role: layers?.find(({ name }) => folded(name) === folded(layer.name))?.role ?? 'ignore',
});

async function likelySource(plan: Plan, spread: Spread, options: ImportOptions): Promise<Source | undefined> {
  const source = await sourceOf(plan, spread, options, new Report());
  return source.ok ? source.value : undefined;
}

async function placedAlone(source: Source, { middle }: Spread): Promise<Move | undefined> {
  const placement = await place(source, middle, undefined, new Report());
  return placement.ok ? placement.value.toSite : undefined;
}

/** Where one unit along x, and one along y, lead on the site. */
function stepsOf(toSite: Move, [x, y]: Point, step: number): [Point, Point] {
  const [fromX, fromY] = toSite([x, y]);
  const per = ([toX, toY]: Point): Point => [(toX - fromX) / step, (toY - fromY) / step];
  return [per(toSite([x + step, y])), per(toSite([x, y + step]))];
}

/** The point of the plan that lands on `target`, by Newton's method. */
function undone(toSite: Move, target: Point, start: Point, step: number): Point {
  let guess = start;
  for (let round = 0; round < 3; round++) {
    const [[a, b], [c, d]] = stepsOf(toSite, guess, step);
    const [dx, dy] = toSite(guess).map((coordinate, axis) => target[axis] - coordinate);
    guess = [guess[0] + (d * dx - c * dy) / (a * d - b * c), guess[1] + (a * dy - b * dx) / (a * d - b * c)];
  }
  return guess.every(Number.isFinite) ? guess : start;
}

function skippedOn({ shapes }: Layer): PreviewLayer['skipped'] {
  const counts = new Map<string, number>();
  for (const shape of shapes)
    if (shape.kind === 'unread') counts.set(shape.reason, (counts.get(shape.reason) ?? 0) + 1);
  return [...counts].map(([reason, count]) => ({ reason, count })).toSorted((a, b) => b.count - a.count);
}
