import { cross, minus, plus, times, type Vector } from '../../geometry/vectors.ts';
import { TURN, unit } from '../rotations.ts';
import type { Binding, Knot, Modeller } from './modeller.ts';

/** A level cut through an upright part. */
export interface Section {
  z: number;
  /** Of the middle. */
  x?: number;
  y?: number;
  /** Half of each. */
  depth: number;
  width: number;
  binding: Binding;
  /** Of the band above, which may depend on the angle from the front. The last one given holds. */
  region?: number | ((angle: number) => number);
  shade?: number;
  /** Metres by which cloth is creased. */
  creases?: number;
  /** Left out of the coarse mesh. */
  detail?: boolean;
}

interface Column {
  /** In the fine mesh and in the coarse one. */
  sides: [number, number];
  /** 1 for an ellipse; less is squarer. */
  roundness?: number;
  /** Has the last word on each knot. */
  adjust?: (knot: Knot, angle: number) => Knot;
}

/** By how much a polygon's corners must stand out for it to look as wide as its circle. */
const fullness = (sides: number): number => Math.PI / sides / Math.sin(Math.PI / sides);

export const around = <T>(sides: number, make: (angle: number) => T): T[] =>
  Array.from({ length: sides }, (_, side) => make((TURN * side) / sides));

/** From 0 at the front to π at the back, on either side. */
export const fromFront = (angle: number): number => Math.min(angle, TURN - angle);

/** An upright part through its sections, from the bottom up. */
export function column(
  modeller: Modeller,
  all: Section[],
  { sides: counts, roundness = 1, adjust }: Column,
): void {
  const sides = counts[modeller.fine ? 0 : 1];
  let region: Section['region'] = 0;
  const sections = all
    .map((section) => ({ ...section, region: (region = section.region ?? region ?? 0) }))
    .filter(({ detail }) => modeller.fine || !detail);
  const square = (value: number): number => Math.sign(value) * Math.abs(value) ** roundness * fullness(sides);
  const loops = sections.map(({ x = 0, y = 0, z, depth, width, binding, shade = 1, creases = 0 }) =>
    around(sides, (angle) => {
      const outwards = fromFront(y < 0 ? TURN - angle : angle);
      const wave = modeller.fine && creases > 0 ? Math.sin(3.3 * outwards + 61 * z) : 0;
      const knot: Knot = {
        at: [
          x + (depth + creases * wave) * square(Math.cos(angle)),
          y + (width + creases * wave) * square(Math.sin(angle)),
          z,
        ],
        binding,
        // The side of a limb that faces the body gets less light, and so does a crease.
        shade:
          shade * (1 - 0.25 * Math.max(0, -Math.sign(y) * Math.sin(angle))) * (1 + 0.1 * Math.min(0, wave)),
      };
      return adjust?.(knot, angle) ?? knot;
    }),
  );
  modeller.skin(loops, (band, segment) => {
    const given = sections[band].region;
    return typeof given === 'number' ? given : given(fromFront((TURN * (segment + 0.5)) / sides));
  });
}

interface Part {
  binding: Binding;
  region: number;
}

/** An ellipsoid, or with less `roundness` a cushion. */
export function blob(modeller: Modeller, [x, y, z]: Vector, radii: Vector, part: Part, roundness = 1): void {
  const small = Math.max(...radii) < 0.035;
  const bands = modeller.fine && !small ? 6 : 3;
  const sections = Array.from({ length: bands + 1 }, (_, band): Section => {
    const angle = (Math.PI * band) / bands;
    const girth = band % bands === 0 ? 0 : Math.sin(angle) ** roundness;
    const height = -Math.sign(Math.cos(angle)) * Math.abs(Math.cos(angle)) ** roundness;
    return { ...part, x, y, z: z + radii[2] * height, depth: radii[0] * girth, width: radii[1] * girth };
  });
  column(modeller, sections, { sides: [small ? 6 : 12, 6], roundness });
}

/** A pipe along a path that lies more or less in a plane of constant y, or runs straight across. */
export function pipe(modeller: Modeller, path: Vector[], radius: number, { binding, region }: Part): void {
  const sides = modeller.fine ? 5 : 3;
  const loops = path.map((middle, i) => {
    const along = unit(minus(path[Math.min(i + 1, path.length - 1)], path[Math.max(i - 1, 0)]));
    const u = unit(cross(Math.abs(along[1]) > 0.9 ? [1, 0, 0] : [0, 1, 0], along));
    const v = cross(along, u);
    return around(sides, (angle) => {
      const out = plus(times(u, Math.cos(angle)), times(v, Math.sin(angle)));
      return { at: plus(middle, times(out, radius * fullness(sides))), binding };
    });
  });
  modeller.skin(loops, () => region);
}
