// The people who are not on the ground yet: buildings' occupants, and those who come from a source.
import { TICK, type Newcomer } from '../../crowd/crowd.ts';
import { ALONE } from '../../crowd/parties.ts';
import { uniform } from '../../maths/random.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import type { Prospects } from '../ground/prospects.ts';
import type { Group } from './groups.ts';
import type { Member } from './members.ts';

/** A door or a source. */
export interface Inlet {
  spots: Spot[];
  /** Metres; only narrower bodies pass. */
  width: number;
  /** Persons a second. */
  rate: number;
}

export interface Waiting {
  group: Group;
  members: Member[];
  inlets: Inlet[];
}

interface Queue {
  group: Group;
  /** The last is due first. */
  members: Member[];
  /** `allowance` is how many may pass now, and builds up at the inlet's rate. */
  inlets: (Inlet & { allowance: number; turn: number })[];
}

/** Spots that one person tries at a time, before waiting for the next. */
const MOST_TRIES = 40;

export const newcomer = (
  { id, goal, startTick, freeSpeed, girth }: Member,
  { x, y, triangle }: Spot,
): Newcomer => ({
  id,
  goal,
  x,
  y,
  triangle,
  startTick,
  freeSpeed,
  girth,
});

export class Arrivals {
  private queues: Queue[];

  constructor(waiting: Waiting[]) {
    this.queues = waiting.map(({ group, members, inlets }) => ({
      group,
      members: members.toSorted((a, b) => b.dueTick - a.dueTick || b.id - a.id),
      inlets: inlets.map((inlet) => ({ ...inlet, allowance: 0, turn: 0 })),
    }));
  }

  get count(): number {
    return this.queues.reduce((sum, { members }) => sum + members.length, 0);
  }

  /** Everywhere that somebody may appear, with each goal that they may have. */
  *starts(): Generator<{ goal: number; triangle: number }> {
    for (const { members, inlets } of this.queues) {
      const triangles = new Set(inlets.flatMap(({ spots }) => spots.map(({ triangle }) => triangle)));
      for (const goal of new Set(members.map((member) => member.goal))) {
        for (const triangle of triangles) yield { goal, triangle };
      }
    }
  }

  /** Takes out and returns those who have no inlet with a way on. */
  trap(prospects: Prospects): { group: Group; count: number }[] {
    const trapped = this.queues.map((queue) => {
      const verdicts = new Map<string, boolean>();
      const hasWay = ({ goal, profile }: Member): boolean => {
        const kind = `${goal} ${profile.width}`;
        const verdict =
          verdicts.get(kind) ??
          queue.inlets.some(
            ({ width, spots }) =>
              width > profile.width && spots.some(({ triangle }) => prospects.canStart(goal, triangle)),
          );
        verdicts.set(kind, verdict);
        return verdict;
      };
      const before = queue.members.length;
      queue.members = queue.members.filter(hasWay);
      return { group: queue.group, count: before - queue.members.length };
    });
    return trapped.filter(({ count }) => count > 0);
  }

  /** Lets in those who are due, `ticks` after the last call. `claim` takes a spot if it is free and suits. */
  release(tick: number, ticks: number, claim: (goal: number, spot: Spot) => boolean): Newcomer[] {
    const newcomers: Newcomer[] = [];
    for (const { group, members, inlets } of this.queues) {
      for (const inlet of inlets) {
        // At most one is carried over, so that a blocked door does not catch up in a burst.
        inlet.allowance = Math.min(1, inlet.allowance) + inlet.rate * ticks * TICK;
        for (
          let next = members.at(-1);
          next && next.dueTick <= tick && inlet.allowance >= 1;
          next = members.at(-1)
        ) {
          const leads = next.party === ALONE || next.party === next.id;
          if (leads && !group.building)
            inlet.turn = Math.floor(uniform(group.key, next.id + tick) * inlet.spots.length);
          const spot = inlet.width > next.profile.width ? claimNext(inlet, next.goal, claim) : null;
          if (!spot) break;
          inlet.allowance--;
          newcomers.push(newcomer(next, spot));
          members.pop();
        }
      }
    }
    this.queues = this.queues.filter(({ members }) => members.length > 0);
    return newcomers;
  }
}

function claimNext(
  inlet: Queue['inlets'][number],
  goal: number,
  claim: (goal: number, spot: Spot) => boolean,
): Spot | null {
  for (let tries = Math.min(MOST_TRIES, inlet.spots.length); tries > 0; tries--) {
    const spot = inlet.spots[inlet.turn++ % inlet.spots.length];
    if (claim(goal, spot)) return spot;
  }
  return null;
}
