// People by id, as behaviour handles them. The loop itself knows only rows.
import { FAR_AWAY, TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import { AIM_REACHED, type Cues } from '../../crowd/cues.ts';
import { goalAfter } from '../../crowd/itineraries.ts';
import { leave } from '../../crowd/usher.ts';
import { length } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { subkey, uniform } from '../../maths/random.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { NO_GOAL, NO_TARGET } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import type { Distribution } from '../../project/scenario.ts';
import { tickAt } from '../ground/schedule.ts';
import { draw } from '../population/distribution.ts';
import type { Member } from '../population/members.ts';
import { walkStraight } from '../population/nearby.ts';
import type { Floor } from './floor.ts';
import type { Minds } from './minds.ts';
import { pickBy, type Place } from './place.ts';

/** Spots of a place that someone looks at before they make do with the nearest. */
const MOST_LOOKS = 12;

/** Whoever needs this many times as long for a straight walk, and these seconds more, stops where they are. */
const PATIENCE = { factor: 2, seconds: 4 };

interface Walk {
  until: number;
  done: (() => void) | undefined;
}

export class Roster {
  readonly cues: Cues;
  /** Somebody has a goal that the routes may not cover yet. */
  redirected = false;
  private readonly rowOf: Int32Array;
  private readonly tracer: Tracer;
  private readonly walks = new Map<number, Walk>();

  constructor(
    readonly floor: Floor,
    readonly members: readonly Member[],
    readonly minds: Minds,
    private readonly key: number,
  ) {
    this.cues = floor.world.behaviour.cues;
    this.rowOf = new Int32Array(members.length);
    this.tracer = new Tracer(floor.world.terrain);
  }

  get tick(): number {
    return this.floor.tick;
  }

  /** Call it after the rows have changed. */
  findRows(): void {
    const { id, triangle } = this.floor.world.crowd;
    const { rows } = this.floor;
    const rowOf = this.rowOf.fill(NOWHERE);
    for (let row = 0; row < rows; row++) if (triangle[row] !== NOWHERE) rowOf[id[row]] = row;
  }

  /** Visits everybody on the ground, trapped or not. */
  forEach(visit: (person: number, x: number, y: number, row: number) => void): void {
    const { id, triangle } = this.floor.world.crowd;
    const { frame, rows } = this.floor;
    for (let row = 0; row < rows; row++)
      if (triangle[row] !== NOWHERE) visit(id[row], frame.x[row], frame.y[row], row);
  }

  isOnGround(person: number): boolean {
    return this.rowOf[person] >= 0;
  }

  /** On the ground, and not trapped. */
  isFree(person: number): boolean {
    return this.rowOf[person] >= 0 && this.floor.world.crowd.goal[this.rowOf[person]] !== NO_GOAL;
  }

  spotOf(person: number): Spot {
    const row = this.rowOf[person];
    const { frame, world } = this.floor;
    return { x: frame.x[row], y: frame.y[row], triangle: world.crowd.triangle[row] };
  }

  headingOf(person: number): Point {
    const { headingX, headingY } = this.floor.frame;
    return [headingX[this.rowOf[person]], headingY[this.rowOf[person]]];
  }

  /** Each person has draws of their own, so that one's fortunes do not change another's. */
  random(person: number): number {
    return uniform(subkey(this.key, person), this.minds.draws[person]++);
  }

  drawTicks(person: number, seconds: Distribution): number {
    return tickAt(draw(seconds, subkey(subkey(this.key, person), this.minds.draws[person]++), 0));
  }

  /** The goal that their itinerary gives them now. */
  goalOf(person: number): number {
    const { all, of, reached } = this.floor.world.behaviour.itineraries;
    return goalAfter(all[of[person]], reached[person]);
  }

  /** Whether an itinerary can be started from a triangle. */
  leadsOn(itinerary: number, triangle: number): boolean {
    const { all } = this.floor.world.behaviour.itineraries;
    return this.floor.prospects.canReach(goalAfter(all[itinerary], 0), triangle);
  }

  /** Gives someone a new itinerary, which ends whatever they were doing. */
  send(person: number, itinerary: number): void {
    const { crowd, behaviour } = this.floor.world;
    behaviour.itineraries.of[person] = itinerary;
    // A new leg, so that coming back over a line counts as a passage. None of these itineraries has waypoints.
    behaviour.itineraries.reached[person]++;
    if (this.isOnGround(person)) crowd.goal[this.rowOf[person]] = this.goalOf(person);
    this.interrupt(person);
    this.redirected = true;
  }

  startTickOf(person: number): number {
    return this.floor.world.crowd.startTick[this.rowOf[person]];
  }

  startAt(person: number, tick: number): void {
    this.floor.world.crowd.startTick[this.rowOf[person]] = tick;
  }

  /** The spot at an offset from someone, if they can walk straight there. */
  ahead(person: number, dx: number, dy: number): Spot | null {
    return walkStraight(this.spotOf(person), dx, dy, this.tracer);
  }

  sees(person: number, { x, y }: Spot): boolean {
    const own = this.spotOf(person);
    return this.ahead(person, x - own.x, y - own.y) !== null;
  }

  /** A spot of the place, within `reach` metres, that they can walk straight to. Where they stand, if none is. */
  spotAt(person: number, { spots, upTo }: Place, reach = Infinity): Spot {
    const own = this.spotOf(person);
    const gap = ({ x, y }: Spot): number => length(x - own.x, y - own.y);
    for (let look = 0; look < MOST_LOOKS; look++) {
      const spot = spots[pickBy(upTo, this.random(person))];
      if (gap(spot) <= reach && this.sees(person, spot)) return spot;
    }
    const nearest = spots.reduce((best, spot) => (gap(spot) < gap(best) ? spot : best));
    return this.sees(person, nearest) ? nearest : own;
  }

  /** `done` is called once they are there, or have given up. It is dropped if they are sent elsewhere. */
  walkTo(person: number, { x, y }: Pick<Spot, 'x' | 'y'>, done?: () => void): void {
    const own = this.spotOf(person);
    const seconds = length(x - own.x, y - own.y) / (this.members[person].freeSpeed * this.cues.pace[person]);
    this.cues.aimX[person] = x;
    this.cues.aimY[person] = y;
    this.walks.set(person, {
      until: this.tick + (PATIENCE.factor * seconds + PATIENCE.seconds) * TICKS_PER_SECOND,
      done,
    });
  }

  isWalkingStraight(person: number): boolean {
    return this.walks.has(person);
  }

  endWalk(person: number): void {
    this.walks.delete(person);
    this.cues.aimX[person] = NaN;
  }

  endWalksThatAreDone(): void {
    const { aimX, aimY } = this.cues;
    for (const [person, { until, done }] of this.walks) {
      if (!this.isOnGround(person)) {
        this.endWalk(person);
        continue;
      }
      const { x, y } = this.spotOf(person);
      if (this.tick < until && length(aimX[person] - x, aimY[person] - y) > 1.5 * AIM_REACHED) continue;
      this.endWalk(person);
      done?.();
    }
  }

  /** Through a door or into a vehicle: unlike at an exit, no figure walks on. */
  takeOff(person: number): void {
    const { world, frame } = this.floor;
    leave(world.crowd, frame, this.rowOf[person], this.tick);
    frame.x[this.rowOf[person]] = FAR_AWAY;
    this.rowOf[person] = NOWHERE;
    this.interrupt(person);
  }

  private interrupt(person: number): void {
    this.endWalk(person);
    this.cues.held[person] = 0;
    this.cues.arrived[person] = NO_TARGET;
  }
}
