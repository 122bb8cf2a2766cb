import { Vector3, type Ray } from 'three';
import { SNAPSHOT_BUILDS } from '../../../shared/drill/result.ts';
import type { Survey } from './survey.ts';

/** A person is taken for a capsule this thick. */
const RADIUS = 0.24;

const HEIGHTS = SNAPSHOT_BUILDS.map(
  (build) => ({ adult: 1.75, child: 1.25, older: 1.65, wheelchair: 1.35 })[build],
);

/** Pixels by which a click may miss. */
const NEAR_MISS = 2.5;

/** The nearest person that a ray hits, or else the one that it misses by least. `pixelAt` is a pixel's width. */
export function pickPerson(
  { sightings, people, count }: Survey,
  builds: Uint8Array | undefined,
  ray: Ray,
  pixelAt: (metres: number) => number,
): { person: number; metres: number } | null {
  const [low, high, onRay] = [new Vector3(), new Vector3(), new Vector3()];
  let best = null;
  let least = NEAR_MISS;
  for (let i = 0; i < count; i++) {
    const person = people[i];
    low.set(sightings[3 * i], sightings[3 * i + 1], RADIUS / 2);
    high.copy(low).setZ(HEIGHTS[builds?.[person] ?? 0] - RADIUS / 2);
    const gap = Math.sqrt(Math.max(0, ray.distanceSqToSegment(low, high, onRay))) - RADIUS;
    const metres = onRay.distanceTo(ray.origin);
    const miss = Math.max(0, gap) / pixelAt(metres);
    if (miss < least || (miss === least && best && metres < best.metres))
      [best, least] = [{ person, metres }, miss];
  }
  return best;
}
