import { POSE_SIZE, speedsOf, type Poses } from '../clips/poses.ts';
import { POSES_PER_SECOND } from '../clips/take.ts';

/** Beyond any usual tempo. Poses that are farther apart were not reached by playing on. */
const FASTEST_TEMPO = 1.6;

/** The way from one pose that someone was seen in to the next. */
interface Passage {
  from: number;
  to: number;
  /** Between the two. */
  seconds: number;
  /** Of the way, from 0 to 1. */
  share: number;
  /** m/s. */
  speed: number;
}

/** Fills in the poses that were played between two that are known. */
export class Reel {
  private readonly poses: Poses;
  private readonly speeds: Float32Array;
  private readonly clipOf: Uint16Array;

  constructor(poses: Poses) {
    this.poses = poses;
    this.speeds = speedsOf(poses);
    this.clipOf = new Uint16Array(this.speeds.length);
    poses.clips.forEach(({ first, count }, clip) => this.clipOf.fill(clip, first, first + count));
  }

  get count(): number {
    return this.speeds.length;
  }

  /** Across a jump, the first clip plays on while the second plays up to its pose, and one fades into the other. */
  write({ from, to, seconds, share, speed }: Passage, bones: Float32Array): void {
    const frames = seconds * POSES_PER_SECOND;
    const playsOn =
      this.clipOf[from] === this.clipOf[to] && to >= from && to - from <= FASTEST_TEMPO * frames + 1;
    const advance = playsOn ? to - from : frames * Math.min(1, speed / (this.speeds[from] + 1e-6));
    bones.fill(0);
    this.add(from, share * advance, 1 - share, bones);
    this.add(to, (share - 1) * advance, share, bones);
  }

  private add(pose: number, later: number, weight: number, bones: Float32Array): void {
    const { first, count } = this.poses.clips[this.clipOf[pose]];
    const at = Math.max(first, Math.min(first + count - 1, pose + later));
    const [before, after] = [POSE_SIZE * Math.floor(at), POSE_SIZE * Math.ceil(at)];
    const all = this.poses.bones;
    for (let i = 0; i < POSE_SIZE; i++)
      bones[i] += weight * (all[before + i] + (at % 1) * (all[after + i] - all[before + i]));
  }
}
