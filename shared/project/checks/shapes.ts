import { distance, ringContains, signedArea } from '../../geometry/measure.ts';
import { selfCrossing } from '../../geometry/self-crossing.ts';
import type { Point, Polygon, Ring } from '../../geometry/shapes.ts';
import type { Problem } from '../../problems/problem.ts';
import type { FieldPath, Finding } from '../field-path.ts';
import type { Project } from '../project.ts';
import type { Building, Gate } from '../site.ts';
import { faultAt, type Fault } from './fault.ts';

/** Geometry is exact to this many metres. */
const GRAIN = 0.001;

type Suspect = [path: FieldPath, fault: Fault | null];

function ringFault(ring: Ring, severity: Problem['severity']): Fault | null {
  const at = selfCrossing(ring);
  if (at) {
    const cause = `crosses itself at [${at.map((value) => Number(value.toFixed(2))).join(', ')}]`;
    const remedy = 'List the corners in the order in which you would walk round them.';
    return { severity, code: 'project.ringCrosses', cause, remedy, at };
  }
  if (Math.abs(signedArea(ring)) >= GRAIN * GRAIN) return null;
  const remedy = 'Give it three corners that are not in line. For a fence, use a wall.';
  return { severity, code: 'project.noArea', cause: 'encloses no area', remedy, at: ring[0] };
}

function lineFault(line: Point[], severity: Problem['severity']): Fault | null {
  if (line.some((point) => distance(line[0], point) >= GRAIN)) return null;
  const remedy = 'Move its ends apart, or remove it.';
  return { severity, code: 'project.noLength', cause: 'has no length', remedy, at: line[0] };
}

/** Left and right are judged from the first point to the last. */
function directionFault({ line, direction }: Gate): Fault | null {
  if (direction === 'both' || distance(line[0], line[line.length - 1]) >= GRAIN) return null;
  const cause = 'ends where it starts, so it has no left and right for a one-way gate';
  const remedy = 'Move its ends apart, or set its "direction" to "both".';
  return { code: 'project.noDirection', cause, remedy, at: line[0] };
}

function strayHole(hole: Ring, outline: Ring): Fault | null {
  const [x, y] = hole.reduce(([a, b], [c, d]) => [a + c / hole.length, b + d / hole.length], [0, 0]);
  if (hole.some((point) => ringContains(outline, ...point)) || ringContains(outline, x, y)) return null;
  const remedy = 'Move it inside the outline, or remove it.';
  return {
    severity: 'warning',
    code: 'project.strayHole',
    cause: 'lies outside its outline',
    remedy,
    at: hole[0],
  };
}

function heightFault({ height, minHeight }: { height: number; minHeight: number }): Fault | null {
  if (minHeight < height) return null;
  const cause = `is ${minHeight}, which is not below the height of ${height}`;
  const remedy = 'Measure both from the ground: minHeight to the underside, and height to the top.';
  return { severity: 'warning', code: 'project.noVolume', cause, remedy };
}

/** Real maps have a few bad outlines, which must not stop a whole district's drill: these only warn. */
function* solidSuspects(path: FieldPath, { outline, holes }: Polygon): Generator<Suspect> {
  yield [[...path, 'outline'], ringFault(outline, 'warning')];
  for (const [i, hole] of holes.entries()) {
    yield [[...path, 'holes', i], ringFault(hole, 'warning') ?? strayHole(hole, outline)];
  }
}

function* buildingSuspects(path: FieldPath, building: Building): Generator<Suspect> {
  yield* solidSuspects(path, building);
  yield [[...path, 'minHeight'], heightFault(building)];
  for (const [i, piece] of building.moreOutlines.entries()) {
    yield* solidSuspects([...path, 'moreOutlines', i], piece);
  }
  for (const [i, part] of building.parts.entries()) {
    yield* solidSuspects([...path, 'parts', i], part);
    yield [[...path, 'parts', i, 'minHeight'], heightFault(part)];
  }
  for (const [i, { line }] of building.passages.entries()) {
    yield [[...path, 'passages', i, 'line'], lineFault(line, 'warning')];
  }
}

function* suspects({ site, scenarios }: Project): Generator<Suspect> {
  yield [['site', 'boundary'], ringFault(site.boundary, 'error')];
  for (const [i, building] of site.buildings.entries())
    yield* buildingSuspects(['site', 'buildings', i], building);
  for (const list of ['obstacles', 'water'] as const) {
    for (const [i, solid] of site[list].entries()) yield* solidSuspects(['site', list, i], solid);
  }
  for (const list of ['walls', 'roads'] as const) {
    for (const [i, { line }] of site[list].entries())
      yield [['site', list, i, 'line'], lineFault(line, 'warning')];
  }
  for (const [i, gate] of site.gates.entries())
    yield [['site', 'gates', i, 'line'], lineFault(gate.line, 'error') ?? directionFault(gate)];
  for (const [i, { line }] of site.countingLines.entries())
    yield [['site', 'countingLines', i, 'line'], lineFault(line, 'error')];
  for (const [i, { up }] of site.slopes.entries())
    yield [['site', 'slopes', i, 'up'], lineFault(up, 'error')];
  for (const list of ['exits', 'slopes', 'assemblyAreas', 'measuringAreas'] as const) {
    for (const [i, { area }] of site[list].entries())
      yield [['site', list, i, 'area'], ringFault(area, 'error')];
  }
  for (const [s, { crowds }] of scenarios.entries()) {
    for (const [i, { area, goals }] of crowds.entries()) {
      if (goals?.area) yield [['scenarios', s, 'crowds', i, 'goals', 'area'], ringFault(goals.area, 'error')];
      if (area) yield [['scenarios', s, 'crowds', i, 'area'], ringFault(area, 'error')];
    }
  }
}

export function* checkShapes(project: Project): Generator<Finding> {
  for (const [path, fault] of suspects(project)) if (fault) yield faultAt(project, path, fault);
}
