// Behaviour beyond plain leaving. It runs on the main thread, between ticks, four times a second.
import { Fate } from '../../crowd/crowd.ts';
import { Hold } from '../../crowd/cues.ts';
import { FASTEST } from '../../crowd/impatience.ts';
import { NO_TARGET } from '../../navigation/terrain.ts';
import { Callbacks } from '../callbacks/callbacks.ts';
import type { Phase } from '../ground/schedule.ts';
import { UNPAINTED } from '../paint/coats.ts';
import type { Group } from '../population/groups.ts';
import { NEVER } from '../population/members.ts';
import { Absences } from './absences.ts';
import { Alarm } from './alarm.ts';
import type { ColourTracker } from './colour-tracker.ts';
import { Day } from './daily-life/day.ts';
import { Dispatcher } from './dispatcher.ts';
import type { Floor } from './floor.ts';
import { Emergency } from './incidents/emergency.ts';
import { isStaying } from './incidents/figures.ts';
import { Refuges } from './incidents/refuges.ts';
import { makeWay } from './making-way.ts';
import { Acting, isAlarmed, type Absence } from './minds.ts';
import { PaintedBehaviours } from './painted.ts';
import { Roster } from './roster.ts';
import { Rounds } from './rounds.ts';
import type { Scene } from './scene.ts';

export class Director {
  readonly roster: Roster;
  readonly emergency: Emergency;
  readonly refuges: Refuges;
  readonly dispatcher: Dispatcher;
  readonly callbacks: Callbacks;
  readonly absences: Absences;
  /** Those inside who are not meant to leave. */
  staying = 0;
  private readonly alarm: Alarm;
  private readonly day: Day | null;
  private readonly painted: PaintedBehaviours;
  private readonly trackers: ColourTracker[];
  /** By target: what happens to someone who gets there. */
  private readonly arrivals = new Map<number, (person: number) => void>();
  private readonly rounds: Rounds;

  constructor(
    floor: Floor,
    readonly scene: Scene,
  ) {
    const { site, ground, coats, members, minds, sights, ways, dailyLife } = scene;
    const roster = (this.roster = new Roster(floor, members, minds, scene.key));
    roster.findRows();
    this.refuges = new Refuges(site.buildings, sights.doors, roster);
    this.emergency = new Emergency(scene.emergency, roster, this.refuges);
    this.absences = new Absences(roster, ground.locator, {
      mayReturn: (absence) => this.mayReturn(absence),
      direct: (person, triangle) => this.dispatcher.direct(person, triangle),
    });
    this.day = dailyLife && new Day(dailyLife.plan, dailyLife.errands, roster, this.absences);
    this.dispatcher = new Dispatcher(roster, ways, sights.regions, this.day, this.emergency);
    this.alarm = new Alarm(roster, this.emergency, this.refuges, this.absences, dailyLife?.plan);
    this.painted = new PaintedBehaviours(coats, ground.frame, roster);
    this.callbacks = new Callbacks({
      ...scene,
      roster,
      absences: this.absences,
      day: this.day,
      direct: (person) => this.direct(person),
    });
    this.trackers = [...this.painted.trackers, ...this.callbacks.trackers];
    const tracked = this.trackers.map(({ coat }) => coat);
    this.rounds = new Rounds(roster, ground.frame, { slowing: this.painted.slowing, tracked });
    this.expectArrivals();
    minds.acting.forEach((role, person) => {
      if (role !== Acting.leave || minds.sentOn[person] === 1) this.alarm.undirected[person] = 1;
    });
  }

  /** Daily life goes on, so the site has not been cleared even if it is empty for a moment. */
  get isCalm(): boolean {
    return this.day !== null && this.roster.minds.alarmTick === null;
  }

  /** Call it before the openings of a tick are applied. */
  enter(phase: Phase): void {
    this.callbacks.switches.enter(phase);
    this.roster.findRows();
    for (const hazard of this.emergency.begin()) this.alarm.callResponders(hazard);
  }

  /** Something has opened, closed or begun. */
  reconsider(): void {
    this.absences.reconsider();
  }

  update(): void {
    const { roster, callbacks } = this;
    roster.findRows();
    this.forgetThoseWhoLeft();
    this.alarm.reachTheAbsent();
    const { rows } = roster.floor;
    this.absences.bringBack();
    if (roster.floor.rows > rows) roster.findRows();
    roster.endWalksThatAreDone();
    this.painted.endWaits();
    for (const person of this.day?.restless() ?? []) this.direct(person);
    const due = this.rounds.next(this.alarm.isRaised || callbacks.setsPaces);
    for (const row of due) this.lookAfter(row);
    makeWay(roster);
    callbacks.update(due);
    this.emergency.watchZones();
  }

  /** Someone's goal can no longer be reached. Returns whether they have another. Rows must have been found. */
  reroute(person: number): boolean {
    const { x, y } = this.roster.spotOf(person);
    // To be cut off is to learn of the incident.
    if (this.emergency.begun.length > 0 && !isAlarmed(this.roster.minds.acting[person]))
      this.alarm.takeUpRole(person, x, y);
    return this.direct(person);
  }

  /** An occupant who is cut off from the exits. Returns whether they shelter where they are, and so are not trapped. */
  keepsIndoors(person: number, { id, building }: Group): boolean {
    if (this.emergency.begun.length === 0) return false;
    const shelters =
      building !== null &&
      this.emergency.plan.roles[person] === Acting.shelter &&
      !this.refuges.unsafe.has(id);
    this.roster.minds.acting[person] = shelters ? Acting.shelter : Acting.flee;
    if (shelters) this.refuges.keep(person, id);
    return shelters;
  }

  /** Call it last. Returns whether somebody has a goal that the routes may not cover yet. */
  settle(): boolean {
    const { redirected } = this.roster;
    this.roster.redirected = false;
    this.countStaying();
    return redirected;
  }

  private countStaying(): void {
    if (this.emergency.begun.length === 0) return;
    const { acting } = this.roster.minds;
    const { fate } = this.roster.floor.world.tallies;
    let staying = 0;
    for (let person = 0; person < acting.length; person++) {
      if (isStaying(acting[person]) && fate[person] === Fate.inside) staying++;
    }
    this.staying = staying;
  }

  private lookAfter(row: number): void {
    const { roster, alarm, rounds } = this;
    const { cues, minds, floor } = roster;
    const person = floor.world.crowd.id[row];
    const x = floor.frame.x[row];
    const y = floor.frame.y[row];
    if (!roster.isOnGround(person)) return;
    if (roster.isFree(person)) {
      alarm.reach(person, x, y);
      if (alarm.undirected[person] === 1) this.direct(person);
    }
    const haste = isAlarmed(minds.acting[person]) ? this.emergency.plan.response.haste : 1;
    const met = rounds.met[person];
    const pace = haste * this.painted.paceAt(x, y, met, rounds.bits.slowing) * this.callbacks.paceOf(person);
    cues.pace[person] =
      pace > 1 ? Math.min(pace, Math.max(1, FASTEST / roster.members[person].freeSpeed)) : pace;
    let settled = met === 0 && alarm.undirected[person] === 0;
    for (let i = 0; i < this.trackers.length; i++) {
      const tracker = this.trackers[i];
      if (!(met & rounds.bits.tracked[i]) && tracker.on[person] === UNPAINTED) continue;
      if (roster.isOnGround(person))
        tracker.follow(person, x, y, rounds.moves[2 * person], rounds.moves[2 * person + 1]);
      settled &&= tracker.on[person] === UNPAINTED;
    }
    rounds.settled[person] = Number(settled);

    const target = cues.arrived[person];
    if (target === NO_TARGET) return;
    cues.arrived[person] = NO_TARGET;
    const busy = (cues.held[person] & ~Hold.paint) !== 0;
    if (roster.isFree(person) && !busy && roster.startTickOf(person) <= roster.tick)
      this.arrivals.get(target)?.(person);
  }

  private direct(person: number): boolean {
    const { roster } = this;
    const { acting, readyAt } = roster.minds;
    const { x, y, triangle } = roster.spotOf(person);
    this.alarm.undirected[person] = 0;
    if (acting[person] === Acting.respond) {
      roster.startAt(person, this.emergency.isInDanger(x, y) ? roster.tick : readyAt[person]);
    } else if (isAlarmed(acting[person]) && roster.startTickOf(person) === NEVER)
      roster.startAt(person, roster.tick);
    return this.dispatcher.direct(person, triangle);
  }

  private forgetThoseWhoLeft(): void {
    if (this.trackers.length === 0) return;
    this.rounds.forEachGone((person) => {
      for (const tracker of this.trackers) tracker.lose(person);
    });
  }

  private mayReturn({ where, exit, place }: Absence): boolean {
    if (where !== 'away') return true;
    return exit === undefined ? this.callbacks.letsOff(place) : !this.roster.floor.closed.targets.has(exit);
  }

  private expectArrivals(): void {
    const { arrivals, day, emergency, refuges, callbacks } = this;
    const { site, sights, minds } = this.scene;
    site.exits.forEach(({ id }, exit) =>
      arrivals.set(exit, (person) => day?.goAway(person, { place: id, exit })),
    );
    for (const attraction of sights.attractions)
      arrivals.set(attraction.place.zone, (person) => day?.visit(person, attraction));
    for (const door of sights.doors) {
      arrivals.set(door.place.zone, (person) =>
        minds.acting[person] === Acting.shelter ? refuges.receive(person, door) : day?.goIn(person, door),
      );
    }
    for (const { zone } of sights.hazards.flatMap((hazard) => [hazard.scene, hazard.stands])) {
      arrivals.set(zone, (person) => emergency.arrive(person));
    }
    for (const { place, region } of sights.regions)
      arrivals.set(place.zone, (person) => callbacks.arrive(region.id, person));
  }
}
