// One region at work: who is in it, what it has counted, and the powers that its action uses.
import { Fate, TICK, TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import { Hold } from '../../crowd/cues.ts';
import { length } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { subkey, uniform } from '../../maths/random.ts';
import type { Region } from '../../project/layers.ts';
import type { Distribution } from '../../project/scenario.ts';
import type { Absences } from '../behaviour/absences.ts';
import type { Day } from '../behaviour/daily-life/day.ts';
import { Acting, addTo } from '../behaviour/minds.ts';
import { pickBy, type Place } from '../behaviour/place.ts';
import type { Roster } from '../behaviour/roster.ts';
import type { Ways } from '../behaviour/ways.ts';
import type { SiteFrame } from '../ground/frame.ts';
import { tickAt } from '../ground/schedule.ts';
import { draw } from '../population/distribution.ts';
import { groupOf, type Group } from '../population/groups.ts';
import { SNAPSHOT_ROLES, type RegionCount } from '../result.ts';
import type { Post } from './action.ts';
import type { Switches } from './switches.ts';

/** What all the regions of a drill share. */
export interface Network {
  roster: Roster;
  absences: Absences;
  day: Day | null;
  ways: Ways;
  frame: SiteFrame;
  groups: readonly Group[];
  switches: Switches;
  stations: ReadonlyMap<string, Station>;
  /** Per person whose speed a callback has changed. */
  paces: Map<number, number>;
}

/** Spots at which someone who is carried tries to step out. */
const LANDINGS = 30;

export class Station implements Post {
  /** Those who are in it or have been seated, and the tick at which they came. */
  readonly since = new Map<number, number>();
  readonly present = new Set<number>();
  entered = 0;
  signal: string | undefined;
  private served = 0;
  private waitedTicks = 0;
  private draws = 0;
  private readonly counts = new Map<string, number>();

  constructor(
    readonly region: Region,
    readonly place: Place,
    private readonly network: Network,
    private readonly key: number,
  ) {}

  figures(): RegionCount {
    const { entered, served } = this;
    const meanWaitSeconds = served > 0 ? (this.waitedTicks * TICK) / served : null;
    return { entered, served, meanWaitSeconds, counts: Object.fromEntries(this.counts) };
  }

  now(): number {
    return this.network.roster.tick / TICKS_PER_SECOND;
  }

  random(): number {
    return uniform(this.key, this.draws++);
  }

  draw(distribution: Distribution): number {
    return draw(distribution, subkey(this.key, this.draws++), 0);
  }

  peopleIn(region = this.region.id): number[] | null {
    const station = this.network.stations.get(region);
    return station ? [...station.present].filter((person) => this.network.roster.isOnGround(person)) : null;
  }

  peopleNear(at: Point, metres: number): number[] {
    const [east, north] = this.network.frame.local(at);
    const near: number[] = [];
    this.network.roster.forEach((person, x, y) => length(x - east, y - north) <= metres && near.push(person));
    return near.toSorted((a, b) => a - b);
  }

  describe(person: number): ReturnType<Post['describe']> {
    const { roster, frame, groups } = this.network;
    if (!roster.isOnGround(person)) return null;
    const { x, y } = roster.spotOf(person);
    return {
      at: frame.stored([x, y]),
      group: groupOf(groups, person).id,
      profile: roster.members[person].profile.id,
      role: SNAPSHOT_ROLES[roster.minds.acting[person]],
    };
  }

  hold(person: number): void {
    const { roster } = this.network;
    if (!roster.isFree(person)) return;
    roster.cues.held[person] |= Hold.callback;
    if (!this.since.has(person)) this.since.set(person, roster.tick);
  }

  release(person: number): void {
    const { roster } = this.network;
    if (!this.isHeld(person)) return;
    roster.cues.held[person] &= ~Hold.callback;
    if ((roster.cues.held[person] & Hold.visit) === 0) roster.endWalk(person);
  }

  isHeld(person: number): boolean {
    const { roster } = this.network;
    return roster.isFree(person) && (roster.cues.held[person] & Hold.callback) !== 0;
  }

  seat(person: number): void {
    const { roster } = this.network;
    this.hold(person);
    if (roster.isFree(person) && this.place.spots.length > 0)
      roster.walkTo(person, roster.spotAt(person, this.place));
  }

  walkTo(person: number, at: Point): boolean {
    const { roster, frame } = this.network;
    const [x, y] = frame.local(at);
    if (!roster.isFree(person) || !(x > 0 && y > 0 && x < frame.size[0] && y < frame.size[1])) return false;
    const own = roster.spotOf(person);
    const spot = roster.ahead(person, x - own.x, y - own.y);
    if (spot) roster.walkTo(person, spot);
    return spot !== null;
  }

  setPace(person: number, factor: number): void {
    if (factor >= 0) this.network.paces.set(person, Math.min(2, Math.max(0.05, factor)));
  }

  sendTo(person: number, target: string): boolean {
    const { roster, ways } = this.network;
    const way = roster.isFree(person) ? ways.named.get(target)?.[roster.members[person].body] : undefined;
    if (way === undefined || !roster.leadsOn(way, roster.spotOf(person).triangle)) return false;
    roster.send(person, way);
    roster.minds.sentOn[person] = 1;
    return true;
  }

  takeOut(person: number): void {
    const { roster, day } = this.network;
    if (!roster.isFree(person)) return;
    if (day && roster.minds.acting[person] === Acting.dailyLife)
      return day.goAway(person, { place: this.region.id });
    roster.takeOff(person);
    addTo(roster.minds.boarded, this.region.id);
    roster.floor.world.tallies.fate[person] = Fate.out;
  }

  carry(person: number, region: string, seconds: number): boolean {
    const { roster, absences, stations } = this.network;
    const landing = stations.get(region)?.place;
    if (!landing || landing.spots.length === 0 || !roster.isFree(person)) return false;
    const points = Array.from({ length: LANDINGS }, (): Point => {
      const { x, y } = landing.spots[pickBy(landing.upTo, roster.random(person))];
      return [x, y];
    });
    roster.minds.sentOn[person] = 1;
    absences.begin(person, {
      where: 'riding',
      place: region,
      dueTick: roster.tick + Math.max(1, tickAt(seconds)),
      points,
    });
    return true;
  }

  setOpen(id: string, open: boolean): boolean {
    return this.network.switches.set(id, open);
  }

  isOpen(id: string): boolean | null {
    return this.network.switches.isOpen(id);
  }

  shut(): void {
    this.network.switches.shut(this.place.zone);
  }

  serve(person: number): void {
    const { tick } = this.network.roster;
    this.served++;
    this.waitedTicks += tick - (this.since.get(person) ?? tick);
    this.since.delete(person);
  }

  count(name: string, amount = 1): void {
    addTo(this.counts, name, amount);
  }

  show(signal: string): void {
    this.signal = signal;
  }
}
