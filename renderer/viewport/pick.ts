import { distance, nearestOnSegment, ringContains, signedArea } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import type { Site } from '../../shared/project/site.ts';
import { crowdLines, loop } from './subjects.ts';
import type { Subject } from './types.ts';

/** A crowd that covers more of the site than this is picked by its outline alone, or no click would miss. */
const LARGE_SHARE = 0.25;

/** What lies at a point of open ground, or within `reach` metres of it. Thin things win over wide ones. */
export function pickOnGround(
  site: Site,
  crowds: readonly CrowdPlan[],
  at: Point,
  reach: number,
): Subject | null {
  const gapTo = (line: Point[]): number =>
    line
      .slice(1)
      .reduce((gap, end, i) => Math.min(gap, distance(at, nearestOnSegment(at, line[i], end))), Infinity);

  const gate = least(site.gates, ({ line }) => gapTo(line), reach);
  if (gate) return { kind: 'gate', id: gate.id };
  const exit = least(site.exits, ({ area }) => (ringContains(area, ...at) ? 0 : gapTo(loop(area))), reach);
  if (exit) return { kind: 'exit', id: exit.id };
  const wall = least(site.walls, ({ line }) => gapTo(line), reach);
  if (wall) return { kind: 'wall', id: wall.id };
  const crowd =
    least(
      crowds,
      (plan) => crowdLines(plan).reduce((gap, line) => Math.min(gap, gapTo(line)), Infinity),
      reach,
    ) ??
    least(
      crowds,
      ({ area }) => (area && ringContains(area, ...at) ? Math.abs(signedArea(area)) : Infinity),
      LARGE_SHARE * Math.abs(signedArea(site.boundary)),
    );
  return crowd ? { kind: 'crowd', id: crowd.id } : null;
}

function least<T>(items: readonly T[], measure: (item: T) => number, limit: number): T | null {
  let [best, lowest]: [T | null, number] = [null, limit];
  for (const item of items) {
    const value = measure(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}
