import type { Quality } from './backdrop.ts';

/** Milliseconds. If the city takes longer, it is drafted for as long as it keeps changing. */
const SLOW_CITY = 80;

/** Milliseconds that a frame of moving people should take. */
const CROWD_FRAME = { hardware: 34, software: 120 };

const LEAST_DETAIL = 0.1;

/** Learns from what frames cost how well the next can be drawn. */
export class Governor {
  /** For people, while frames keep coming. */
  detail: number;
  slow: boolean;
  private readonly target: number;
  private fineFrames = 0;

  constructor(software: boolean) {
    this.slow = software;
    this.detail = software ? 0.4 : 1;
    this.target = CROWD_FRAME[software ? 'software' : 'hardware'];
  }

  /** The first frame also compiles the shaders, so it says nothing of the rest. */
  noteCity(quality: Quality, milliseconds: number): void {
    if (quality === 'fine' && this.fineFrames++ > 0) this.slow = milliseconds > SLOW_CITY;
  }

  /** It falls quickly and rises slowly, and between the two it stays, so that levels do not flicker. */
  noteCrowd(milliseconds: number): void {
    if (milliseconds > this.target) this.detail = Math.max(LEAST_DETAIL, 0.8 * this.detail);
    else if (milliseconds < 0.6 * this.target) this.detail = Math.min(1, 1.05 * this.detail);
  }
}
