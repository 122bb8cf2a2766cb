import { TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import type { LineCount, Passage } from '../result.ts';

const LEAST_FOR_FLOW = 10;

/** Who has passed one line. Coming back over it undoes a passage, unless a waypoint lay between. */
export class LineLog {
  leftToRight = 0;
  rightToLeft = 0;
  /** Per person. `leg` is how many waypoints they had reached. */
  private readonly passagesOf = new Map<number, { tick: number; sign: number; leg: number }[]>();

  get net(): number {
    return Math.abs(this.leftToRight - this.rightToLeft);
  }

  /** `sign` is 1 from the left, else -1. */
  record(person: number, sign: number, tick: number, leg: number): void {
    const passages = this.passagesOf.get(person) ?? [];
    this.passagesOf.set(person, passages);
    const last = passages.at(-1);
    const undoes = last?.sign === -sign && last.leg === leg;
    if (undoes) passages.pop();
    else passages.push({ tick, sign, leg });
    if (sign > 0 !== undoes) this.leftToRight += undoes ? -1 : 1;
    else this.rightToLeft += undoes ? -1 : 1;
  }

  passages(): Passage[] {
    return [...this.passagesOf]
      .flatMap(([id, passages]) =>
        passages.map(({ tick, sign }) => ({
          person: id + 1,
          seconds: tick / TICKS_PER_SECOND,
          leftToRight: sign > 0,
        })),
      )
      .toSorted((a, b) => a.seconds - b.seconds || a.person - b.person);
  }

  count(): LineCount {
    const { net, leftToRight, rightToLeft } = this;
    const times = this.passages().map(({ seconds }) => seconds);
    const [from, to] = [0.2, 0.8].map((share) => Math.round(share * (times.length - 1)));
    const steady = times.length >= LEAST_FOR_FLOW && times[to] > times[from];
    return {
      net,
      leftToRight,
      rightToLeft,
      firstSeconds: times.at(0) ?? null,
      lastSeconds: times.at(-1) ?? null,
      flow: steady ? Math.round((1000 * (to - from)) / (times[to] - times[from])) / 1000 : null,
    };
  }
}

/** Moves the crossings that the threads reported into the logs. Each person's stay in their order. */
export function collectCrossings(
  crossings: Int32Array,
  logs: LineLog[],
  tick: number,
  legOf: Int32Array,
): void {
  const end = 1 + 3 * crossings[0];
  if (end > crossings.length) throw new Error('More lines were crossed in one tick than can be recorded.');
  for (let at = 1; at < end; at += 3)
    logs[crossings[at + 1]].record(crossings[at], crossings[at + 2], tick, legOf[crossings[at]]);
  crossings[0] = 0;
}
