import { ease, mix } from '../../maths/blending.ts';
import { JOINT, SIDES } from '../animation/skeleton.ts';
import type { Build } from '../builds.ts';
import { REGION } from '../figure.ts';
import type { Knot, Modeller } from './modeller.ts';
import { column, type Section } from './shapes.ts';

const { hips, spine, chest, neck, head } = JOINT;

/** The height of each garment's hem. */
const HEMS = { trousers: 0.95, jacket: 0.85, uniform: 0.82, skirt: 0.52, coat: 0.56 };

const front =
  (within: number) =>
  (angle: number): number =>
    angle < within ? REGION.shirt : REGION.top;

/** Below the hips, cloth follows the nearer thigh. */
function drape(knot: Knot, angle: number): Knot {
  const low = ease(0.97, 0.68, knot.at[2]);
  if (low === 0) return knot;
  const [left, right] = SIDES;
  const leftwards = ease(-0.6, 0.6, Math.sin(angle));
  if (knot.at[2] < 0.75) return { ...knot, binding: [right.thigh, left.thigh, leftwards] };
  const share = low * Math.abs(2 * leftwards - 1);
  return { ...knot, binding: [hips, leftwards > 0.5 ? left.thigh : right.thigh, share] };
}

/** The top, or the skirt, from its hem up to the hips. */
function hem({ clothes, hips: breadth, belly }: Build): Section[] {
  const z = HEMS[clothes];
  const at = (height: number, flare: number): Section => ({
    z: height,
    x: -0.006 + 0.3 * belly,
    depth: 0.112 * breadth + 0.3 * belly + 1.3 * flare,
    width: 0.172 * breadth + 0.7 * flare,
    binding: hips,
  });
  const region = clothes === 'skirt' ? REGION.legs : REGION.top;
  const flare = 0.09 * (0.93 - z);
  const edge = { ...at(z, flare), creases: 0.15 * flare };
  const lining = { ...edge, z: z + 0.01, depth: 0.06, width: 0.12, shade: 0.3, region };
  if (clothes === 'trousers') return [{ ...lining, detail: true }, edge];
  const between = z < 0.7 ? [{ ...at(0.7, 0.026), creases: 0.004 }, at(0.84, 0.012)] : [];
  return [
    lining,
    edge,
    ...between,
    { ...at(0.94, 0), region: clothes === 'jacket' ? front(0.4) : undefined },
  ];
}

export function modelTrunk(modeller: Modeller, build: Build): void {
  const { shoulders, belly, bust, clothes } = build;
  const waist = mix(shoulders, build.hips, 0.35);
  const open = clothes === 'jacket' || clothes === 'coat';
  const stripe = clothes === 'uniform' ? REGION.white : undefined;
  const cloth = open ? front(0.4) : REGION.top;
  const seat: Section[] = [
    { z: 0.81, depth: 0, width: 0, binding: hips, region: REGION.legs, shade: 0.5 },
    { z: 0.85, x: -0.016, depth: 0.092 * build.hips, width: 0.14 * build.hips, binding: hips },
    { z: 0.97, x: -0.008, depth: 0.09 * build.hips, width: 0.15 * build.hips, binding: hips, shade: 0.75 },
  ];
  if (clothes === 'trousers') column(modeller, seat, { sides: [12, 6], roundness: 0.85 });

  const cut = (z: number, x: number, depth: number, width: number, binding: Section['binding']): Section => ({
    z,
    x,
    depth,
    width,
    binding,
  });
  const sections: Section[] = [
    ...hem(build),
    {
      ...cut(1.02, 0.6 * belly, 0.108 + 0.8 * belly, 0.16 * mix(waist, build.hips, 0.5) + 0.4 * belly, [
        hips,
        spine,
        0.4,
      ]),
      region: stripe ?? cloth,
      creases: 0.003,
    },
    {
      ...cut(1.08, 0.7 * belly, 0.104 + 0.85 * belly, 0.146 * waist + 0.55 * belly, spine),
      region: cloth,
      creases: 0.003,
      detail: !stripe,
    },
    {
      ...cut(1.17, 0.004 + 0.5 * belly, 0.108 + 0.6 * belly, 0.147 * waist + 0.35 * belly, [
        spine,
        chest,
        0.3,
      ]),
      creases: 0.002,
      shade: 0.95,
    },
    {
      ...cut(
        1.25,
        0.004 + 0.5 * bust,
        0.118 * shoulders + 0.55 * bust + 0.3 * belly,
        0.156 * shoulders,
        chest,
      ),
      region: stripe,
      detail: !stripe,
    },
    {
      ...cut(
        1.305,
        0.002 + 0.5 * bust,
        0.121 * shoulders + 0.55 * bust + 0.2 * belly,
        0.162 * shoulders,
        chest,
      ),
      region: cloth,
    },
    { ...cut(1.365, -0.006, 0.11 * shoulders, 0.172 * shoulders, chest), detail: true },
    cut(1.418, -0.013, 0.088 * shoulders, 0.172 * shoulders, chest),
    { ...cut(1.46, -0.017, 0.07 * shoulders, 0.118 * shoulders, chest), detail: true },
    { ...cut(1.496, -0.018, 0.058, 0.062, chest), region: REGION.shirt },
    { ...cut(1.5, -0.014, 0.045, 0.045, chest), shade: 0.6, detail: true },
  ];
  column(modeller, sections, { sides: [16, open ? 12 : 8], roundness: 0.82, adjust: drape });

  const throat = 0.05 * Math.sqrt(build.limbs * build.head);
  column(
    modeller,
    [
      { ...cut(1.47, -0.012, 1.12 * throat, 1.1 * throat, chest), region: REGION.skin, shade: 0.9 },
      { ...cut(1.52, -0.008, throat, 0.95 * throat, neck), shade: 0.8, detail: true },
      { ...cut(1.59, -0.008, 1.08 * throat, throat, head), shade: 0.65 },
    ],
    { sides: [10, 4] },
  );
}
