import type { IArcEntity, IEntity, ILineEntity } from 'dxf-parser';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { layersOf, moveShape, noDetails, type DrawnShape, type Plan, type Shape } from '../plan/plan.ts';
import { counted } from '../text/wording.ts';
import { arcPoints, polylinePoints } from './curves.ts';
import { parseEntities, type CurveEntity } from './entity-readers.ts';
import { normaliseEntities } from './normalise.ts';
import { headerValue, splitSections } from './records.ts';

/** By `$INSUNITS`. The others, from ångströms to parsecs, are never true of a site plan. */
const METRES_PER_UNIT = new Map([
  [1, 0.0254],
  [2, 0.3048],
  [4, 0.001],
  [5, 0.01],
  [6, 1],
  [7, 1000],
  [10, 0.9144],
  [14, 0.1],
  [21, 1200 / 3937],
]);

const TURN = 2 * Math.PI;

export function readDxf(text: string, fileName: string): Outcome<Plan> {
  const split = splitSections(text, fileName);
  if (!split.ok) return split;
  const { sections, cutAtLine: line } = split.value;
  const records = sections.get('ENTITIES')?.slice(1) ?? [];
  const problems: Problem[] = [];
  if (line !== undefined) {
    const cut = {
      code: 'import.cutShort',
      subject: fileName,
      remedy: 'Save or copy the drawing again.',
      line,
    };
    if (records.length === 0)
      return fail([error({ ...cut, message: 'The file ends before its drawing begins.' })]);
    problems.push(
      warning({ ...cut, message: 'The file is cut short, so part of the drawing may be missing.' }),
    );
  }

  const { text: normalised, unread, inPaperSpace } = normaliseEntities(records, line !== undefined);
  if (inPaperSpace > 0) {
    problems.push(
      warning({
        code: 'import.paperSpace',
        subject: fileName,
        message: `Left out ${counted(inPaperSpace, 'shape')} in paper space.`,
        remedy: 'If the site is drawn on a layout sheet, move it to model space.',
      }),
    );
  }
  const shapes = [...parseEntities(normalised).map(placedShape), ...unread];
  const plan: Plan = {
    layering: 'free',
    space: 'drawing',
    metresPerUnit: METRES_PER_UNIT.get(Number(headerValue(split.value, '$INSUNITS'))),
    layers: layersOf(withOneSpelling(shapes)),
    details: noDetails(),
    attribution: [],
  };
  return succeed(plan, problems);
}

/** CAD programs do not tell layer names apart by case. */
function withOneSpelling(shapes: [string, Shape][]): [string, Shape][] {
  const spellings = new Map(shapes.toReversed().map(([layer]) => [layer.toLowerCase(), layer]));
  return shapes.map(([layer, shape]) => [spellings.get(layer.toLowerCase()) ?? layer, shape]);
}

function placedShape(entity: IEntity & { extrusionDirectionZ?: number }): [string, Shape] {
  // dxf-parser numbers the entities that have no handle, but such a number does not last.
  const handle: unknown = entity.handle;
  const id = typeof handle === 'string' && /^[\da-f]+$/i.test(handle) ? `entity-${handle}` : undefined;
  const shape = { ...shapeOf(entity), id };
  // Seen from below, an entity's own x axis runs west.
  const mirrored = (entity.extrusionDirectionZ ?? 1) < 0;
  return [entity.layer, mirrored ? moveShape(shape, ([x, y]) => [-x, y]) : shape];
}

function shapeOf(entity: IEntity): DrawnShape {
  if (entity.type === 'LINE') {
    return { kind: 'line', points: (entity as ILineEntity).vertices.map(({ x, y }) => [x, y]) };
  }
  if (entity.type === 'ARC') {
    const { center, radius, startAngle, endAngle } = entity as IArcEntity;
    const sweep = (((endAngle - startAngle) % TURN) + TURN) % TURN || TURN;
    return { kind: 'line', points: arcPoints([center.x, center.y], radius, startAngle, sweep) };
  }
  const { vertices, closed, size } = entity as CurveEntity;
  if (entity.type === 'CIRCLE') {
    return { kind: 'outline', ring: arcPoints([vertices[0].x, vertices[0].y], size, 0, TURN).slice(1) };
  }
  const points = polylinePoints(vertices, closed);
  const stroke = size > 0 ? size : undefined;
  return closed || endsMeet(points)
    ? { kind: 'outline', ring: points, stroke }
    : { kind: 'line', points, stroke };
}

/** To within the rounding of the digits that a program wrote. */
function endsMeet(points: Point[]): boolean {
  if (points.length < 4) return false;
  const around = points.reduce((sum, point, i) => sum + (i > 0 ? distance(points[i - 1], point) : 0), 0);
  return distance(points[0], points[points.length - 1]) <= around * 1e-5;
}
