import type { Snapshot } from '../../drill/result.ts';
import { length } from '../../geometry/measure.ts';
import { contentsOf, headOf, jsonIn, unpackStreams } from '../blocks.ts';
import { Damage, parsing } from '../damage.ts';
import type { RecordingHeader } from '../recording.ts';
import { DIRECTIONS, LARGE_MISS, PER_METRE, Positions, type Counts } from './layout.ts';
import { StreamReader, unzigzag } from './streams.ts';

const HEADING_OF = Uint8Array.from({ length: DIRECTIONS + 1 }, (_, direction) =>
  direction === 0 ? 0 : 1 + Math.round(((direction - 1) * 255) / DIRECTIONS),
);

/** The counts of the chunk with which `bytes` begin. */
export const countsIn = (bytes: Uint8Array): Counts[] =>
  parsing('counts', () => {
    const counts = jsonIn(bytes) as Counts[];
    const sound = ({ seconds, people, closed, has }: Counts): boolean =>
      Number.isFinite(seconds + people.placed + closed.length + has.length);
    if (!counts.every(sound)) throw new RangeError('A count is missing.');
    return counts;
  });

/** The frames of one chunk. Going forwards is cheap; going back starts again from the chunk's first frame. */
export class ChunkDecoder {
  private readonly counts: Counts[];
  private readonly unpacked: Uint8Array[];
  private streams: StreamReader[] = [];
  private state = new Positions(0);
  private poses = new Uint16Array(0);
  private frame = Infinity;

  /** Throws `Damage`, as does `snapshot`. */
  constructor(
    private readonly header: Pick<RecordingHeader, 'people' | 'origin'>,
    bytes: Uint8Array,
  ) {
    this.counts = countsIn(bytes);
    this.unpacked = parsing('frames', () => unpackStreams(contentsOf(bytes.subarray(headOf(bytes).length))));
  }

  /** `frame` counts from the chunk's start. A speed is that of the step which led there. */
  snapshot(frame: number): Snapshot {
    const { people, origin } = this.header;
    if (!this.counts[frame]) throw new Damage('a frame is missing');
    if (frame < this.frame) {
      this.streams = this.unpacked.map((bytes) => new StreamReader(bytes));
      this.state = new Positions(people);
      this.frame = -1;
    }
    for (; this.frame < frame; this.frame++) parsing('frames', () => this.advance());

    const { has, gap, ...rest } = this.counts[frame];
    const { present, at, step, direction, traits } = this.state;
    const positions = new Float32Array(2 * people).fill(NaN);
    const [speeds, headings] = [new Uint8Array(people), new Uint8Array(people)];
    const toSpeed = gap > 0 ? 50 / PER_METRE / gap : 0;
    for (let person = 0, i = 0; person < people; person++, i += 2) {
      if (present[person] === 0) continue;
      positions[i] = at[i] / PER_METRE;
      positions[i + 1] = at[i + 1] / PER_METRE;
      speeds[person] = Math.min(255, toSpeed * length(step[i], step[i + 1]) + 0.5);
      headings[person] = HEADING_OF[direction[person]];
    }
    return {
      ...rest,
      origin,
      positions,
      speeds,
      ...(has.includes('headings') && { headings }),
      ...(has.includes('poses') && { poses: this.poses }),
      ...(has.includes('roles') && { roles: new Uint8Array(traits[0]) }),
      ...(has.includes('builds') && { builds: new Uint8Array(traits[1]) }),
      ...(has.includes('targets') && { targets: traits[2].slice() }),
    };
  }

  private advance(): void {
    const [moves, turns, misses, comings, fine, coarse, steps, traits, poses] = this.streams;
    const { present, at, step, direction } = this.state;
    for (let person = -1, skip = comings.whole(); skip > 0; skip = comings.whole()) {
      person += skip;
      if ((present[person] ^= 1) === 0) continue;
      for (let i = 2 * person; i < 2 * person + 2; i++) {
        step[i] = unzigzag(steps.whole());
        // One step back, as the loop below moves everybody on.
        at[i] = (unzigzag(coarse.whole()) << 8) + fine.bytes[fine.at++] - step[i];
      }
    }
    let read = moves.at;
    for (let person = 0, i = 0; person < present.length; person++, i += 2) {
      if (present[person] === 0) continue;
      const missX = moves.bytes[read] >> 4;
      const missY = moves.bytes[read] & 15;
      at[i] += step[i] += unzigzag(missX === LARGE_MISS ? missX + misses.whole() : missX);
      at[i + 1] += step[i + 1] += unzigzag(missY === LARGE_MISS ? missY + misses.whole() : missY);
      direction[person] += turns.bytes[read++];
    }
    if (read > moves.bytes.length) throw new Damage('a frame ends too soon');
    moves.at = read;
    for (const values of this.state.traits) {
      for (let person = -1, skip = traits.whole(); skip > 0; skip = traits.whole())
        values[(person += skip)] = traits.whole();
    }
    if (this.counts[this.frame + 1].has.includes('poses'))
      this.poses = Uint16Array.from(present, (here) => (here === 1 ? poses.whole() : 0));
  }
}
