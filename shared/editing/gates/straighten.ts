import { endsOf, lineLength, segmentsOf } from '../../geometry/lines.ts';
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { axisThrough, GRAIN, least, toAxis, type Axis } from '../points.ts';
import { gapToSide, isLoop, stretchOf, withoutStutter } from '../polyline.ts';

/** A straight part of a wall. */
export interface Run {
  /** The whole wall, with any curve that was straightened for the run. */
  line: Point[];
  /** From the run's start. */
  axis: Axis;
  length: number;
}

/** How far a curve may lie from the chord that replaces it, as a share of the chord. */
const GENTLE = 0.1;

function sideNearest(line: Point[], at: Point): number {
  const sides = segmentsOf(line);
  return least(sides.keys(), (i) => gapToSide(at, sides[i])) ?? 0;
}

/** A loop is made to begin on its far side, so that its seam is not taken for an end. */
function seamAwayFrom(line: Point[], at: Point): Point[] {
  if (!isLoop(line)) return line;
  const sides = line.length - 1;
  const start = (sideNearest(line, at) + Math.ceil(sides / 2)) % sides;
  return [...line.slice(start, sides), ...line.slice(0, start + 1)];
}

function runThrough(line: Point[], at: Point): Run {
  let first = sideNearest(line, at);
  let last = first + 1;
  const side = axisThrough(line[first], line[last]);
  const continues = (from: number, step: 1 | -1): boolean => {
    if (from + step < 0 || from + step >= line.length) return false;
    const [ahead, left] = toAxis(side, line[from + step]);
    return Math.abs(left) < GRAIN && step * (ahead - toAxis(side, line[from])[0]) > 0;
  };
  while (continues(first, -1)) first--;
  while (continues(last, 1)) last++;
  return { line, axis: axisThrough(line[first], line[last]), length: distance(line[first], line[last]) };
}

/** The straight run of a wall at a point. Where that is shorter than `needed`, a gentle curve gives its chord. */
export function runAt(wall: Point[], at: Point, needed: number): Run {
  const line = seamAwayFrom(withoutStutter(wall), at);
  const run = runThrough(line, at);
  if (run.length >= needed) return run;

  const side = sideNearest(line, at);
  const foot = nearestOnSegment(at, line[side], line[side + 1]);
  const [total, span] = [lineLength(line), 1.05 * needed];
  const station = lineLength([...line.slice(0, side + 1), foot]);
  const from = Math.max(0, Math.min(station - span / 2, total - span));
  const curve = stretchOf(line, from, from + span);
  const chord = endsOf(curve);
  const length = distance(...chord);
  if (length <= run.length || curve.some((point) => gapToSide(point, chord) > GENTLE * length)) return run;
  const straightened = [...stretchOf(line, 0, from), ...chord, ...stretchOf(line, from + span, Infinity)];
  return { line: withoutStutter(straightened), axis: axisThrough(...chord), length };
}
