import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import { between } from '../../../shared/recording/between.ts';
import { frameAt, secondsOfFrame, type RecordingOutline } from '../../../shared/recording/recording.ts';
import type { Frames } from './frames.ts';

interface Audience {
  show(snapshot: Snapshot): void;
  fail(problems: Problem[]): void;
}

/** Shows a recording at any time. While one frame is on its way, only the latest wish is remembered. */
export class Playhead {
  /** The time last asked for. */
  seconds: number;
  private busy = false;
  private closed = false;
  private readonly recent = new Map<number, Snapshot>();

  constructor(
    private readonly outline: Pick<RecordingOutline, 'frames' | 'seconds' | 'framesPerSecond'>,
    private readonly frames: Frames,
    private readonly audience: Audience,
  ) {
    this.seconds = outline.seconds;
  }

  /** To the nearest frame, and then `steps` further. */
  snapTo(seconds: number, steps = 0): void {
    this.moveTo(secondsOfFrame(this.outline, frameAt(this.outline, seconds) + steps));
  }

  moveTo(seconds: number): void {
    this.seconds = Math.max(0, Math.min(this.outline.seconds, seconds));
    if (!this.busy) void this.catchUp();
  }

  close(): void {
    this.closed = true;
    this.frames.close();
  }

  private async catchUp(): Promise<void> {
    this.busy = true;
    for (let shown = NaN; shown !== this.seconds;) {
      shown = this.seconds;
      const nearest = frameAt(this.outline, shown);
      const off = shown - secondsOfFrame(this.outline, nearest);
      const before = await this.frame(off < 0 ? nearest - 1 : nearest);
      const after = before && (await this.frame(off > 0 ? nearest + 1 : nearest));
      if (!before || !after || this.closed) break;
      this.audience.show(between(before, after, shown));
    }
    this.busy = false;
  }

  private async frame(frame: number): Promise<Snapshot | null> {
    const known = this.recent.get(frame);
    if (known) return known;
    const read = await this.frames.frame(frame);
    if (!read.ok) {
      if (!this.closed) this.audience.fail(read.problems);
      return null;
    }
    for (const other of this.recent.keys()) if (Math.abs(other - frame) > 1) this.recent.delete(other);
    this.recent.set(frame, read.value);
    return read.value;
  }
}
