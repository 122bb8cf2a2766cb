// Who needs looking after. Most people are nowhere near any paint, and are passed over at almost no cost.
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { NO_TARGET } from '../../navigation/terrain.ts';
import type { SiteFrame } from '../ground/frame.ts';
import type { Coat } from '../paint/coats.ts';
import { Vicinity } from '../paint/vicinity.ts';
import type { Roster } from './roster.ts';

/** Metres. Whoever is this near to a colour that is tracked is due. */
export const NEAR = 1;

const ANY_COAT = 0xff;

export class Rounds {
  /** Per person: 1 if there is nothing to do for them until they come near paint or arrive somewhere. */
  readonly settled: Uint8Array;
  /** Per person who is due: x and y of their move since the last round. NaN if they were not on the ground then. */
  readonly moves: Float64Array;
  /** Per person who is due: the bits of the coats that they may have met since then. */
  readonly met: Uint8Array;
  /** One for each coat. */
  readonly bits: { slowing: number[]; tracked: number[] };
  private readonly vicinity: Vicinity;
  /** Per person: x and y at the last round, or NaN. */
  private readonly last: Float32Array;
  private readonly due: Int32Array;

  constructor(
    private readonly roster: Roster,
    frame: SiteFrame,
    { slowing, tracked }: { slowing: readonly Coat[]; tracked: readonly Coat[] },
  ) {
    const people = roster.members.length;
    this.settled = new Uint8Array(people);
    this.moves = new Float64Array(2 * people);
    this.last = new Float32Array(2 * people).fill(NaN);
    this.due = new Int32Array(people);
    this.vicinity = new Vicinity(frame);
    this.met = new Uint8Array(people);
    this.bits = {
      slowing: slowing.map((coat) => this.vicinity.add(coat, 0)),
      tracked: tracked.map((coat) => this.vicinity.add(coat, NEAR)),
    };
  }

  /** The rows that are due, in order: all on the ground, if `everybody`. It holds until the next call. */
  next(everybody: boolean): Int32Array {
    const { settled, moves, met, last, due, vicinity } = this;
    const { frame, rows, world } = this.roster.floor;
    const { id, triangle } = world.crowd;
    const { x, y } = frame;
    const { arrived } = this.roster.cues;
    let count = 0;
    for (let row = 0; row < rows; row++) {
      if (triangle[row] === NOWHERE) continue;
      const person = id[row];
      const dx = x[row] - last[2 * person];
      const dy = y[row] - last[2 * person + 1];
      last[2 * person] = x[row];
      last[2 * person + 1] = y[row];
      // After a longer move they could have crossed paint that is no longer near.
      const near = dx * dx + dy * dy < NEAR * NEAR ? vicinity.at(x[row], y[row]) : ANY_COAT;
      if (near === 0 && settled[person] === 1 && arrived[person] === NO_TARGET && !everybody) continue;
      met[person] = near;
      moves[2 * person] = dx;
      moves[2 * person + 1] = dy;
      due[count++] = row;
    }
    return due.subarray(0, count);
  }

  /** Visits, once each, those who have left the ground since the last round. Rows must have been found. */
  forEachGone(visit: (person: number) => void): void {
    const { last, roster } = this;
    for (let person = 0; 2 * person < last.length; person++) {
      if (roster.isOnGround(person) || Number.isNaN(last[2 * person])) continue;
      last[2 * person] = NaN;
      visit(person);
    }
  }
}
