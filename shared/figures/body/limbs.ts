import { clamp } from '../../maths/numbers.ts';
import { BODY, hipOffset, JOINT, shoulderOffset, type Side } from '../animation/skeleton.ts';
import type { Build } from '../builds.ts';
import { REGION } from '../figure.ts';
import type { Binding, Knot, Modeller } from './modeller.ts';
import { around, blob, column, type Section } from './shapes.ts';

/** Makes round sections about a limb's line. */
const cutter =
  (y: number, girth: number) =>
  (z: number, radius: number, binding: Binding, more: Partial<Section> = {}): Section => ({
    z,
    y,
    depth: radius * girth,
    width: 0.93 * radius * girth,
    binding,
    ...more,
  });

export function modelArm(modeller: Modeller, build: Build, { sign, upperArm, forearm, hand }: Side): void {
  const y = sign * shoulderOffset(build);
  const cut = cutter(y, build.limbs);
  const uniform = build.clothes === 'uniform';
  const detail = true;
  const palm = (z: number, depth: number, width: number, curl: number): Section =>
    cut(z, 0, hand, { y: y - sign * curl, depth: depth * build.limbs, width });
  column(
    modeller,
    [
      { ...palm(0.725, 0, 0, 0.022), region: uniform ? REGION.dark : REGION.skin },
      { ...palm(0.737, 0.027, 0.01, 0.018), detail },
      palm(0.785, 0.038, 0.016, 0.001),
      { ...palm(0.835, 0.035, 0.02, 0), detail },
      cut(BODY.wrist - 0.005, 0.025, [forearm, hand, 0.5], { detail }),
      cut(BODY.wrist + 0.008, 0.031, forearm, { region: REGION.sleeves }),
      cut(0.97, 0.037, forearm, { region: uniform ? REGION.white : undefined, detail: !uniform }),
      cut(1.03, 0.043, forearm, { region: REGION.sleeves, detail: !uniform }),
      cut(1.09, 0.044, [forearm, upperArm, 0.1], { detail }),
      cut(BODY.elbow, 0.042, [forearm, upperArm, 0.5]),
      cut(1.17, 0.044, [forearm, upperArm, 0.9], { detail }),
      cut(1.235, 0.046, upperArm, { region: REGION.top, shade: 0.85, detail }),
      cut(1.24, 0.051, upperArm, { creases: 0.002 }),
      cut(1.32, 0.053, upperArm, { creases: 0.002, detail }),
      cut(1.385, 0.054, [upperArm, JOINT.chest, 0.15], { x: -0.006, y: y - sign * 0.003 }),
      cut(1.422, 0.046, [upperArm, JOINT.chest, 0.5], { x: -0.01, y: y - sign * 0.016, detail }),
      cut(1.452, 0, JOINT.chest, { x: -0.012, y: y - sign * 0.055 }),
    ],
    { sides: [8, 6] },
  );
  if (modeller.fine) {
    const thumb = { binding: hand, region: uniform ? REGION.dark : REGION.skin };
    blob(modeller, [0.04 * build.limbs, y - sign * 0.012, 0.805], [0.012, 0.012, 0.034], thumb);
  }
}

export function modelLeg(modeller: Modeller, build: Build, { sign, thigh, shin, foot }: Side): void {
  const bare = build.clothes === 'skirt' || build.clothes === 'coat';
  const uniform = build.clothes === 'uniform';
  const cut = cutter(sign * hipOffset(build), Math.sqrt(build.limbs) * (bare ? 0.86 : 1));
  const cuff = bare ? 0.036 : 0.046 * build.limbs;
  const detail = true;
  const creases = bare ? 0 : 0.003;
  const upper = [
    cut(0.57, 0.062, thigh, { region: REGION.legs, shade: 0.85, detail }),
    cut(0.575, 0.066, thigh, { creases }),
    cut(0.7, 0.077 * build.hips, thigh, { creases, detail }),
    cut(0.83, 0.085 * build.hips, [thigh, JOINT.hips, 0.1]),
    cut(0.96, 0.074 * build.hips, [thigh, JOINT.hips, 0.7], { shade: 0.8, x: -0.004 }),
  ];
  column(
    modeller,
    [
      cut(0.06, cuff, [shin, foot, 0.6], { region: REGION.shins, shade: 0.8 }),
      cut(0.15, cuff - 0.002, shin, {
        creases,
        region: uniform ? REGION.white : undefined,
        detail: !uniform,
      }),
      cut(0.21, cuff + 0.004, shin, { x: -0.004, creases, region: REGION.shins, detail: !uniform }),
      cut(0.36, 0.06, shin, { x: -0.011 }),
      cut(0.45, 0.056, [shin, thigh, 0.1], { creases, detail }),
      cut(BODY.knee, 0.057, [shin, thigh, 0.5], { x: 0.003 }),
      // What a skirt hides would only push through it.
      ...(bare ? [cut(0.68, 0.055, thigh, { shade: 0.4 })] : upper),
    ],
    { sides: [10, 6] },
  );
}

export function modelShoe(modeller: Modeller, build: Build, { sign, foot, toes }: Side): void {
  const y = sign * hipOffset(build);
  const girth = Math.sqrt(build.limbs);
  const cuts: [x: number, halfWidth: number, height: number, detail?: true][] = [
    [BODY.heel - 0.008, 0, 0.04],
    [BODY.heel, 0.03, 0.075],
    [-0.02, 0.039, 0.09, true],
    [0.045, 0.042, 0.088],
    [BODY.ball, 0.047, 0.052],
    [0.175, 0.036, 0.04, true],
    [0.2 * girth, 0, 0.025],
  ];
  const sides = modeller.fine ? 8 : 4;
  const loops = cuts
    .filter(([, , , detail]) => modeller.fine || !detail)
    .map(([x, halfWidth, height]) =>
      around(sides, (start): Knot => {
        // Starting half a side round leaves the sole flat.
        const angle = start + Math.PI / sides;
        const up = clamp(0.5 - 0.75 * Math.cos(angle));
        const across = clamp(1.3 * Math.sin(angle), -1) * (1 - 0.2 * up);
        const z = halfWidth === 0 ? height / 2 : height * up;
        return {
          at: [x, y + halfWidth * girth * across, z],
          binding: x > BODY.ball ? toes : foot,
          shade: 0.7 + 0.3 * up,
        };
      }),
    );
  modeller.skin(loops, () => REGION.shoes);
}
