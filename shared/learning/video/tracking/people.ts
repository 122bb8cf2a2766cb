// Which trails are people, and which are the same person.
import type { Point } from '../../../geometry/shapes.ts';
import { joined, lastFrame, placeAt } from '../tracks.ts';
import { RADII_PER_METRE, type Trail } from './tracker.ts';

/** Seconds for which somebody may be lost and still be known again. */
const LONGEST_GAP = 1.2;
/** Mean log odds between which a trail's company decides. */
const [UNLIKELY, SURE] = [-2, 1.5];

/** Pixels per frame, over the first or last `frames`. */
function velocityOf(points: Point[], frames: number, atEnd: boolean): Point {
  const steps = Math.max(1, Math.min(frames, points.length - 1));
  const part = atEnd ? points.slice(-steps - 1) : points.slice(0, steps + 1);
  const [from, to] = [part[0], part[part.length - 1]];
  return [(to[0] - from[0]) / steps, (to[1] - from[1]) / steps];
}

/** Pixels between where each trail points to and where the other is, on average. */
function mismatch(early: Trail, late: Trail, rate: number): number {
  const steps = late.first - lastFrame(early);
  const [end, start] = [early.points[early.points.length - 1], late.points[0]];
  const misses = [early, late].map((trail) => {
    const [x, y] = velocityOf(trail.points, Math.ceil(0.6 * rate), trail === early);
    return Math.hypot(end[0] + steps * x - start[0], end[1] + steps * y - start[1]);
  });
  return (misses[0] + misses[1]) / 2;
}

/** `trails` come in the order of their first frames. */
function stitched(trails: Trail[], radius: number, rate: number): Trail[] {
  const links: { early: Trail; late: Trail; cost: number }[] = [];
  trails.forEach((early, index) => {
    for (let next = index + 1; next < trails.length; next++) {
      const late = trails[next];
      const seconds = (late.first - lastFrame(early)) / rate;
      if (seconds > LONGEST_GAP) break;
      if (seconds <= 0) continue;
      const cost = mismatch(early, late, rate) / radius;
      if (cost < 2 + 0.3 * RADII_PER_METRE * seconds) links.push({ early, late, cost });
    }
  });
  const [sequels, followers] = [new Map<Trail, Trail>(), new Set<Trail>()];
  for (const { early, late } of links.sort((a, b) => a.cost - b.cost)) {
    if (sequels.has(early) || followers.has(late)) continue;
    sequels.set(early, late);
    followers.add(late);
  }
  return trails
    .filter((trail) => !followers.has(trail))
    .map((start) => {
      let whole = start;
      for (let part = sequels.get(start); part; part = sequels.get(part)) {
        const { sightings, evidence, stills } = whole;
        whole = joined(whole, part);
        whole.sightings = sightings + part.sightings;
        whole.evidence = evidence + part.evidence;
        whole.stills = stills + part.stills;
      }
      return whole;
    });
}

function isScenery({ points, sightings, stills }: Trail, radius: number): boolean {
  const [x, y] = points[0];
  return stills > 0.5 * sightings && points.every((at) => Math.hypot(at[0] - x, at[1] - y) < 3 * radius);
}

const meanScore = ({ evidence, sightings }: Trail): number => evidence / sightings;

function travelOf({ points }: Trail): number {
  const [from, to] = [points[0], points[points.length - 1]];
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/** The share of its frames in which one of `others` is within `reach` pixels. */
function shareBeside(trail: Trail, others: Trail[], reach: number): number {
  const meanwhile = others.filter(
    (other) => other.first <= lastFrame(trail) && lastFrame(other) >= trail.first,
  );
  const beside = trail.points.filter(([x, y], i) =>
    meanwhile.some((other) => {
      const there = placeAt(other, trail.first + i);
      return there !== undefined && (there[0] - x) ** 2 + (there[1] - y) ** 2 < reach * reach;
    }),
  );
  return beside.length / trail.points.length;
}

/**
 * Dark hair on a dark coat hardly looks like a head, and a rucksack rather does. So a doubtful trail is kept if
 * it goes somewhere on its own, and dropped if it keeps to the side of a better one.
 */
function likelyAmong(trails: Trail[], radius: number): Trail[] {
  const kept = trails.filter((trail) => meanScore(trail) > SURE);
  const doubtful = trails.filter((trail) => meanScore(trail) <= SURE && meanScore(trail) > UNLIKELY);
  for (const trail of doubtful.sort((a, b) => meanScore(b) - meanScore(a))) {
    const isLikely = trail.evidence > 0;
    if (!isLikely && (trail.sightings < 6 || travelOf(trail) < RADII_PER_METRE * radius)) continue;
    if (shareBeside(trail, kept, (isLikely ? 3 : 7) * radius) < 0.6) kept.push(trail);
  }
  return kept.sort((a, b) => a.first - b.first);
}

/** `looks` is how many frames the detector saw in all. */
export function peopleAmong(trails: Trail[], radius: number, rate: number, looks: number): Trail[] {
  const moving = trails.filter((trail) => !isScenery(trail, radius));
  const fewest = Math.min(looks, rate < 4 ? 2 : 3);
  return stitched(likelyAmong(moving, radius), radius, rate).filter(
    ({ sightings, evidence }) => sightings >= (evidence > 1.5 * fewest ? fewest : 6),
  );
}
