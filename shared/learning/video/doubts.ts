// Signs that the tracks should not be trusted.
import type { Point } from '../../geometry/shapes.ts';
import { warning, type Problem } from '../../problems/problem.ts';
import { BACKGROUND, FOREGROUND } from './detection/codebook.ts';
import { shareOnCircle, type Scene } from './detection/foreground.ts';
import { median } from '../../maths/numbers.ts';
import { halved, type Picture } from './picture.ts';
import { RADII_PER_METRE } from './tracking/tracker.ts';

interface SpotCheck {
  scene: Scene;
  /** Of the tracks, in the scene's pixels. */
  heads: Point[];
}

/** Of 765: a step of brightness that is an edge. */
const EDGE = 27;

export const nobody = warning({
  code: 'video.nobody',
  subject: 'video',
  message: 'No moving heads were found.',
  remedy: 'Film from above with a fixed camera. If there are people, click a few of their heads as examples.',
});

const restless = warning({
  code: 'video.noBackground',
  subject: 'video',
  message: 'The ground is hidden or does not keep still. If the camera moves, its motion is in every track.',
  remedy: 'Film from a fixed camera, or stabilise the video first.',
});

const missed = warning({
  code: 'video.muchMissed',
  subject: 'video',
  message: 'Much of what moves is far from any tracked head, so people may be missing.',
  remedy: 'Review the tracks. Click a few missed heads as examples, or give the size of a head.',
});

const colourless = warning({
  code: 'video.noColour',
  subject: 'video',
  message: 'The video has next to no colour, so where people are close together many heads are missed.',
  remedy:
    'Film in colour if you can. Otherwise review the tracks, and do not take counts or densities from them.',
});

/** Of 255, between the channels of a pixel. A codec's noise in a grey picture stays below it. */
const TINGE = 12;

/**
 * Whether what moves has no colour of its own. A sepia or a green night view has none either, so each pixel is
 * set against the mean colour of all that are as bright.
 */
function isColourless(scenes: Scene[]): boolean {
  const sums = Array.from({ length: 96 }, () => ({ count: 0, red: 0, blue: 0 }));
  function eachMoving(visit: (sum: (typeof sums)[number], red: number, blue: number) => void): void {
    for (const { rgb, kinds } of scenes)
      kinds.forEach((kind, pixel) => {
        if (kind !== FOREGROUND) return;
        const i = 3 * pixel;
        visit(sums[(rgb[i] + rgb[i + 1] + rgb[i + 2]) >> 3], rgb[i] - rgb[i + 1], rgb[i + 2] - rgb[i + 1]);
      });
  }
  let [moving, coloured] = [0, 0];
  eachMoving((sum, red, blue) => {
    sum.count++;
    sum.red += red;
    sum.blue += blue;
  });
  eachMoving((sum, red, blue) => {
    moving++;
    if (Math.abs(red - sum.red / sum.count) > TINGE || Math.abs(blue - sum.blue / sum.count) > TINGE)
      coloured++;
  });
  return coloured < 0.01 * moving;
}

const shareOfGround = ({ kinds }: Scene): number =>
  kinds.reduce((count, kind) => count + Number(kind === BACKGROUND), 0) / kinds.length;

/** In brightness, to the pixel below and to the right. */
function stepAt({ width, rgb }: Picture, pixel: number): number {
  const [i, j] = [3 * pixel, 3 * (pixel + width + 1)];
  return rgb[j] + rgb[j + 1] + rgb[j + 2] - rgb[i] - rgb[i + 1] - rgb[i + 2];
}

/** Whether one scene's background has edges that most others lack. A plain floor tells nothing. */
function isRestless(scenes: Scene[]): boolean {
  // At half the size, noise makes no edges.
  const halves = scenes.map(halved);
  const middle = scenes.length >> 1;
  const { width, height } = halves[middle];
  const isGround = (x: number, y: number): boolean =>
    shareOnCircle(scenes[middle], 2 * x + 1.5, 2 * y + 1.5, 2.5, BACKGROUND) === 1;
  const edges: number[] = [];
  for (let y = 0; y < height - 1; y++)
    for (let x = 0; x < width - 1; x++)
      if (Math.abs(stepAt(halves[middle], y * width + x)) > EDGE && isGround(x, y)) edges.push(y * width + x);
  if (edges.length < 0.02 * width * height) return median(scenes.map(shareOfGround)) < 0.3;
  const kept = halves.map(
    (half) => edges.filter((at) => stepAt(half, at) / stepAt(halves[middle], at) > 0.4).length,
  );
  return median(kept) < 0.5 * edges.length;
}

/** The share of the foreground that is within a metre of a head. Bodies at the edge may have theirs outside. */
function explained(checks: SpotCheck[], radius: number): number {
  const [reach, step] = [RADII_PER_METRE * radius, Math.ceil(radius)];
  let [moving, near] = [0, 0];
  for (const { scene, heads } of checks) {
    for (let y = 4 * step; y < scene.height - 4 * step; y += step) {
      for (let x = 4 * step; x < scene.width - 4 * step; x += step) {
        if (scene.kinds[y * scene.width + x] !== FOREGROUND) continue;
        moving++;
        if (heads.some(([u, v]) => (u - x) ** 2 + (v - y) ** 2 < reach * reach)) near++;
      }
    }
  }
  return moving === 0 ? 1 : near / moving;
}

export function doubtsAbout(checks: SpotCheck[], radius: number): Problem[] {
  const scenes = checks.map(({ scene }) => scene);
  if (isRestless(scenes)) return [restless];
  return [
    ...(isColourless(scenes) ? [colourless] : []),
    ...(explained(checks, radius) < 0.6 ? [missed] : []),
  ];
}
