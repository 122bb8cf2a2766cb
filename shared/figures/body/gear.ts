import type { Vector } from '../../geometry/vectors.ts';
import { BODY, JOINT } from '../animation/skeleton.ts';
import { REGION } from '../figure.ts';
import { TURN } from '../rotations.ts';
import type { Modeller } from './modeller.ts';
import { blob, pipe } from './shapes.ts';

/** Points given as x and z, at one y. */
const profile = (y: number, ...points: [x: number, z: number][]): Vector[] =>
  points.map(([x, z]) => [x, y, z]);

export function modelRucksack(modeller: Modeller): void {
  const part = { binding: JOINT.chest, region: REGION.gear };
  blob(modeller, [-0.175, 0, 1.22], [0.08, 0.135, 0.2], part, 0.6);
  if (!modeller.fine) return;
  blob(modeller, [-0.245, 0, 1.15], [0.035, 0.095, 0.09], part, 0.6);
  for (const y of [0.1, -0.1]) {
    const strap = profile(
      y,
      [-0.14, 1.39],
      [-0.06, 1.458],
      [0.02, 1.462],
      [0.07, 1.4],
      [0.099, 1.3],
      [0.075, 1.18],
    );
    pipe(modeller, strap, 0.014, part);
  }
}

export function modelWheelchair(modeller: Modeller): void {
  const { axle, wheelRadius } = BODY;
  const [frame, dark] = [REGION.gear, REGION.dark].map((region) => ({ binding: JOINT.chair, region }));
  const onWheel = (y: number, radius: number, angle: number): Vector => [
    axle + radius * Math.cos(angle),
    y,
    wheelRadius + radius * Math.sin(angle),
  ];
  const segments = modeller.fine ? 20 : 10;
  const hoop = (y: number, radius: number): Vector[] =>
    Array.from({ length: segments + 1 }, (_, i) => onWheel(y, radius, (TURN * i) / segments));
  for (const sign of [1, -1]) {
    pipe(modeller, hoop(sign * 0.265, wheelRadius - 0.02), 0.02, dark);
    const rail = profile(sign * 0.21, [-0.36, 0.9], [-0.26, 0.89], [-0.22, 0.46], [0.24, 0.47], [0.31, 0.11]);
    pipe(modeller, rail, 0.016, frame);
    blob(modeller, [0.25, sign * 0.22, 0.06], [0.06, 0.016, 0.06], dark);
    if (!modeller.fine) continue;
    pipe(modeller, hoop(sign * 0.298, wheelRadius - 0.045), 0.009, { ...frame, region: REGION.metal });
    for (let spoke = 0; spoke < 6; spoke++) {
      const ends = [0, Math.PI].map((half) => onWheel(sign * 0.265, 0.27, half + (Math.PI * spoke) / 6));
      pipe(modeller, ends, 0.004, { binding: JOINT.wheels, region: REGION.metal });
    }
  }
  blob(modeller, [0, 0, 0.47], [0.23, 0.21, 0.035], dark, 0.4);
  blob(modeller, [-0.235, 0, 0.7], [0.025, 0.21, 0.18], dark, 0.4);
  blob(modeller, [0.39, 0, 0.1], [0.1, 0.21, 0.012], dark, 0.4);
}
