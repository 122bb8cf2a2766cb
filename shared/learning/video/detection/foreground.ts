// Where the foreground lies, round a point and in whole regions.
import { directions, isInside, pixelAt, type Picture } from '../picture.ts';
import { FOREGROUND } from './codebook.ts';

/** A picture with what the codebook makes of each pixel. */
export interface Scene extends Picture {
  kinds: Uint8Array;
}

const RAY = directions(16);

/** The share of a circle's points that are of this kind. */
export function shareOnCircle(scene: Scene, x: number, y: number, radius: number, kind = FOREGROUND): number {
  let count = 0;
  for (let ray = 0; ray < RAY.length; ray += 2)
    if (scene.kinds[pixelAt(scene, x + radius * RAY[ray], y + radius * RAY[ray + 1])] === kind) count++;
  return (2 * count) / RAY.length;
}

/** Towards the foreground nearby, at most about 1 long. From a head, that is where the body is. */
export function leanAt(scene: Scene, x: number, y: number, radius: number): [number, number] {
  let [leanX, leanY] = [0, 0];
  for (const reach of [1.7 * radius, 2.6 * radius, 3.5 * radius]) {
    for (let ray = 0; ray < RAY.length; ray += 2) {
      const [atX, atY] = [x + reach * RAY[ray], y + reach * RAY[ray + 1]];
      if (!isInside(scene, atX, atY) || scene.kinds[pixelAt(scene, atX, atY)] !== FOREGROUND) continue;
      leanX += RAY[ray] / 10;
      leanY += RAY[ray + 1] / 10;
    }
  }
  return [leanX, leanY];
}
