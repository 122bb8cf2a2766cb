// Draws who is in a group: each one's profile, speed, delay and company.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { goalAfter } from '../../crowd/itineraries.ts';
import { ALONE } from '../../crowd/parties.ts';
import { sequence, shuffle, subkey } from '../../maths/random.ts';
import type { Profile } from '../../project/profiles.ts';
import type { OccupantsPlan } from '../../project/scenario.ts';
import { tickAt } from '../ground/schedule.ts';
import { apportion } from './apportion.ts';
import { draw } from './distribution.ts';
import type { Body, GoalBook } from './goals.ts';
import type { Group } from './groups.ts';

/** m/s. A wide normal distribution is cut here. */
const SLOWEST = 0.1;

const USUAL_WIDTH = 2 * WALL_CLEARANCE;

export interface Member {
  id: number;
  profile: Profile;
  /** The number of the body that their party's way must suit. */
  body: number;
  itinerary: number;
  goal: number;
  /** The id of their party's first member, or `ALONE`. */
  party: number;
  freeSpeed: number;
  girth: number;
  /** When they appear on the ground, if not at the start. */
  dueTick: number;
  startTick: number;
  /** Ticks from the alarm until they move, if they wait for it. */
  delayTicks: number;
}

/** The tick of what has no set time yet. */
export const NEVER = 2 ** 30;

/** The widths above the usual among the profiles that these plans use. */
export const wideBodies = (plans: OccupantsPlan[], profiles: Profile[]): number[] => [
  ...new Set(
    plans
      .flatMap((plan) => mixOf(plan, profiles).map(({ profile }) => profile.width))
      .filter((w) => w > USUAL_WIDTH),
  ),
];

function mixOf({ mix, speed }: OccupantsPlan, profiles: Profile[]): { profile: Profile; share: number }[] {
  if (!mix) return [{ profile: { id: 'default', speed, width: USUAL_WIDTH, takesStairs: true }, share: 1 }];
  return mix.flatMap(({ profile: id, share }) =>
    profiles.filter((profile) => profile.id === id && share > 0).map((profile) => ({ profile, share })),
  );
}

export function membersOf(group: Group, profiles: Profile[], book: GoalBook): Member[] {
  const { plan, count, key } = group;
  const crowd = group.building ? null : group.plan;
  const mix = mixOf(plan, profiles);
  const shares = apportion(
    mix.map(({ share }) => share),
    count,
  );
  const profileOf = mix.flatMap(({ profile }, i) => Array.from({ length: shares[i] }, () => profile));
  shuffle(profileOf, sequence(subkey(key, -2)));

  const bound = {
    ...plan,
    waypoints: group.waypoints,
    laps: crowd?.route?.laps ?? 1,
    own: crowd?.goals !== undefined,
  };
  const ways = new Map<number, Pick<Member, 'body' | 'itinerary'>>();
  const wayOf = (shape: Body): Pick<Member, 'body' | 'itinerary'> => {
    const kind = shape.takesStairs ? shape.width : -shape.width;
    let way = ways.get(kind);
    if (!way) {
      const body = book.bodyNumber(shape);
      ways.set(kind, (way = { body, itinerary: book.itineraryFor(bound, body) }));
    }
    return way;
  };

  const { min, max } = crowd?.groupSize ?? { min: 1, max: 1 };
  const randomSize = sequence(subkey(key, -3));
  const members: Member[] = [];
  while (members.length < count) {
    // A party sets off together, at the speed of its slowest and by a way that suits them all.
    const first = members.length;
    const party = profileOf.slice(first, first + min + Math.floor(randomSize() * (max - min + 1)));
    const speeds = party.map(({ speed }, i) => draw(speed, subkey(subkey(key, first + i), 0), SLOWEST));
    const delay = draw(plan.delay, subkey(subkey(key, first), 1), 0);
    const { from, to } = crowd?.arrival ?? { from: 0, to: 0 };
    const arrives = from + ((to - from) * first) / count;
    const { body, itinerary } = wayOf({
      width: Math.max(...party.map(({ width }) => width)),
      takesStairs: party.every(({ takesStairs }) => takesStairs),
    });
    for (const profile of party) {
      members.push({
        id: group.firstPerson + members.length,
        profile,
        body,
        itinerary,
        goal: goalAfter(book.itineraries[itinerary], 0),
        party: party.length > 1 ? group.firstPerson + first : ALONE,
        freeSpeed: Math.min(...speeds),
        girth: (profile.width - USUAL_WIDTH) / 2,
        dueTick: tickAt(crowd ? arrives : delay),
        startTick: crowd ? (plan.waitsForAlarm ? NEVER : tickAt(arrives + delay)) : 0,
        delayTicks: tickAt(delay),
      });
    }
  }
  return members;
}
