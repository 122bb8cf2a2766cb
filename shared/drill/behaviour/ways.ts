// Every way that behaviour may send someone. Threads share the goals, so all must be known before the start.
import { Manner } from '../paint/goings.ts';
import type { GoalBook, Journey } from '../population/goals.ts';
import type { Group } from '../population/groups.ts';
import type { Member } from '../population/members.ts';
import type { Sights } from './places.ts';

export interface Ways {
  anyExit: Journey;
  /** By the id of an exit, assembly area or region, for those that lifts and scripts may send people to. */
  named: Map<string, Journey>;
  /** Empty without incidents. Per person: to their own exits, shunning the incidents. */
  ownFlight: Int32Array;
  anyFlight: Journey;
  refuge: Journey;
  /** Per incident. */
  scenes: Journey[];
  stands: Journey[];
}

interface Wanted {
  groups: readonly Group[];
  members: readonly Member[];
  named: ReadonlyMap<string, number>;
}

export function waysOf(book: GoalBook, { doors, hazards }: Sights, { groups, members, named }: Wanted): Ways {
  const to = (targets: number[], going?: number, braves?: boolean): Journey =>
    book.journeyTo({ targets, heedsQueues: true, going, braves });
  const alarmed = hazards.length > 0;
  const ownFlight = new Int32Array(alarmed ? members.length : 0);
  for (const { plan, firstPerson, count } of alarmed ? groups : []) {
    const byBody: number[] = [];
    for (const { id, body } of members.slice(firstPerson, firstPerson + count)) {
      ownFlight[id] = byBody[body] ??= book.itineraryFor(
        { ...plan, waypoints: [], laps: 1, own: false },
        body,
        Manner.fleeing,
      );
    }
  }
  const doorZones = doors.map(({ place }) => place.zone);
  return {
    anyExit: to(book.destinations),
    named: new Map([...named].map(([id, target]) => [id, to([target])])),
    ownFlight,
    anyFlight: alarmed ? to(book.destinations, Manner.fleeing) : [],
    refuge: alarmed ? to(doorZones, Manner.fleeing) : [],
    scenes: hazards.map(({ scene }) => to([scene.zone], Manner.hurrying, true)),
    stands: hazards.map(({ stands }) =>
      book.journeyTo({ targets: [stands.zone], heedsQueues: false, going: Manner.hurrying, visits: true }),
    ),
  };
}
