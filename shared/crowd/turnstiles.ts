// Gates with a rate. Between ticks the main thread says who may pass each; threads report who was held.
import { sharedInt32 } from '../maths/memory.ts';
import { TICK } from './crowd.ts';

const ANYBODY = -1;
const NOBODY = 0x7fffffff;

/** Per line: a person's id, `ANYBODY` or `NOBODY`. */
export interface Turnstiles {
  permit: Int32Array;
  /** The lowest id among those held in this tick, which is the same whichever thread reports first. */
  first: Int32Array;
}

export const createTurnstiles = (lines: number): Turnstiles => ({
  permit: sharedInt32(lines).fill(ANYBODY),
  first: sharedInt32(lines).fill(NOBODY),
});

export const mayPass = ({ permit }: Turnstiles, line: number, person: number): boolean =>
  permit[line] === ANYBODY || permit[line] === person;

export function queueUp({ first }: Turnstiles, line: number, person: number): void {
  for (let seen = Atomics.load(first, line); person < seen; seen = Atomics.load(first, line)) {
    Atomics.compareExchange(first, line, seen, person);
  }
}

/** Keeps one gate to its rate. */
export class Steward {
  private allowance = 1;
  private passed = 0;

  /** `rate` is in persons a second. */
  constructor(
    private readonly turnstiles: Turnstiles,
    readonly line: number,
    private readonly rate: number,
  ) {
    turnstiles.permit[line] = NOBODY;
  }

  /** Call once a tick, with how many have crossed so far. */
  update(crossed: number): void {
    const { permit, first } = this.turnstiles;
    // An idle gate saves up one passage, and a tick's worth so that no fraction is lost while it is busy.
    this.allowance = Math.min(this.allowance - Math.max(0, crossed - this.passed), 1) + this.rate * TICK;
    this.passed = Math.max(this.passed, crossed);
    permit[this.line] = this.allowance >= 1 ? first[this.line] : NOBODY;
    first[this.line] = NOBODY;
  }
}
