import type { Vector } from '../../geometry/vectors.ts';
import { ease, mix } from '../../maths/blending.ts';
import { clamp } from '../../maths/numbers.ts';
import { JOINT } from '../animation/skeleton.ts';
import type { Build } from '../builds.ts';
import { REGION } from '../figure.ts';
import type { Knot, Modeller } from './modeller.ts';
import { around, blob, column, fromFront, type Section } from './shapes.ts';

const binding = JOINT.head;

const CHIN = 1.518;
const TOP = 1.745;

/** Rows of numbers, by their first. */
type Table = number[][];

/** Height, middle, half depth and half width. */
const SKULL: Table = [
  [CHIN, 0.05, 0, 0],
  [1.526, 0.047, 0.04, 0.032],
  [1.555, 0.026, 0.069, 0.056],
  [1.592, 0.012, 0.086, 0.068],
  [1.635, 0.003, 0.09, 0.074],
  [1.675, 0.002, 0.096, 0.075],
  [1.712, 0, 0.083, 0.065],
  [1.736, -0.003, 0.052, 0.042],
  [TOP, -0.005, 0, 0],
];

/** The height of the hair's edge, by the angle from the front. */
// prettier-ignore
const HAIRLINES: Record<Build['hair'], Table> = {
  short: [[0, 1.7], [0.8, 1.692], [1.2, 1.64], [1.6, 1.652], [2, 1.6], [3.2, 1.565]],
  bun: [[0, 1.7], [0.8, 1.68], [1.2, 1.64], [1.6, 1.635], [2, 1.595], [3.2, 1.575]],
  bob: [[0, 1.69], [0.8, 1.672], [1.2, 1.56], [3.2, 1.545]],
  long: [[0, 1.703], [0.8, 1.665], [1.2, 1.5], [2, 1.47], [2.4, 1.4], [3.2, 1.38]],
  helmet: [[0, 1.672], [1.2, 1.66], [2, 1.62], [3.2, 1.6]],
};

function lookUp(table: Table, key: number): number[] {
  const next = clamp(table.findLastIndex(([first]) => first <= key) + 1, 1, table.length - 1);
  const [low, high] = [table[next - 1], table[next]];
  return low.map((value, i) => mix(value, high[i], clamp((key - low[0]) / (high[0] - low[0]))));
}

/** A larger head grows from the chin. */
const grown = ({ head }: Build, [x, y, z]: Vector): Vector => [x * head, y * head, CHIN + (z - CHIN) * head];

function modelHair(modeller: Modeller, build: Build): void {
  const { hair } = build;
  const [sides, bands] = modeller.fine ? [16, 7] : [8, 3];
  const thickness = { short: 0.009, bun: 0.009, bob: 0.017, long: 0.013, helmet: 0.028 }[hair];
  const hangs = hair === 'bob' || hair === 'long' || hair === 'helmet';
  const knotAt = (angle: number, share: number, lift: number): Knot => {
    const edge = lookUp(HAIRLINES[hair], fromFront(angle))[1];
    const z = mix(edge, TOP, Math.sin((share * Math.PI) / 2));
    const [, x, depth, width] = lookUp(SKULL, hangs ? Math.max(z, 1.635) : z);
    const out = (lift + (modeller.fine ? 0 : 0.004)) * Math.sqrt(1 - share ** 6);
    const overBack = 0.035 * ease(1.55, 1.4, z);
    const strand = hair === 'helmet' ? 1 : 0.9 + 0.1 * Math.cos(8 * angle);
    return {
      at: grown(build, [
        x - overBack + (depth + out) * Math.cos(angle),
        (width + out) * Math.sin(angle),
        z + thickness * share ** 2,
      ]),
      binding: [binding, JOINT.chest, 0.8 * ease(1.58, 1.44, z)],
      shade: strand * mix(0.8, 1, share),
    };
  };
  const brim = hair === 'helmet' ? 0.018 : 0;
  const loops = [
    around(sides, (angle) => knotAt(angle, 0, hangs ? -0.03 : -0.006)),
    ...Array.from({ length: bands + 1 }, (_, band) =>
      around(sides, (angle) => knotAt(angle, band / bands, thickness + (band === 0 ? brim : 0))),
    ),
  ];
  modeller.skin(loops, (band, segment) => {
    if (hair === 'helmet') return REGION.gear;
    const forehead = Math.min(segment, sides - 1 - segment) < sides / 8;
    return forehead || band > bands / 2 ? REGION.crown : REGION.hair;
  });
  if (hair === 'bun')
    blob(modeller, [-0.112, 0, 1.685], [0.042, 0.042, 0.042], { binding, region: REGION.hair });
}

function modelFace(modeller: Modeller, build: Build): void {
  /** On the face, sunk in by `sunk`. */
  const feature = (y: number, z: number, sunk: number, radii: Vector, region: number): void => {
    const [, x, depth, width] = lookUp(SKULL, z);
    const surface = x + depth * Math.sqrt(Math.max(0, 1 - (y / width) ** 2));
    const size = radii.map((radius) => radius * build.head) as Vector;
    blob(modeller, grown(build, [surface - sunk, y, z]), size, { binding, region });
  };
  for (const sign of [1, -1]) {
    feature(sign * 0.031, 1.638, 0.003, [0.007, 0.014, 0.0045], REGION.white);
    feature(sign * 0.03, 1.638, -0.001, [0.005, 0.008, 0.006], REGION.dark);
    feature(sign * 0.031, 1.6425, 0.002, [0.008, 0.017, 0.002], REGION.hair);
    feature(sign * 0.032, 1.656, 0.002, [0.007, 0.02, 0.003], REGION.hair);
    feature(sign * 0.075, 1.622, 0.01, [0.015, 0.008, 0.027], REGION.skin);
  }
  feature(0, 1.569, 0.003, [0.008, 0.026, 0.007], REGION.lips);
  const nose: Section[] = [
    { z: 1.589, x: 0.098, depth: 0, width: 0, binding, region: REGION.skin, shade: 0.6 },
    { z: 1.599, x: 0.096, depth: 0.021, width: 0.018, binding },
    { z: 1.648, x: 0.088, depth: 0.008, width: 0.008, binding },
  ];
  column(modeller, nose, { sides: [6, 4], adjust: (knot) => ({ ...knot, at: grown(build, knot.at) }) });
}

export function modelHead(modeller: Modeller, build: Build): void {
  const jaw = (angle: number): number => (angle < 1.6 ? REGION.beard : REGION.skin);
  const sections = SKULL.map(([z, x, depth, width], i): Section => {
    const region = z < 1.59 ? jaw : REGION.skin;
    return {
      z,
      x,
      depth,
      width,
      binding,
      region,
      shade: i === 0 ? 0.6 : 1,
      detail: [2, 4, 6, 7].includes(i),
    };
  });
  column(modeller, sections, {
    sides: [16, 8],
    adjust(knot, angle) {
      const socket = knot.at[2] === 1.635 && fromFront(angle) > 0.2 && fromFront(angle) < 0.9;
      return { ...knot, at: grown(build, knot.at), shade: socket ? 0.8 : knot.shade };
    },
  });
  modelHair(modeller, build);
  if (modeller.fine) modelFace(modeller, build);
}
