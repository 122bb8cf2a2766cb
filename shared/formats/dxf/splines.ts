import type { Vector } from '../../geometry/vectors.ts';
import { checkCount } from '../plan/limits.ts';
import { numberOf, numbersOf, splitAt, type Groups } from './records.ts';
import { vectorOf } from './space.ts';

const HIGHEST_DEGREE = 25;

/** A circle of four spans loses under 0.1 % of its area. A long spline has short spans, which need fewer. */
const chordsPerSpan = (spans: number): number => (spans > 32 ? 8 : 24);

const vectorsOf = (groups: Groups, code: number): Vector[] =>
  splitAt(groups, code).map((run) => vectorOf(run, code));

const vectorBy = (each: (axis: number) => number): Vector => [each(0), each(1), each(2)];

/** An entity and a hatch's edge give the degree and the weights under different codes. Empty if unsound. */
export function splinePoints(
  groups: Groups,
  codes: { degree: number; weight: number },
  closed: boolean,
): Vector[] {
  const controls = vectorsOf(groups, 10);
  if (controls.length === 0) return throughPoints(vectorsOf(groups, 11), closed);
  const degree = numberOf(groups, codes.degree, 3);
  const knots = numbersOf(groups, 40);
  const weights = numbersOf(groups, codes.weight);
  const sound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= Math.min(HIGHEST_DEGREE, controls.length - 1) &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, i) => i === 0 || knot >= knots[i - 1]);
  if (!sound) return throughPoints(vectorsOf(groups, 11), closed);

  const weighted = controls.map((control, i) => {
    const weight = weights.length === controls.length ? weights[i] : 1;
    return [...control.map((coordinate) => coordinate * weight), weight];
  });
  const chords = degree === 1 ? 1 : chordsPerSpan(controls.length - degree);
  checkCount(chords * controls.length, 'points');
  const points: Vector[] = [];
  for (let span = degree; span < controls.length; span++) {
    const [from, to] = [knots[span], knots[span + 1]];
    if (from === to) continue;
    for (let step = points.length === 0 ? 0 : 1; step <= chords; step++) {
      points.push(deBoor(weighted, knots, degree, span, from + ((to - from) * step) / chords));
    }
  }
  return points;
}

function deBoor(weighted: number[][], knots: number[], degree: number, span: number, at: number): Vector {
  const mixed = weighted.slice(span - degree, span + 1).map((point) => [...point]);
  for (let round = 1; round <= degree; round++) {
    for (let i = degree; i >= round; i--) {
      const low = knots[span - degree + i];
      const share = (at - low) / (knots[span + 1 + i - round] - low);
      for (let axis = 0; axis < 4; axis++)
        mixed[i][axis] += (1 - share) * (mixed[i - 1][axis] - mixed[i][axis]);
    }
  }
  return vectorBy((axis) => mixed[degree][axis] / mixed[degree][3]);
}

/** The cubic spline through fit points, by chord length, which CAD programs draw when given no more. */
function throughPoints(given: Vector[], closed: boolean): Vector[] {
  const all = closed ? [...given, ...given.slice(0, 1)] : given;
  const fits = all.filter((point, i) => i === 0 || String(point) !== String(all[i - 1]));
  const spans = fits.length - 1;
  if (spans < 2) return fits;
  const chords = chordsPerSpan(spans);
  checkCount(chords * spans, 'points');
  const lengths = fits.slice(1).map((to, i) => Math.hypot(...vectorBy((axis) => to[axis] - fits[i][axis])));
  const tangents = tangentsOf(fits, lengths, closed);
  const points = lengths.flatMap((length, i) =>
    Array.from({ length: chords }, (_, step) => {
      const [t, u] = [step / chords, 1 - step / chords];
      return vectorBy(
        (axis) =>
          fits[i][axis] +
          (fits[i + 1][axis] - fits[i][axis]) * t * t * (3 - 2 * t) +
          length * t * u * (u * tangents[i][axis] - t * tangents[i + 1][axis]),
      );
    }),
  );
  return [...points, fits[spans]];
}

/** Makes curvature continuous. Each round at least halves the error. */
function tangentsOf(fits: Vector[], lengths: number[], closed: boolean): Vector[] {
  const last = lengths.length;
  const tangents = fits.map((): Vector => [0, 0, 0]);
  for (let round = 0; round < 20; round++) {
    for (let i = 0; i <= last; i++) {
      const sides = closed
        ? [(i + last - 1) % last, i % last]
        : [i - 1, i].filter((side) => side >= 0 && side < last);
      const weight = sides.reduce((sum, side) => sum + 2 / lengths[side], 0);
      const pull = (side: number, axis: number): number => {
        const other = side === (closed ? i % last : i) ? side + 1 : side;
        const slope = (fits[side + 1][axis] - fits[side][axis]) / lengths[side];
        return (3 * slope - tangents[other][axis]) / lengths[side];
      };
      tangents[i] = vectorBy((axis) => sides.reduce((sum, side) => sum + pull(side, axis), 0) / weight);
    }
  }
  return tangents;
}
