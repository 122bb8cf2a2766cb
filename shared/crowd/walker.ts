import type { Frame } from './crowd.ts';

export interface Walker {
  /**
   * Writes the velocities that the rows `from` up to `to` want into `next`, and nothing else,
   * so that order and threads cannot matter. Allocates nothing.
   */
  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void;
}
