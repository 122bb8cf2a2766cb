import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Vector } from '../../geometry/vectors.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { layersOf, noDetails, type Plan, type ReadOptions, type Shape } from '../plan/plan.ts';
import { counted } from '../text/wording.ts';
import { expand, type Placed } from './blocks.ts';
import { collectDrawing } from './drawing.ts';
import { FaceTally } from './face-tally.ts';
import type { GroupScan } from './records.ts';
import { carry } from './space.ts';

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

/** `$LUNITS` for the engineering and architectural styles, in which a unit is an inch. */
const FEET_AND_INCHES = [3, 4];

export function readDxf(scan: GroupScan, subject: string, options: ReadOptions): Outcome<Plan> {
  const { header, hidden, blocks, entities, cut } = collectDrawing(scan);
  const problems: Problem[] = [];
  if (cut) {
    const text = { code: 'import.cutShort', subject, remedy: 'Save or copy the drawing again.', ...cut };
    if (entities.length === 0)
      return fail([error({ ...text, message: 'The file ends before its drawing begins.' })]);
    problems.push(
      warning({ ...text, message: 'The file is cut short, so part of the drawing may be missing.' }),
    );
  }
  const wanted = entities.filter(({ inPaperSpace }) => options.includePaperSpace || !inPaperSpace);
  if (wanted.length < entities.length) {
    problems.push(
      warning({
        code: 'import.paperSpace',
        subject,
        message: `Left out ${counted(entities.length - wanted.length, 'shape')} in paper space.`,
        remedy: 'If the site is drawn on a layout sheet, give --include-paper-space.',
      }),
    );
  }

  const isLeftOut = (layer: string): boolean => hidden.has(layer) && !options.wantsHidden?.(layer);
  const shapes: [string, Shape][] = [];
  const faces = new FaceTally();
  expand(
    wanted,
    blocks,
    (layer) => isLeftOut(layer) && hidden.get(layer) === 'frozen',
    (placed) => {
      const shape = shapeOf(placed);
      shapes.push([placed.layer, shape]);
      if (shape.kind !== 'unread' && !isLeftOut(placed.layer)) faces.count(placed);
    },
  );
  const plan: Plan = {
    format: 'dxf',
    layering: 'free',
    space: 'drawing',
    metresPerUnit: METRES_PER_UNIT.get(header.get('$INSUNITS') ?? 0),
    imperial: FEET_AND_INCHES.includes(header.get('$LUNITS') ?? 0),
    layers: layersOf(shapes).map((layer) => ({ ...layer, hidden: hidden.has(layer.name) })),
    details: noDetails(),
    attribution: [],
    triangles: faces.model(options.asModel ?? false),
  };
  return succeed(plan, problems);
}

function shapeOf({ id, figure, frame }: Placed): Shape {
  if (figure.kind === 'unread') return { ...figure, id };
  let sound = true;
  const inPlan = (vector: Vector): Point => {
    const [x, y, z] = carry(frame, vector);
    sound &&= Math.abs(x) < 1e15 && Math.abs(y) < 1e15 && (figure.kind !== 'faces' || Math.abs(z) < 1e15);
    return [x, y];
  };
  const lines = (figure.kind === 'hatch' ? figure.loops : [figure.points]).map((line) => line.map(inPlan));
  if (!sound) return { kind: 'unread', id, reason: 'with unreadable numbers' };
  if (lines.every((line) => line.length === 0)) return { kind: 'unread', id, reason: 'without points' };

  const [points] = lines;
  if (figure.kind === 'hatch') {
    return {
      kind: 'area',
      id,
      fill: 'hatch',
      pieces: figure.islands ? [lines] : lines.map((loop) => [loop]),
    };
  }
  if (figure.kind === 'solid') return { kind: 'area', id, fill: 'facet', pieces: [lines] };
  if (figure.kind === 'faces') {
    const pieces = Array.from({ length: points.length / 3 }, (_, i) => [points.slice(3 * i, 3 * i + 3)]);
    return { kind: 'area', id, fill: 'facet', pieces };
  }
  const [[xx, xy], [yx, yy]] = frame;
  const stroke = figure.stroke && figure.stroke * Math.sqrt(Math.abs(xx * yy - xy * yx));
  return figure.closed || endsMeet(points)
    ? { kind: 'outline', id, ring: points, stroke }
    : { kind: 'line', id, points, stroke };
}

/** To within the rounding of the digits that a program wrote. */
function endsMeet(points: Point[]): boolean {
  if (points.length < 4) return false;
  const around = points.reduce((sum, point, i) => sum + (i > 0 ? distance(points[i - 1], point) : 0), 0);
  return distance(points[0], points[points.length - 1]) <= around * 1e-5;
}
