// Turns an animation into one cycle on the spot, and measures its stride from the feet.
import { fraction } from '../../maths/blending.ts';
import { median, sumOf } from '../../maths/numbers.ts';
import { poseMesh } from '../animation/posing.ts';
import { FRAMES, type FigureMesh } from '../figure.ts';
import { TURN } from '../rotations.ts';

/** A frame of an `Animation` at each phase from 0 to 1. */
export type Cycle = (phase: number) => Float32Array;

export const PHASES = Array.from({ length: FRAMES }, (_, frame) => frame / FRAMES);

const pointsOf = (mesh: FigureMesh, frame: Float32Array): Float32Array => poseMesh(mesh, frame).positions;

const along = (points: Float32Array, axis: number): Float32Array => points.filter((_, i) => i % 3 === axis);

const least = (values: Float32Array): number => values.reduce((one, other) => Math.min(one, other), Infinity);

export function heightOf(mesh: FigureMesh, frame: Float32Array): number {
  const heights = along(pointsOf(mesh, frame), 2);
  return -least(heights.map((z) => -z)) - least(heights);
}

const shifted = (frame: Float32Array, by: number[]): Float32Array =>
  frame.map((value, i) => (i % 4 === 3 ? value + by[(i >> 2) % 3] : value));

/** Takes out any travel, centres the figure, and sets its lowest moment on the ground. */
export function onTheSpot(mesh: FigureMesh, cycle: Cycle): Cycle {
  const centreOf = (points: Float32Array): number[] =>
    [0, 1].map((axis) => sumOf(along(points, axis)) / (points.length / 3));
  const [start, end] = [0, 1].map((phase) => centreOf(pointsOf(mesh, cycle(phase))));
  const still: Cycle = (phase) =>
    shifted(cycle(phase), [phase * (start[0] - end[0]), phase * (start[1] - end[1]), 0]);
  const frames = PHASES.map((phase) => pointsOf(mesh, still(phase)));
  const centres = frames.map(centreOf);
  const middle = [0, 1].map((axis) => -sumOf(centres.map((centre) => centre[axis])) / FRAMES);
  const lowest = frames.map((points) => least(along(points, 2))).sort((a, b) => a - b);
  // A runner is in the air for much of the time, and a toe may dip.
  return (phase) => shifted(still(phase), [...middle, -lowest[FRAMES >> 2]]);
}

/** An animation may hold several strides. */
export function firstStride(mesh: FigureMesh, cycle: Cycle): Cycle {
  const apart = (lag: number): number =>
    sumOf(
      [0.03, 0.2, 0.31, 0.47].map((phase) => {
        const later = pointsOf(mesh, cycle(fraction(phase + lag)));
        return sumOf(pointsOf(mesh, cycle(phase)).map((value, i) => Math.abs(value - later[i])));
      }),
    );
  const counts = [8, 7, 6, 5, 4, 3, 2];
  const gaps = counts.map((count) => apart(1 / count));
  const widest = Math.max(...gaps);
  const strides = counts.find((_, i) => gaps[i] < 0.15 * widest) ?? 1;
  return (phase) => cycle(phase / strides);
}

/** How far, and which way, a cycle carries the figure: against the way that the soles on the ground move. */
export function travelOf(mesh: FigureMesh, cycle: Cycle, height: number): [x: number, y: number] {
  const frames = PHASES.map((phase) => pointsOf(mesh, cycle(phase)));
  const moves = frames.flatMap((points, frame) => {
    const next = frames[(frame + 1) % FRAMES];
    const heights = along(points, 2).map((z, vertex) => Math.max(z, next[3 * vertex + 2]));
    const sole = 3 * heights.indexOf(least(heights));
    return heights[sole / 3] < 0.025 * height
      ? [[0, 1].map((axis) => points[sole + axis] - next[sole + axis])]
      : [];
  });
  return [FRAMES * (median(moves.map(([x]) => x)) || 0), FRAMES * (median(moves.map(([, y]) => y)) || 0)];
}

/** Starts the cycle with the left foot ahead, as every gait does. */
export function inStep(mesh: FigureMesh, cycle: Cycle, height: number): Cycle {
  let [cosine, sine] = [0, 0];
  for (const phase of PHASES) {
    const points = pointsOf(mesh, cycle(phase));
    const lead = sumOf(
      along(points, 0).map((x, i) => (points[3 * i + 2] < 0.3 * height ? x * points[3 * i + 1] : 0)),
    );
    cosine += lead * Math.cos(TURN * phase);
    sine += lead * Math.sin(TURN * phase);
  }
  const start = Math.atan2(sine, cosine) / TURN;
  return (phase) => cycle(fraction(phase + start));
}
