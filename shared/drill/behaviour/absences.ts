// Those who are indoors, beyond the border or in a lift, and their way back onto the ground.
import { Fate } from '../../crowd/crowd.ts';
import type { Locator, Spot } from '../../navigation/mesh/locate.ts';
import { newcomer } from '../population/arrivals.ts';
import { isOpenAt, passThrough } from './doors.ts';
import { addTo, type Absence } from './minds.ts';
import type { Roster } from './roster.ts';

/** Metres by which new paint may have moved the ground from where someone left it. */
const REACH = 1;

/** Ticks. Someone's old row must be gone before they get a new one. */
const SHORTEST = 10;

interface Porter {
  /** Whether the way back is open now, such as an exit, or a bus at its stop. */
  mayReturn(absence: Absence): boolean;
  /** Gives someone an itinerary from a triangle. False if there is none. */
  direct(person: number, triangle: number): boolean;
}

export class Absences {
  /** Of those who are due: the spots that they wait for. */
  private readonly waiting = new Map<number, Spot[]>();

  constructor(
    private readonly roster: Roster,
    private readonly locator: Locator,
    private readonly porter: Porter,
  ) {}

  /** Whoever is away counts as out meanwhile. */
  begin(person: number, absence: Absence): void {
    this.roster.takeOff(person);
    this.roster.minds.absent.set(person, {
      ...absence,
      dueTick: Math.max(absence.dueTick, this.roster.tick + SHORTEST),
    });
    if (absence.where === 'away') this.count(person, absence, 1);
  }

  /** They stay where they are, for good. */
  end(person: number): void {
    this.roster.minds.absent.delete(person);
    this.waiting.delete(person);
  }

  /** Has those who wait to come back choose their way anew. */
  reconsider(person?: number): void {
    if (person === undefined) this.waiting.clear();
    else this.waiting.delete(person);
  }

  bringBack(): void {
    const { roster } = this;
    const { floor, minds, members, tick } = roster;
    for (const [person, absence] of minds.absent) {
      const { dueTick, door } = absence;
      if (dueTick > tick || (door && !isOpenAt(door, tick)) || !this.porter.mayReturn(absence)) continue;
      const spots = this.waiting.get(person) ?? this.spotsFor(person, absence);
      const member = { ...members[person], goal: roster.goalOf(person), startTick: 0 };
      if (spots.length === 0) this.strand(person, absence);
      else if (spots.some((spot) => floor.putDown(newcomer(member, spot)))) {
        this.end(person);
        if (door) passThrough(door, tick);
        if (absence.where === 'away') this.count(person, absence, -1);
      }
    }
  }

  private spotsFor(person: number, { points }: Absence): Spot[] {
    const { roster } = this;
    const spots = points.flatMap((point) => this.locator.nearest(point, REACH) ?? []);
    const directed = spots.some(({ triangle }) => this.porter.direct(person, triangle));
    const goal = roster.goalOf(person);
    const usable = directed
      ? spots.filter(({ triangle }) => roster.floor.prospects.canStart(goal, triangle, true))
      : [];
    this.waiting.set(person, usable);
    return usable;
  }

  private strand(person: number, { where, place }: Absence): void {
    this.end(person);
    if (where === 'away') return;
    this.roster.minds.stranded.set(person, place);
    this.roster.floor.world.tallies.fate[person] = Fate.trapped;
  }

  private count(person: number, { exit, place }: Absence, change: 1 | -1): void {
    const { tallies } = this.roster.floor.world;
    if (exit === undefined) addTo(this.roster.minds.boarded, place, change);
    else tallies.exits[exit] += change;
    tallies.fate[person] = change > 0 ? Fate.out : Fate.inside;
  }
}
