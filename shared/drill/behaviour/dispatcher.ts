// Chooses a way for one person from what they are acting as, and falls back where there is none.
import type { MarkedRegion } from '../callbacks/regions.ts';
import type { Journey } from '../population/goals.ts';
import type { Day } from './daily-life/day.ts';
import type { Emergency } from './incidents/emergency.ts';
import { Acting } from './minds.ts';
import type { Roster } from './roster.ts';
import type { Ways } from './ways.ts';

export class Dispatcher {
  /** Those who fled because they could not play their own role. */
  readonly thwarted = { shelter: 0, watch: 0, respond: 0 };

  constructor(
    private readonly roster: Roster,
    private readonly ways: Ways,
    private readonly regions: readonly MarkedRegion[],
    private readonly day: Day | null,
    private readonly emergency: Emergency,
  ) {}

  /** False if no way is left for them. Someone who follows their own plan is only ever offered a lift. */
  direct(person: number, triangle: number): boolean {
    const { roster, ways } = this;
    const { acting, sentOn } = roster.minds;
    const { body, itinerary } = roster.members[person];
    const take = (way: number): boolean => {
      const leadsOn = roster.leadsOn(way, triangle);
      if (leadsOn) roster.send(person, way);
      return leadsOn;
    };
    const role = acting[person];
    if (role === Acting.dailyLife && this.day?.next(person, triangle, itinerary)) return true;
    if (role === Acting.shelter && take(ways.refuge[body])) return true;
    if (role === Acting.watch && this.toIncident(person, triangle, ways.stands)) return true;
    if (role === Acting.respond && this.toIncident(person, triangle, ways.scenes)) return true;
    if (role === Acting.leave || role === Acting.dailyLife) {
      if (sentOn[person] === 1 && take(ways.anyExit[body])) return true;
    } else {
      for (const name of ['shelter', 'watch', 'respond'] as const)
        if (role === Acting[name]) this.thwarted[name]++;
      acting[person] = Acting.flee;
      if ((sentOn[person] === 0 && take(ways.ownFlight[person])) || take(ways.anyFlight[body])) return true;
    }
    const lift = this.liftFrom(triangle, body, new Set());
    return lift !== undefined && take(lift);
  }

  private toIncident(person: number, triangle: number, journeys: Journey[]): boolean {
    const { roster } = this;
    const { acting, incident } = roster.minds;
    const { x, y, corners } = roster.floor.world.terrain.mesh;
    const nearest = this.emergency.nearestTo(x[corners[3 * triangle]], y[corners[3 * triangle]]);
    const { body } = roster.members[person];
    const chosen = (acting[person] === Acting.respond ? [incident[person], ...nearest] : nearest).find(
      (number) => roster.leadsOn(journeys[number][body], triangle),
    );
    if (chosen === undefined) return false;
    incident[person] = chosen;
    roster.send(person, journeys[chosen][body]);
    return true;
  }

  /** The way to a lift whose other end leads out, or to a further such lift. */
  private liftFrom(triangle: number, body: number, tried: Set<MarkedRegion>): number | undefined {
    const { roster, ways, regions } = this;
    for (const lift of regions) {
      const way = ways.named.get(lift.region.id)?.[body];
      if (
        lift.region.action !== 'lift' ||
        tried.has(lift) ||
        way === undefined ||
        !roster.leadsOn(way, triangle)
      )
        continue;
      tried.add(lift);
      const landing = regions.find(({ region }) => region.id === lift.region.to)?.place.spots.at(0);
      if (!landing) continue;
      if (roster.leadsOn(ways.anyExit[body], landing.triangle)) return way;
      if (this.liftFrom(landing.triangle, body, tried) !== undefined) return way;
    }
    return undefined;
  }
}
