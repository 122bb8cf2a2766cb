import { describe, expect, test } from 'vitest';
import { PERSON } from '../visibility/occlusion.ts';
import { matricesAt, poseMesh } from './animation/posing.ts';
import { BUILDS } from './builds.ts';
import { CLIP, CLIPS, REGION } from './figure.ts';
import { makeFigure } from './make-figure.ts';
import { along, pointsAt, slipOf } from './testing/measure.ts';
import { OUTFITS, outfitOf, statureOf } from './wardrobe.ts';

const EVERY_CLIP = Array.from({ length: CLIPS }, (_, clip) => clip);
const PHASES = [0, 0.125, 0.25, 0.375];

describe.each(Object.entries(BUILDS))('%s', (name, build) => {
  const figure = makeFigure(build);
  const posed = (clip: number, phase: number, level = 1) =>
    poseMesh(figure.meshes[level], matricesAt(figure.animation, clip, phase)).positions;

  test('stands on the ground, and never sinks into it or leaves the space that culling allows', () => {
    expect(Math.abs(Math.min(...along(posed(CLIP.stand, 0, 0), 2)))).toBeLessThan(0.006);
    const points = EVERY_CLIP.flatMap((clip) => PHASES.map((phase) => posed(clip, phase)));
    const tallest = statureOf(15);
    for (const pose of points) {
      const [xs, ys, zs] = [0, 1, 2].map((axis) => along(pose, axis));
      expect(Math.min(...zs)).toBeGreaterThan(-0.02);
      expect(tallest * Math.max(...zs)).toBeLessThan(PERSON.height);
      expect(tallest * Math.max(...xs.map((x, i) => Math.hypot(x, ys[i])))).toBeLessThan(PERSON.radius);
    }
  });

  test('is its own mirror image half a cycle on, as impostors assume', () => {
    for (const clip of EVERY_CLIP) {
      const [now, later] = [posed(clip, 0.125), posed(clip, 0.625)];
      for (let at = 0; at < now.length; at += 21) {
        let nearest = Infinity;
        for (let i = 0; i < later.length; i += 3) {
          const [x, y, z] = [now[at] - later[i], now[at + 1] + later[i + 1], now[at + 2] - later[i + 2]];
          nearest = Math.min(nearest, x * x + y * y + z * z);
        }
        expect(Math.sqrt(nearest)).toBeLessThan(0.012);
      }
    }
  });

  test('has a coarse mesh with under a third of the triangles', () => {
    expect(figure.meshes[1].indices.length).toBeLessThan(figure.meshes[0].indices.length / 3);
  });

  if (name === 'wheelchairUser') return;

  test('keeps its feet from sliding, at baked speeds and between them', () => {
    for (const speed of [0.1, 0.35, 0.7, 1.34, 1.6, 2.2, 3.2, 5]) {
      expect(slipOf(figure, speed), `${speed} m/s`).toBeLessThan(0.1);
    }
  });
});

test('a stride of the wrong length would be seen to slide', () => {
  const figure = makeFigure(BUILDS.man);
  expect(slipOf({ ...figure, strides: figure.strides.map((stride) => 1.3 * stride) }, 1.34)).toBeGreaterThan(
    0.2,
  );
});

test('a walker always has a foot on the ground, and a runner leaves it', () => {
  const figure = makeFigure(BUILDS.woman);
  const clearance = (speed: number) =>
    Math.max(...PHASES.map((phase) => Math.min(...along(pointsAt(figure, speed, phase), 2))));
  expect(clearance(1.34)).toBeLessThan(0.01);
  expect(clearance(4)).toBeGreaterThan(0.03);
});

test('no two outfits of a figure are alike, and all responders are in uniform', () => {
  const outfits = Array.from({ length: OUTFITS }, (_, outfit) => outfit);
  expect(new Set(outfits.map((outfit) => outfitOf(BUILDS.man, outfit).join())).size).toBe(OUTFITS);
  const responders = outfits.map((outfit) => outfitOf(BUILDS.responder, outfit));
  expect(new Set(responders.map((colours) => colours[REGION.top])).size).toBe(2);
  expect(new Set(responders.map((colours) => colours[REGION.skin])).size).toBeGreaterThan(5);
});
