import type { Counts } from '../viewport/frame/counts.ts';

export const LOGGED_FRAMES = 120;

/** The counts of the latest frames, oldest first. They stay out of the store, so that React renders for none. */
export class FrameLog {
  readonly frames: Counts[] = [];
  /** Of all the frames so far. */
  count = 0;

  readonly add = (counts: Counts): void => {
    if (this.frames.push(counts) > LOGGED_FRAMES) this.frames.shift();
    this.count++;
  };
}

export const drawnPeople = ({ people }: Counts): number =>
  people.total - people.outsideView - people.occluded;
