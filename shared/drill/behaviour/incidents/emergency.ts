// Incidents as they begin: who learns of them when, which role each person takes up, and when a zone is clear.
import { Fate, TICK } from '../../../crowd/crowd.ts';
import { Hold } from '../../../crowd/cues.ts';
import { NO_GOAL } from '../../../navigation/terrain.ts';
import type { Response } from '../../../project/scenario.ts';
import type { Building } from '../../../project/site.ts';
import type { Group } from '../../population/groups.ts';
import { Acting } from '../minds.ts';
import type { Roster } from '../roster.ts';
import { gapTo, gapToBuilding, type Hazard } from './hazard.ts';
import type { Refuges } from './refuges.ts';
import { addThreat } from './threat.ts';

/** Metres that an onlooker walks along the ring to find a place. */
const SHUFFLE = 10;

export interface EmergencyPlan {
  response: Response;
  /** In order of time. */
  hazards: Hazard[];
  /** Per person: the role that they take once alarmed. */
  roles: Uint8Array;
  buildings: readonly Building[];
  groups: readonly Group[];
}

export class Emergency {
  /** The incidents that have begun, and their zones. */
  readonly begun: Hazard[] = [];
  readonly dangers = new Set<number>();
  /** Per incident that has begun and building: the metres between them. */
  private readonly gaps: Map<string, number>[] = [];

  constructor(
    readonly plan: EmergencyPlan,
    private readonly roster: Roster,
    private readonly refuges: Refuges,
  ) {}

  /** Begins the incidents that are due. Returns those that nobody has been told of yet. */
  begin(): Hazard[] {
    const { hazards, buildings } = this.plan;
    const { minds, floor, tick } = this.roster;
    const known = minds.records.length;
    for (const hazard of hazards.slice(this.begun.length).filter((next) => next.tick <= tick)) {
      this.begun.push(hazard);
      this.dangers.add(hazard.zone);
      this.gaps.push(new Map(buildings.map((building) => [building.id, gapToBuilding(hazard, building)])));
      this.refuges.shun(hazard);
      addThreat(floor.world.terrain, this.begun);
      if (this.begun.length <= known) continue;
      const endangered = this.countEndangered(this.begun.length - 1, true);
      minds.records.push({ endangered, clearTick: null, arrivalTicks: new Map() });
      minds.alarmTick ??= tick;
    }
    return this.begun.slice(known);
  }

  /** Whether someone who stands there has heard of an incident, or sees one. */
  isKnownAt(x: number, y: number): boolean {
    return this.begun.some(
      (hazard) => gapTo(hazard, x, y) <= this.earshot(hazard) || hazard.sightlines.reach(x, y),
    );
  }

  isKnownIn(building: string): boolean {
    return this.begun.some((hazard, i) => (this.gaps[i].get(building) ?? Infinity) <= this.earshot(hazard));
  }

  isInDanger(x: number, y: number): boolean {
    return this.begun.some((hazard) => gapTo(hazard, x, y) <= 0);
  }

  /** The numbers of the incidents that have begun, nearest first. */
  nearestTo(x: number, y: number): number[] {
    const gaps = this.begun.map((hazard) => gapTo(hazard, x, y));
    return gaps.map((_, i) => i).toSorted((i, j) => gaps[i] - gaps[j]);
  }

  /** Of these responders, the nearest who make up the incident's share by severity. At least one, if there is any. */
  crewFor(hazard: Hazard, responders: readonly number[]): number[] {
    const { roster } = this;
    const number = this.begun.indexOf(hazard);
    const severity = this.begun.slice(0, number + 1).reduce((sum, other) => sum + other.severity, 0);
    const gaps = new Map(
      responders.map((person) => {
        const { x, y } = roster.isOnGround(person) ? roster.spotOf(person) : { x: 1e9, y: person };
        return [person, gapTo(hazard, x, y)];
      }),
    );
    const share = Math.max(1, Math.round((responders.length * hazard.severity) / severity));
    // An earlier incident keeps its last responder.
    const crew = number > 0 ? Math.min(share, responders.length - 1) : share;
    return responders.toSorted((a, b) => (gaps.get(a) ?? 0) - (gaps.get(b) ?? 0)).slice(0, crew);
  }

  /** An onlooker or a responder has reached their place, and stays. */
  arrive(person: number): void {
    const { roster } = this;
    const { acting, incident, records } = roster.minds;
    const { scene, stands } = this.begun[incident[person]];
    const { arrivalTicks } = records[incident[person]];
    const responds = acting[person] === Acting.respond;
    if (responds && !arrivalTicks.has(person)) arrivalTicks.set(person, roster.tick);
    roster.cues.held[person] |= Hold.visit;
    roster.walkTo(person, responds ? roster.spotAt(person, scene) : roster.spotAt(person, stands, SHUFFLE));
  }

  /** Whether a responder has yet to arrive. */
  awaitsResponders(): boolean {
    const { acting, incident, records } = this.roster.minds;
    const { fate } = this.roster.floor.world.tallies;
    return acting.some(
      (role, person) =>
        role === Acting.respond &&
        fate[person] === Fate.inside &&
        !records[incident[person]].arrivalTicks.has(person),
    );
  }

  /** Whether someone who is trapped is still on their way out of a zone. */
  awaitsTheTrapped(): boolean {
    const { roster } = this;
    const { frame, world } = roster.floor;
    let leaving = false;
    roster.forEach((_person, x, y, row) => {
      leaving ||=
        frame.remaining[row] < Infinity &&
        world.crowd.goal[row] === NO_GOAL &&
        world.crowd.stalled[row] < 5 &&
        this.isInDanger(x, y);
    });
    return leaving;
  }

  watchZones(): void {
    this.roster.minds.records.forEach((record, number) => {
      if (this.countEndangered(number, false) > 0) record.clearTick = null;
      else record.clearTick ??= this.roster.tick;
    });
  }

  private earshot({ tick }: Hazard): number {
    return (this.roster.tick - tick) * TICK * this.plan.response.alarmSpeed;
  }

  /** Those in the zone and in the buildings that it touches, but after the `first` count not the responders on the ground. */
  private countEndangered(number: number, first: boolean): number {
    const { roster, plan } = this;
    const { minds, floor } = roster;
    const touches = (building: string): boolean => (this.gaps[number].get(building) ?? Infinity) <= 0;
    const counts = (person: number): boolean => first || minds.acting[person] !== Acting.respond;
    let count = 0;
    roster.forEach(
      (person, x, y) => (count += gapTo(this.begun[number], x, y) < 0 && counts(person) ? 1 : 0),
    );
    for (const { where, place } of minds.absent.values()) if (where === 'indoors' && touches(place)) count++;
    for (const place of minds.stranded.values()) if (touches(place)) count++;
    for (const group of plan.groups)
      if (group.building && touches(group.id)) count += floor.countIndoors(group);
    return (
      count +
      [...this.refuges.overtaken].reduce((sum, [place, inside]) => sum + (touches(place) ? inside : 0), 0)
    );
  }
}
