import type { Itinerary } from '../../crowd/itineraries.ts';
import type { Goal } from '../../navigation/terrain.ts';
import type { Profile } from '../../project/profiles.ts';
import type { OccupantsPlan } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import type { Zones } from '../ground/ground.ts';
import { destinationsOf } from '../ground/schedule.ts';

/** The goal of someone on foot who may leave anywhere. It follows `NO_GOAL`. */
export const ANY_DESTINATION = 1;

export type Body = Pick<Profile, 'width' | 'takesStairs'>;

/** Where a group is bound. */
interface Bound extends Pick<OccupantsPlan, 'exits' | 'exitChoice'> {
  /** The zones of its waypoints. */
  waypoints: number[];
  laps: number;
  /** After those, each walks to a goal of their own. */
  own?: boolean;
}

/** One way that anybody can be sent: its itinerary for each of the drill's bodies. */
export type Journey = number[];

/** Numbers the distinct goals, itineraries and bodies of a drill. */
export class GoalBook {
  readonly goals: Goal[];
  readonly itineraries: Itinerary[] = [];
  /** For each goal that stands for "the nearest of these": the goal of each of its targets alone. */
  readonly choices = new Map<number, Map<number, number>>();
  /** The targets of the site's exits and assembly areas. */
  readonly destinations: number[];
  private readonly bodies: Body[] = [];
  private readonly targets: Map<string, number>;
  private readonly numbers = new Map<string, number>();

  /** `regions` are the zones of the callback regions that a plan's `exits` may name. */
  constructor(
    site: Site,
    private readonly zones: Zones,
    regions: ReadonlyMap<string, number> = new Map(),
  ) {
    this.targets = new Map([
      ...destinationsOf(site).map(({ id }, target) => [id, target] as const),
      ...regions,
    ]);
    this.destinations = destinationsOf(site).map((_, target) => target);
    const anywhere = { targets: this.destinations, unfit: [], heedsQueues: true };
    this.goals = [{ ...anywhere, targets: [] }, anywhere];
    this.numbers.set(JSON.stringify(anywhere), ANY_DESTINATION);
  }

  bodyNumber({ width, takesStairs }: Body): number {
    return this.enter(this.bodies, { width, takesStairs });
  }

  itineraryFor({ exits, exitChoice, waypoints, laps, own }: Bound, body: number, going?: number): number {
    const unfit = this.unfitFor(this.bodies[body]);
    const goalOf = (targets: number[], heedsQueues = true): number =>
      this.enter(this.goals, { targets, unfit, heedsQueues, going });

    const targets = exits
      ? [...this.targets].flatMap(([id, target]) => (exits.includes(id) ? [target] : []))
      : this.destinations;
    const nearest = !own && exitChoice === 'nearest' && targets.length > 1;
    const last = own
      ? this.enter(this.goals, { targets: [], unfit, heedsQueues: false, going, own })
      : goalOf(targets, !nearest);
    if (nearest) this.choices.set(last, new Map(targets.map((target) => [target, goalOf([target])])));
    return this.enter(this.itineraries, { waypoints: waypoints.map((zone) => goalOf([zone])), laps, last });
  }

  /** Call it once every body is known. */
  journeyTo({ targets, heedsQueues, going, visits, braves }: Omit<Goal, 'unfit'>): Journey {
    return this.bodies.map((body) => {
      const goal = { targets, unfit: this.unfitFor(body), heedsQueues, going, visits, braves };
      return this.enter(this.itineraries, { waypoints: [], laps: 1, last: this.enter(this.goals, goal) });
    });
  }

  private unfitFor({ width, takesStairs }: Body): number[] {
    return [this.zones.tight.get(width) ?? [], takesStairs ? [] : this.zones.stairs].flat();
  }

  private enter<T>(list: T[], item: T): number {
    const key = JSON.stringify(item);
    const number = this.numbers.get(key) ?? list.push(item) - 1;
    this.numbers.set(key, number);
    return number;
  }
}
