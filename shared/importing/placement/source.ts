import type { Plan } from '../../formats/plan/plan.ts';
import { quoted } from '../../formats/text/wording.ts';
import type { Point } from '../../geometry/shapes.ts';
import { succeed, type Outcome } from '../../problems/problem.ts';
import { refuse } from '../refusal.ts';
import { Report } from '../report.ts';
import type { ImportOptions } from '../types.ts';
import { loadCrs, LON_LAT, type Crs } from './crs.ts';
import type { Spread } from './spread.ts';
import { drawingScale, METRES, unitName, unitOf, type Scale } from './units.ts';

/** What a plan's numbers mean: times `scale`, they are coordinates in `crs`, or metres if there is none. */
export interface Source extends Scale {
  crs?: Crs;
}

export async function sourceOf(
  plan: Plan,
  spread: Spread,
  options: ImportOptions,
  report: Report,
): Promise<Outcome<Source>> {
  const [x, y] = spread.middle;
  // No site is a degree across, and none is less than a metre across.
  const inDegrees = Math.abs(x) <= 360 && Math.abs(y) <= 90 && spread.across < 1;
  const named = options.crs ?? plan.crs;
  const isDrawing = plan.space === 'drawing' && !(plan.format === 'wkt' && inDegrees && !options.units);
  if (named === undefined && (isDrawing || (options.units && !inDegrees))) {
    // A model is in metres by now, and its size has been judged.
    return succeed(drawingScale(spread, options.units, plan, plan.format ? report : new Report()));
  }

  const loaded = await loadCrs(named ?? LON_LAT);
  if (!loaded.ok) return loaded;
  const crs = loaded.value;
  if (crs.metresPerUnit !== undefined && inDegrees && plan.space === 'map') {
    report.warn(
      'import.crsUnused',
      `The coordinates are longitudes and latitudes, so ${crs.name} was not used.`,
      'Name only the system that the file itself is in.',
    );
    return sourceOf({ ...plan, crs: undefined }, spread, { units: options.units }, report);
  }
  if (crs.metresPerUnit !== undefined)
    return gridSource(crs, crs.metresPerUnit, plan, spread.middle, options, report);

  if (!inDegrees) {
    return refuse(
      'import.needsCrs',
      `The coordinates, near ${x.toFixed(2)}, ${y.toFixed(2)}, are not the longitudes and latitudes of one site.`,
      'Name their system, as in --crs EPSG:25832, or give --units m for a plain drawing. Longitude comes first.',
    );
  }
  if (options.units) {
    report.warn(
      'import.unitsUnused',
      'The coordinates are degrees, so the unit was not used.',
      'Leave out --units.',
    );
  }
  const why = 'The coordinates are longitudes and latitudes.';
  return succeed({ crs, scale: 1, units: { unit: null, why, plausible: true } });
}

function gridSource(
  crs: Crs,
  gridUnit: number,
  plan: Plan,
  [x, y]: Point,
  options: ImportOptions,
  report: Report,
): Outcome<Source> {
  // The US survey foot is two millionths longer than the foot: metres, at a state plane's coordinates.
  const scaleFor = (metres: number): number =>
    Math.abs(metres / gridUnit - 1) < 1e-4 ? 1 : metres / gridUnit;
  const lonLat = (scale: number): Point => crs.toLonLat([x * scale, y * scale]);
  const claimed = scaleFor(options.units ? METRES[options.units] : (plan.metresPerUnit ?? gridUnit));
  // Headers are often wrong, so the grid's own unit wins wherever it puts the plan on the grid's map.
  const scale = !options.units && crs.covers(lonLat(1)) ? 1 : claimed;
  if (scale !== claimed) {
    report.warn(
      'import.assumedUnits',
      `The header says ${unitName(claimed * gridUnit)}. Assumed ${unitName(gridUnit)}, the unit of ${crs.name}.`,
      'If that is wrong, import into a new project with --units.',
    );
  }

  const where = `The coordinates, near ${x.toFixed(0)}, ${y.toFixed(0)}, lie outside the area of ${quoted(crs.name)}.`;
  const remedy = 'Check the EPSG code and the unit, and that eastings come first.';
  if (Number.isNaN(lonLat(scale)[0])) return refuse('import.outsideCrs', where, remedy);
  const plausible = crs.covers(lonLat(scale));
  if (!plausible) report.warn('import.outsideCrs', where, remedy);
  const why = plausible
    ? `The coordinates are ${unitName(scale * gridUnit)} on the grid of ${crs.name}.`
    : where;
  return succeed({ crs, scale, units: { unit: unitOf(scale * gridUnit), why, plausible } });
}
