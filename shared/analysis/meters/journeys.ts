import { SNAPSHOT_ROLES } from '../../drill/result.ts';
import { indexBoxes, type BoxSearch } from '../../geometry/box-index.ts';
import { boundsOf, length } from '../../geometry/measure.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import { distanceToArea } from '../places.ts';
import type { TrackFrame } from '../trajectories.ts';

/** Metres from where they appeared, beyond which somebody has begun to move. */
const STIRRED = 0.1;
/** Metres from an exit, beyond the last step, within which somebody who vanishes has taken it. */
const EXIT_REACH = 1;

const LEAVING = SNAPSHOT_ROLES.map((role) => role === 'leave' || role === 'flee' || role === 'shelter');

const isLeaving = ({ roles }: TrackFrame, person: number): boolean => !roles || LEAVING[roles[person]];

/** When each person set off and arrived, where, and how far they walked. */
export class JourneyMeter {
  readonly setOff: Float32Array;
  readonly arrived: Float32Array;
  readonly metres: Float32Array;
  readonly destination: Int32Array;
  /** Who is on their way in the latest frame. */
  readonly underWay: Uint8Array;
  private readonly start: Float32Array;
  private readonly lastStep: Float32Array;
  private readonly search: BoxSearch;

  /** `destinations` are measured from the frames' origin. */
  constructor(
    people: number,
    private readonly destinations: Ring[],
  ) {
    this.setOff = new Float32Array(people).fill(NaN);
    this.arrived = this.setOff.slice();
    this.metres = new Float32Array(people);
    this.destination = new Int32Array(people).fill(-1);
    this.underWay = new Uint8Array(people);
    this.start = new Float32Array(2 * people).fill(NaN);
    this.lastStep = new Float32Array(2 * people);
    this.search = indexBoxes(destinations.length, (i) => boundsOf(destinations[i]));
  }

  add(frame: TrackFrame, previous: TrackFrame = frame): void {
    const { setOff, arrived, metres, underWay, start, lastStep } = this;
    const [was, is] = [previous.positions, frame.positions];
    for (let person = 0, x = 0, y = 1; person < setOff.length; person++, x += 2, y += 2) {
      const wasThere = !Number.isNaN(was[x]);
      if (Number.isNaN(is[x])) {
        if (wasThere) this.arrive(person, previous, frame.seconds);
        continue;
      }
      if (wasThere) {
        lastStep[x] = is[x] - was[x];
        lastStep[y] = is[y] - was[y];
        metres[person] += length(lastStep[x], lastStep[y]);
      } else {
        arrived[person] = NaN;
        this.destination[person] = -1;
      }
      if (!isLeaving(frame, person)) {
        underWay[person] = 0;
        setOff[person] = start[x] = NaN;
        continue;
      }
      if (underWay[person] > 0) continue;
      if (Number.isNaN(start[x])) start.set(is.subarray(x, x + 2), x);
      if (!frame.headings?.[person] && length(is[x] - start[x], is[y] - start[y]) <= STIRRED) continue;
      underWay[person] = 1;
      setOff[person] = wasThere ? previous.seconds : frame.seconds;
      metres[person] = wasThere ? length(lastStep[x], lastStep[y]) : 0;
    }
  }

  private arrive(person: number, lastSeen: TrackFrame, seconds: number): void {
    const [x, y] = lastSeen.positions.subarray(2 * person, 2 * person + 2);
    const [stepX, stepY] = this.lastStep.subarray(2 * person, 2 * person + 2);
    const ahead: Point = [x + stepX / 2, y + stepY / 2];
    let least = EXIT_REACH + length(stepX, stepY);
    for (const index of this.search(ahead[0] - least, ahead[1] - least, ahead[0] + least, ahead[1] + least)) {
      const metres = distanceToArea(this.destinations[index], ahead);
      if (metres < least) [this.destination[person], least] = [index, metres];
    }
    this.arrived[person] = seconds;
    // Whoever stood at the very edge of an exit is gone before they are seen to move.
    if (this.destination[person] >= 0 && this.underWay[person] === 0 && isLeaving(lastSeen, person))
      this.setOff[person] = lastSeen.seconds;
  }
}
