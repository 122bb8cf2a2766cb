import { length } from '../../geometry/measure.ts';
import type { Trail } from '../analysis.ts';
import type { TrackFrame } from '../trajectories.ts';

const MOST_TRAILS = 400;
const MOST_POINTS = 4000;
/** Metres between a trail's points. Any more, and it could cut the end of a fence. */
const SPACING = 0.3;

/** The paths of people picked evenly from the whole population. */
export class TrailMeter {
  private readonly followed: { person: number; room: number; stretches: number[][] }[];

  constructor(people: number) {
    const count = Math.min(people, MOST_TRAILS);
    this.followed = Array.from({ length: count }, (_, i) => ({
      person: Math.floor((i * people) / count),
      room: MOST_POINTS,
      stretches: [[]],
    }));
  }

  add({ positions }: TrackFrame): void {
    for (const trail of this.followed) {
      const { person, stretches } = trail;
      const [x, y] = [positions[2 * person], positions[2 * person + 1]];
      const points = stretches[stretches.length - 1];
      const end = points.length;
      if (Number.isNaN(x)) {
        // Whoever comes back may do so anywhere.
        if (end > 0) stretches.push([]);
      } else if (trail.room > 0 && !(length(x - points[end - 2], y - points[end - 1]) < SPACING)) {
        points.push(x, y);
        trail.room--;
      }
    }
  }

  finish(ids: Float64Array): Trail[] {
    return this.followed.flatMap(({ person, stretches }) =>
      stretches
        .filter((points) => points.length > 2)
        .map((points) => ({ person: ids[person], points: Float32Array.from(points) })),
    );
  }
}
