// Passes the alarm to people: an incident's as it reaches them, and the general one that ends daily life.
import { Fate } from '../../crowd/crowd.ts';
import type { DailyLife } from '../../project/scenario.ts';
import { tickAt } from '../ground/schedule.ts';
import type { Group } from '../population/groups.ts';
import { NEVER } from '../population/members.ts';
import type { Absences } from './absences.ts';
import type { Emergency } from './incidents/emergency.ts';
import type { Hazard } from './incidents/hazard.ts';
import type { Refuges } from './incidents/refuges.ts';
import { Acting, isAlarmed, type Absence } from './minds.ts';
import type { Roster } from './roster.ts';

export class Alarm {
  /** Per person: 1 if they must be given a new way once they are on the ground. */
  readonly undirected: Uint8Array;
  private readonly generalTick: number;
  /** The buildings whose occupants do not know of an incident yet. */
  private unaware: Group[];

  constructor(
    private readonly roster: Roster,
    private readonly emergency: Emergency,
    private readonly refuges: Refuges,
    private readonly absences: Absences,
    private readonly dailyLife: DailyLife | undefined,
  ) {
    this.undirected = new Uint8Array(roster.members.length);
    this.generalTick = dailyLife ? tickAt(dailyLife.until) : Infinity;
    this.unaware = emergency.plan.groups.filter(({ building }) => building);
  }

  /** Until then, `reach` does nothing. */
  get isRaised(): boolean {
    return this.emergency.begun.length > 0 || this.roster.tick >= this.generalTick;
  }

  /** Responders are called by radio, wherever they are. Onlookers make for the nearest incident again. */
  callResponders(hazard: Hazard): void {
    const { roster, emergency } = this;
    const { acting, incident, readyAt } = roster.minds;
    const { roles, response } = emergency.plan;
    const { fate } = roster.floor.world.tallies;
    const responders: number[] = [];
    roles.forEach((role, person) => {
      if (acting[person] === Acting.watch) this.undirected[person] = 1;
      const free = acting[person] === Acting.respond || !isAlarmed(acting[person]);
      if (role === Acting.respond && free && fate[person] === Fate.inside) responders.push(person);
    });
    for (const person of emergency.crewFor(hazard, responders)) {
      acting[person] = Acting.respond;
      incident[person] = emergency.begun.indexOf(hazard);
      readyAt[person] = roster.tick + roster.drawTicks(person, response.responseDelay);
      this.undirected[person] = 1;
      const absence = roster.minds.absent.get(person);
      if (absence?.where === 'indoors') absence.dueTick = readyAt[person];
      this.absences.reconsider(person);
    }
  }

  /** Someone on the ground. */
  reach(person: number, x: number, y: number): void {
    const { roster, emergency } = this;
    const { acting } = roster.minds;
    if (isAlarmed(acting[person])) return;
    if (emergency.isKnownAt(x, y)) this.takeUpRole(person, x, y);
    else if (roster.tick < this.generalTick) return;
    else if (acting[person] === Acting.dailyLife) this.stir(person, Acting.leave);
    else if (roster.startTickOf(person) === NEVER && emergency.plan.roles[person] !== Acting.respond)
      this.setOff(person);
  }

  takeUpRole(person: number, x: number, y: number): void {
    const { roster, emergency } = this;
    this.stir(person, emergency.plan.roles[person]);
    if (emergency.isInDanger(x, y)) roster.startAt(person, roster.tick);
  }

  /** Those who are indoors or away. */
  reachTheAbsent(): void {
    const { roster, emergency } = this;
    const { minds, floor, tick } = roster;
    if (tick >= this.generalTick) minds.alarmTick ??= tick;
    if (minds.alarmTick === null) return;
    for (const [person, absence] of minds.absent) this.reachOne(person, absence);
    this.unaware = this.unaware.filter((group) => {
      const known = emergency.isKnownIn(group.id);
      if (known || tick >= this.generalTick) {
        if (!minds.woken.has(group.id)) minds.woken.set(group.id, tick);
        floor.arrivals.wake(group, minds.woken.get(group.id) ?? tick);
      }
      if (known) this.reachOccupants(group);
      return !known;
    });
  }

  private reachOne(person: number, absence: Absence): void {
    const { roster, emergency, absences } = this;
    const { acting, sentOn } = roster.minds;
    // Nobody comes back to a site that is being cleared.
    if (absence.where === 'away') return absences.end(person);
    if (absence.where !== 'indoors' || isAlarmed(acting[person])) return;
    const known = emergency.isKnownIn(absence.place);
    const wasCalm = acting[person] === Acting.dailyLife;
    if (!known && !(wasCalm && roster.tick >= this.generalTick)) return;
    acting[person] = known ? emergency.plan.roles[person] : Acting.leave;
    sentOn[person] = 1;
    if (wasCalm) absence.dueTick = roster.tick + roster.drawTicks(person, this.dailyLife?.delay ?? 0);
    absences.reconsider(person);
    if (acting[person] !== Acting.shelter || this.refuges.unsafe.has(absence.place)) return;
    absences.end(person);
    this.refuges.keep(person, absence.place);
  }

  /** Those who shelter stay where they are, unless the danger zone touches their building. */
  private reachOccupants(group: Group): void {
    const { roster, refuges } = this;
    const { roles } = this.emergency.plan;
    const { acting } = roster.minds;
    const safe = !refuges.unsafe.has(group.id);
    for (const { id } of roster.floor.arrivals.waitingIn(group)) {
      if (isAlarmed(acting[id])) continue;
      acting[id] = roles[id];
      this.undirected[id] = 1;
    }
    const staying = roster.floor.arrivals.withdraw(group, ({ id }) => safe && acting[id] === Acting.shelter);
    for (const { id } of staying) refuges.keep(id, group.id);
  }

  private stir(person: number, role: number): void {
    const { roster } = this;
    const { acting, sentOn } = roster.minds;
    if (acting[person] === Acting.dailyLife) {
      roster.startAt(person, roster.tick + roster.drawTicks(person, this.dailyLife?.delay ?? 0));
      sentOn[person] = 1;
    } else if (roster.startTickOf(person) === NEVER) this.setOff(person);
    acting[person] = role;
    this.undirected[person] = 1;
  }

  private setOff(person: number): void {
    this.roster.startAt(person, this.roster.tick + this.roster.members[person].delayTicks);
  }
}
