import type { TrackFrame, Trajectories } from '../../analysis/trajectories.ts';
import { boundsOf } from '../../geometry/measure.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';

/** Seconds. Somebody who is lost for no longer is taken to have walked straight on. */
const LONGEST_GAP = 2;
const LONGEST_SECONDS = 48 * 3600;
/** Metres. */
const WIDEST = 40_000;

export interface Tracks extends Trajectories {
  /** Of every position, in metres. */
  bounds: Bounds;
}

type Sighting = [frame: number, x: number, y: number];

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** Rows of a file of measured tracks, in any order. */
export class Sightings {
  count = 0;
  private readonly byId = new Map<number, Sighting[]>();

  add(id: number, frame: number, x: number, y: number): void {
    if (!this.byId.get(id)?.push([frame, x, y])) this.byId.set(id, [[frame, x, y]]);
    this.count++;
  }

  /** `scale` gives metres. Returns what is wrong, if the rows make no sense. */
  toTracks(scale: number, framesPerSecond: number): Tracks | string {
    const ids = [...this.byId.keys()].sort((a, b) => a - b);
    const tracks = ids.map((id) => (this.byId.get(id) as Sighting[]).sort((a, b) => a[0] - b[0]));
    for (const [person, track] of tracks.entries()) {
      const twice = track.find(([frame], i) => frame === track[i + 1]?.[0]);
      if (twice) return `person ${ids[person]} has two positions in frame ${twice[0]}`;
    }
    const all = tracks.flat();
    const [first, , last] = boundsOf(all.map(([frame]) => [frame, 0]));
    const bounds = boundsOf(all.map(([, x, y]) => [x * scale, y * scale]));
    if (first < 0) return 'a frame has a negative number';
    if (last / framesPerSecond > LONGEST_SECONDS) return 'the frames run on for more than two days';
    if (Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) > WIDEST)
      return `people are more than ${WIDEST / 1000} km apart`;

    // Some files hold only every tenth frame, say.
    const stride = all.reduce((divisor, [frame]) => commonDivisor(frame, divisor), 0) || 1;
    const origin: Point = [Math.floor(bounds[0]), Math.floor(bounds[1])];
    function* frames(): Generator<TrackFrame> {
      const next = new Int32Array(tracks.length);
      for (let frame = first; frame <= last; frame += stride) {
        const positions = new Float32Array(2 * tracks.length).fill(NaN);
        tracks.forEach((track, person) => {
          if (track[next[person]]?.[0] < frame) next[person]++;
          const after = track.at(next[person]);
          const before = after?.[0] === frame ? after : track[next[person] - 1];
          if (!after || !before || after[0] - before[0] > LONGEST_GAP * framesPerSecond) return;
          const share = (frame - before[0]) / (after[0] - before[0] || 1);
          for (const axis of [1, 2])
            positions[2 * person + axis - 1] =
              (before[axis] + share * (after[axis] - before[axis])) * scale - origin[axis - 1];
        });
        yield { seconds: frame / framesPerSecond, positions };
      }
    }
    return { framesPerSecond: framesPerSecond / stride, origin, ids, bounds, frames };
  }
}
