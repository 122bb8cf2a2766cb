// People who go about their day: from one errand to the next, until an alarm.
import { Hold } from '../../../crowd/cues.ts';
import { length } from '../../../geometry/measure.ts';
import type { Point } from '../../../geometry/shapes.ts';
import type { Spot } from '../../../navigation/mesh/locate.ts';
import { NO_TARGET } from '../../../navigation/terrain.ts';
import { LAYER_DEFAULTS } from '../../../project/layers.ts';
import type { DailyLife } from '../../../project/scenario.ts';
import type { Absences } from '../absences.ts';
import { approach, type Door } from '../doors.ts';
import { Acting, addTo, type Absence } from '../minds.ts';
import { pickBy, runningSums } from '../place.ts';
import type { Roster } from '../roster.ts';
import type { Attraction } from './attractions.ts';
import type { Errand } from './errands.ts';

/** Errands that someone considers, before they rest a while. */
const MOST_CHOICES = 10;
const REST_TICKS = 200;

/** The cosine between a bearing and the way to an errand's nearest end. */
function aheadOf({ ends }: Errand, { x, y }: Pick<Spot, 'x' | 'y'>, bearing: Point): number {
  let least = Infinity;
  let ahead = 0;
  for (const end of ends) {
    const gap = length(end[0] - x, end[1] - y);
    if (gap >= least) continue;
    least = gap;
    ahead = ((end[0] - x) * bearing[0] + (end[1] - y) * bearing[1]) / (gap || 1);
  }
  return ahead;
}

/** The first nearly always serves, so the others are not sorted until they are asked for. */
function* mostAheadFirst(errands: Errand[], spot: Pick<Spot, 'x' | 'y'>, bearing: Point): Generator<Errand> {
  const ahead = errands.map((errand) => aheadOf(errand, spot, bearing));
  for (let left = errands.length; left > 0; left--) {
    const best = ahead.indexOf(Math.max(...ahead));
    ahead[best] = -Infinity;
    yield errands[best];
  }
}

export class Day {
  private readonly upTo: number[];
  /** Those who stand, and until when. */
  private readonly resting = new Map<number, number>();

  constructor(
    readonly plan: DailyLife,
    private readonly errands: readonly Errand[],
    private readonly roster: Roster,
    private readonly absences: Absences,
  ) {
    this.upTo = runningSums(errands.map(({ weight }) => weight));
  }

  /** Sends someone on an errand elsewhere than where they are. Without one, they rest, ready to take `wayOut`. */
  next(person: number, triangle: number, wayOut: number): boolean {
    const { roster } = this;
    const { terrain, behaviour } = roster.floor.world;
    this.resting.delete(person);
    for (const { journey } of this.choicesOf(person)) {
      const itinerary = journey[roster.members[person].body];
      const targetAt = terrain.openings.targetAt[behaviour.itineraries.all[itinerary].last];
      if (targetAt[terrain.mesh.patch[triangle]] !== NO_TARGET || !roster.leadsOn(itinerary, triangle))
        continue;
      roster.send(person, itinerary);
      return true;
    }
    if (!roster.leadsOn(wayOut, triangle)) return false;
    roster.send(person, wayOut);
    this.rest(person, REST_TICKS);
    return true;
  }

  /** Those who are done resting, and need a new errand. */
  *restless(): Generator<number> {
    const { roster } = this;
    for (const [person, until] of this.resting) {
      if (roster.minds.acting[person] !== Acting.dailyLife || !roster.isFree(person))
        this.resting.delete(person);
      else if (until <= roster.tick) yield person;
    }
  }

  visit(person: number, { layer, place }: Attraction): void {
    const { roster } = this;
    roster.cues.held[person] |= Hold.visit;
    roster.walkTo(person, roster.spotAt(person, place), () => {
      addTo(roster.minds.visits, layer.id);
      this.rest(person, roster.drawTicks(person, layer.dwell ?? LAYER_DEFAULTS.dwell));
    });
  }

  goIn(person: number, door: Door): void {
    if (!approach(this.roster, person, door)) return;
    this.absences.begin(person, {
      where: 'indoors',
      place: door.building.id,
      dueTick: this.roster.tick + this.roster.drawTicks(person, this.plan.indoorSeconds),
      points: door.place.spots.map(({ x, y }) => [x, y]),
      door,
    });
  }

  /** They come back the way that they went. */
  goAway(person: number, by: Pick<Absence, 'place' | 'exit'>): void {
    const { x, y } = this.roster.spotOf(person);
    const dueTick = this.roster.tick + this.roster.drawTicks(person, this.plan.awaySeconds);
    this.absences.begin(person, { where: 'away', ...by, dueTick, points: [[x, y]] });
  }

  /** At random; but after the ground has changed, the ones that lie ahead come first. */
  private choicesOf(person: number): Iterable<Errand> {
    const { roster, errands } = this;
    const choices: Errand[] = [];
    while (errands.length > 0 && choices.length < MOST_CHOICES)
      choices.push(errands[pickBy(this.upTo, roster.random(person))]);
    const bearing = roster.minds.bearings.get(person);
    roster.minds.bearings.delete(person);
    if (!bearing) return choices;
    const [x, y] = roster.minds.absent.get(person)?.points[0] ?? [0, 0];
    const spot = roster.isOnGround(person) ? roster.spotOf(person) : { x, y };
    return mostAheadFirst(choices, spot, bearing);
  }

  private rest(person: number, ticks: number): void {
    this.roster.cues.held[person] |= Hold.visit;
    this.resting.set(person, this.roster.tick + ticks);
  }
}
