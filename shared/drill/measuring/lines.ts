import { TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import type { LineCount, Passage } from '../result.ts';

const LEAST_FOR_FLOW = 10;

/** Who has passed one line. Coming back over it undoes a passage, unless a waypoint lay between. */
export class LineLog {
  leftToRight = 0;
  rightToLeft = 0;
  /** Per person, the ticks of their passages; negative for those from the right. */
  private readonly ticksOf = new Map<number, number[]>();

  /** Per person, how many waypoints they had reached at their last crossing. */
  private readonly legOf = new Map<number, number>();

  get net(): number {
    return Math.abs(this.leftToRight - this.rightToLeft);
  }

  /** `sign` is 1 from the left, else -1. `tick` is above 0. */
  record(person: number, sign: number, tick: number, leg: number): void {
    const ticks = this.ticksOf.get(person) ?? [];
    this.ticksOf.set(person, ticks);
    const undoes = sign * (ticks.at(-1) ?? 0) < 0 && this.legOf.get(person) === leg;
    this.legOf.set(person, leg);
    if (undoes) ticks.pop();
    else ticks.push(sign * tick);
    if (sign > 0 !== undoes) this.leftToRight += undoes ? -1 : 1;
    else this.rightToLeft += undoes ? -1 : 1;
  }

  passages(): Passage[] {
    return [...this.ticksOf]
      .flatMap(([id, ticks]) =>
        ticks.map((tick) => ({
          person: id + 1,
          seconds: Math.abs(tick) / TICKS_PER_SECOND,
          leftToRight: tick > 0,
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
