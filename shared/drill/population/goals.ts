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
export interface Bound extends Pick<OccupantsPlan, 'exits' | 'exitChoice'> {
  /** The zones of its waypoints. */
  waypoints: number[];
  laps: number;
}

/** Numbers the distinct goals and itineraries of a drill. */
export class GoalBook {
  readonly goals: Goal[];
  readonly itineraries: Itinerary[] = [];
  /** For each goal that stands for "the nearest of these": the goal of each of its targets alone. */
  readonly choices = new Map<number, Map<number, number>>();
  private readonly destinations: string[];
  private readonly numbers = new Map<string, number>();

  constructor(
    site: Site,
    private readonly zones: Zones,
  ) {
    this.destinations = destinationsOf(site).map(({ id }) => id);
    const anywhere = { targets: this.destinations.map((_, target) => target), unfit: [], heedsQueues: true };
    this.goals = [{ ...anywhere, targets: [] }, anywhere];
    this.numbers.set(JSON.stringify(anywhere), ANY_DESTINATION);
  }

  itineraryFor({ exits, exitChoice, waypoints, laps }: Bound, { width, takesStairs }: Body): number {
    const unfit = [this.zones.tight.get(width) ?? [], takesStairs ? [] : this.zones.stairs].flat();
    const goalOf = (targets: number[], heedsQueues = true): number =>
      this.enter(this.goals, { targets, unfit, heedsQueues });

    const targets = this.destinations.flatMap((id, target) => (!exits || exits.includes(id) ? [target] : []));
    const nearest = exitChoice === 'nearest' && targets.length > 1;
    const last = goalOf(targets, !nearest);
    if (nearest) this.choices.set(last, new Map(targets.map((target) => [target, goalOf([target])])));
    return this.enter(this.itineraries, { waypoints: waypoints.map((zone) => goalOf([zone])), laps, last });
  }

  private enter<T>(list: T[], item: T): number {
    const key = JSON.stringify(item);
    const number = this.numbers.get(key) ?? list.push(item) - 1;
    this.numbers.set(key, number);
    return number;
  }
}
