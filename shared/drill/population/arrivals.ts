// The people who are not on the ground yet: buildings' occupants, and those who come from a source.
import { TICK, type Newcomer } from '../../crowd/crowd.ts';
import { ALONE } from '../../crowd/parties.ts';
import { uniform } from '../../maths/random.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import type { LineEdge } from '../../navigation/mesh/mesh.ts';
import type { Prospects } from '../ground/prospects.ts';
import type { Group } from './groups.ts';
import { NEVER, type Member } from './members.ts';

/** A door or a source. */
export interface Inlet {
  spots: Spot[];
  /** How many of the first spots are tried before the others. */
  preferred: number;
  /** The gates and counting lines that lie across it. */
  lines: LineEdge[];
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

/** The ground, as those who are about to step onto it see it. */
interface Street {
  isOpen(lines: LineEdge[]): boolean;
  /** Puts someone on the ground if their spot is free and suits them. They have crossed `lines`. */
  take(person: Newcomer, lines: LineEdge[], desperate: boolean): boolean;
}

interface Queue {
  group: Group;
  /** The last is due first. */
  members: Member[];
  /** The tick from which the members' own are counted. */
  from: number;
  /** Their only ways lead through a danger zone. */
  desperate: boolean;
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
  private readonly byGroup: Map<Group, Queue>;

  constructor(waiting: Waiting[]) {
    this.queues = waiting.map(({ group, members, inlets }) => ({
      group,
      members: members.toSorted((a, b) => b.dueTick - a.dueTick || b.id - a.id),
      from: group.building && group.plan.waitsForAlarm ? NEVER : 0,
      desperate: false,
      inlets: inlets.map((inlet) => ({ ...inlet, allowance: 0, turn: 0 })),
    }));
    this.byGroup = new Map(this.queues.map((queue) => [queue.group, queue]));
  }

  get count(): number {
    return this.queues.reduce((sum, { members }) => sum + members.length, 0);
  }

  /** Those of a group who have not appeared yet. */
  waitingIn(group: Group): readonly Member[] {
    return this.byGroup.get(group)?.members ?? [];
  }

  /** Starts the clock of occupants who wait for the alarm. */
  wake(group: Group, tick: number): void {
    const queue = this.byGroup.get(group);
    if (queue) queue.from = Math.min(queue.from, tick);
  }

  /** Takes out and returns those of a group who will not appear after all. */
  withdraw(group: Group, stays: (member: Member) => boolean): Member[] {
    const queue = this.byGroup.get(group);
    if (!queue) return [];
    const staying = queue.members.filter(stays);
    queue.members = queue.members.filter((member) => !stays(member));
    return staying;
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
  trap(prospects: Prospects): { group: Group; members: Member[] }[] {
    const trapped = this.queues.map((queue) => {
      const verdicts = new Map<string, boolean>();
      const hasWay = ({ goal, profile }: Member, desperate: boolean): boolean => {
        const kind = `${goal} ${profile.width} ${desperate}`;
        const verdict =
          verdicts.get(kind) ??
          queue.inlets.some(
            ({ width, spots, lines }) =>
              width > profile.width &&
              prospects.canPass(lines) &&
              spots.some(({ triangle }) => prospects.canStart(goal, triangle, desperate)),
          );
        verdicts.set(kind, verdict);
        return verdict;
      };
      const members = this.withdraw(queue.group, (member) => !hasWay(member, true));
      queue.desperate = queue.members.some((member) => !hasWay(member, false));
      return { group: queue.group, members };
    });
    return trapped.filter(({ members }) => members.length > 0);
  }

  /** Lets in those who are due, `ticks` after the last call. */
  release(tick: number, ticks: number, street: Street): void {
    for (const { group, members, inlets, from, desperate } of this.queues) {
      for (const inlet of inlets) {
        // At most one is carried over, so that a blocked door does not catch up in a burst.
        inlet.allowance = Math.min(1, inlet.allowance) + inlet.rate * ticks * TICK;
        while (inlet.allowance >= 1 && street.isOpen(inlet.lines)) {
          const next = members.at(-1);
          if (!next || from + next.dueTick > tick || inlet.width <= next.profile.width) break;
          // A party's members follow its first onto the next spots.
          const leads = next.party === ALONE || next.party === next.id;
          if (leads) inlet.turn = Math.floor(uniform(group.key, next.id + tick) * inlet.preferred);
          if (!enter(inlet, next, street, desperate)) break;
          inlet.allowance--;
          members.pop();
        }
      }
    }
    this.queues = this.queues.filter(({ members }) => members.length > 0);
  }
}

function enter(inlet: Queue['inlets'][number], member: Member, street: Street, desperate: boolean): boolean {
  const { spots, preferred, lines } = inlet;
  const tries = (spot: Spot): boolean => street.take(newcomer(member, spot), lines, desperate);
  for (let left = Math.min(MOST_TRIES, preferred); left > 0; left--) {
    if (tries(spots[inlet.turn++ % preferred])) return true;
  }
  return spots.slice(preferred).some(tries);
}
