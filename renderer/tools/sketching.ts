// The machine of every tool that draws.
import { wallAt } from '../../shared/editing/gates/opening.ts';
import { axisThrough, coincide, fromAxis, toAxis } from '../../shared/editing/points.ts';
import { isLoop } from '../../shared/editing/polyline.ts';
import { complaintAboutRing } from '../../shared/editing/reshape.ts';
import { wayUp } from '../../shared/editing/slope.ts';
import { endsOf } from '../../shared/geometry/lines.ts';
import { boundsOf, distance } from '../../shared/geometry/measure.ts';
import { rectangle, type Point, type Ring } from '../../shared/geometry/shapes.ts';
import type { Wall } from '../../shared/project/site.ts';
import type { Reading } from '../text/quantity.ts';
import { done, IDLE, reachOf, type Gesture, type Input, type Situation, type Step } from './gesture.ts';
import type { Form } from './tools.ts';
import { isSize, readLength, typedCorner, typedDepth, typedPoint } from './typed.ts';

export const encloses = (form: Form): boolean => form === 'area' || form === 'slope';

export const boxBetween = (a: Point, b: Point): Ring => rectangle(...boundsOf([a, b]));

const sketch = (points: Point[]): Gesture => (points.length > 0 ? { phase: 'sketching', points } : IDLE);

/** The wall that a click of the gate tool would cut. At a wall's very end, a gate across a gap begins instead. */
export function wallToCut({ site, spot, pointer }: Situation): Wall | null {
  const wall = wallAt(site.walls, spot, reachOf(pointer) / 2);
  return wall && (isLoop(wall.line) || !endsOf(wall.line).some((end) => coincide(end, spot))) ? wall : null;
}

/** If the points will not do, the sketch goes back to those that were `kept`. */
function finish(form: Form, points: Point[], kept = points): Step {
  const complaint = encloses(form)
    ? complaintAboutRing(points)
    : points.length < 2 && 'Give it a second point.';
  if (complaint) return { gesture: sketch(kept), complaint };
  if (form === 'slope') return { gesture: { phase: 'aiming', area: points } };
  if (form === 'ruler' || form === 'gauge') return { gesture: { phase: 'measured', points } };
  return done({ do: 'draw', points });
}

function addPoint(form: Form, points: Point[], point: Point): Step {
  if (form === 'point') return done({ do: 'draw', points: [point] });
  if (points.length === 0) return { gesture: sketch([point]) };
  const [first, last] = endsOf(points);
  if (coincide(point, last)) return points.length > 1 ? finish(form, points) : { gesture: sketch(points) };
  if (points.length > 2 && coincide(point, first))
    return finish(form, encloses(form) ? points : [...points, first]);
  const hasTwoEnds = form === 'segment' || form === 'gate' || form === 'gauge';
  return hasTwoEnds ? finish(form, [first, point]) : { gesture: sketch([...points, point]) };
}

function rectangleOn([a, b]: Point[], depth: number, toward: Point): Ring {
  const axis = axisThrough(a, b);
  const left = toAxis(axis, toward)[1] < 0 ? -depth : depth;
  return [a, b, fromAxis(axis, [distance(a, b), left]), fromAxis(axis, [0, left])];
}

function type(form: Form, points: Point[], text: string, { spot, pointer }: Situation): Step {
  const taking = <T>(reading: Reading<T>, take: (value: T) => Step): Step =>
    'value' in reading ? take(reading.value) : { gesture: sketch(points), ...reading };
  if (!isSize(text))
    return taking(typedPoint(text, points.at(-1), spot), (point) => addPoint(form, points, point));

  const close = (ring: Ring): Step => finish(form, encloses(form) ? ring : [...ring, ring[0]], points);
  if ((!encloses(form) && form !== 'line') || points.length === 0 || points.length > 2) {
    return {
      gesture: sketch(points),
      complaint: 'A size makes a rectangle from one corner, or from one side.',
    };
  }
  return points.length === 1
    ? taking(typedCorner(text, points[0], pointer.at), (corner) => close(boxBetween(points[0], corner)))
    : taking(typedDepth(text), (depth) => close(rectangleOn(points, depth, pointer.at)));
}

function release(form: Form, points: Point[], dragged: boolean, situation: Situation): Step {
  const { spot } = situation;
  if (points.length !== 1) return { gesture: sketch(points) };
  if (dragged)
    return encloses(form) ? finish(form, boxBetween(points[0], spot), []) : addPoint(form, points, spot);
  const cuts = form === 'gate' && wallToCut({ ...situation, spot: points[0] });
  return cuts ? done({ do: 'dropGate', at: points[0] }) : { gesture: sketch(points) };
}

export function sketching(form: Form, gesture: Gesture, input: Input, situation: Situation): Step {
  if (gesture.phase === 'aiming') {
    const { area } = gesture;
    if (input.type === 'back') return { gesture: sketch(area) };
    const chosen = input.type === 'press' || input.type === 'finish';
    return chosen ? done({ do: 'draw', points: area, up: wayUp(area, situation.pointer.at) }) : { gesture };
  }
  if (gesture.phase === 'measured' && input.type !== 'press') {
    if (form !== 'gauge' || input.type !== 'typed') return { gesture };
    const reading = readLength(input.text);
    if ('complaint' in reading) return { gesture, ...reading };
    return done({ do: 'scale', between: endsOf(gesture.points), metres: reading.value });
  }

  const points = gesture.phase === 'sketching' ? gesture.points : [];
  switch (input.type) {
    case 'press':
      return addPoint(form, points, situation.spot);
    case 'release':
      return release(form, points, input.dragged, situation);
    case 'finish':
      return points.length > 0 ? finish(form, points) : { gesture };
    case 'back':
      return { gesture: sketch(points.slice(0, -1)) };
    case 'typed':
      return type(form, points, input.text, situation);
  }
}
