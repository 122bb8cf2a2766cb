import { Vector3, type Ray } from 'three';
import { SNAPSHOT_BUILDS } from '../../../shared/drill/result.ts';
import { mix } from '../../../shared/maths/blending.ts';
import type { CrowdMotion } from './motion.ts';

/** A person is taken for a capsule this thick. */
const RADIUS = 0.24;

const HEIGHTS = SNAPSHOT_BUILDS.map(
  (build) => ({ adult: 1.75, child: 1.25, older: 1.65, wheelchair: 1.35 })[build],
);

/** Metres from their feet within which all of anybody lies. */
const ROOM = 2.5;

/** Pixels by which a click may miss. */
const NEAR_MISS = 2.5;

/** The nearest person that a ray hits, or else the one that it misses by least. `pixelAt` is a pixel's width. */
export function pickPerson(
  { shown, from, to, share }: CrowdMotion,
  offset: Float64Array,
  ray: Ray,
  pixelAt: (metres: number) => number,
): { person: number; metres: number } | null {
  const [low, high, onRay] = [new Vector3(), new Vector3(), new Vector3()];
  let best = null;
  let least = NEAR_MISS;
  if (!shown) return null;
  // A pixel's width grows in step with the distance.
  const [atEye, perMetre] = [pixelAt(0), (pixelAt(1000) - pixelAt(0)) / 1000];
  for (let person = 0; person < shown.speeds.length; person++) {
    if (Number.isNaN(shown.positions[2 * person])) continue;
    const x = offset[0] + mix(from.places[2 * person], to.places[2 * person], share);
    const y = offset[1] + mix(from.places[2 * person + 1], to.places[2 * person + 1], share);
    low.set(x, y, RADIUS / 2);
    const room = ROOM + NEAR_MISS * (atEye + perMetre * low.distanceTo(ray.origin));
    if (ray.distanceSqToPoint(low) > room * room) continue;
    high.set(x, y, HEIGHTS[shown.builds?.[person] ?? 0] - RADIUS / 2);
    const gap = Math.sqrt(Math.max(0, ray.distanceSqToSegment(low, high, onRay))) - RADIUS;
    const metres = onRay.distanceTo(ray.origin);
    const miss = Math.max(0, gap) / pixelAt(metres);
    if (miss < least || (miss === least && best && metres < best.metres))
      [best, least] = [{ person, metres }, miss];
  }
  return best;
}
