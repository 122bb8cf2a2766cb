// Gives each member of a crowd one of its spots: parties side by side, wide bodies where they fit.
import { length } from '../../geometry/measure.ts';
import { ALONE } from '../../crowd/parties.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import type { Tracer } from '../../navigation/tracer.ts';
import type { Member } from './members.ts';
import { spotsAround } from './nearby.ts';
import type { Occupancy } from './spacing.ts';

/** Metres from a party's first member within which the others start. */
const TOGETHER = 1.5;

/** Metres within which a spot that suits a body is sought. */
const SEARCH_REACH = 3;

/** The width of the strips along which spots are ordered. */
const STRIP = 1.2;

export interface Seating {
  occupancy: Occupancy;
  tracer: Tracer;
  /** Whether this member may start there. */
  suits: (member: Member, spot: Spot) => boolean;
}

/** Back and forth in strips, so that spots that follow each other lie close together. */
export function inStrips(spots: Spot[]): Spot[] {
  const strip = ({ y }: Spot): number => Math.floor(y / STRIP);
  return spots.toSorted((a, b) => strip(a) - strip(b) || (strip(a) & 1 ? b.x - a.x : a.x - b.x));
}

/** Moves each party's members next to its first, where there is room. */
export function gatherParties(members: Member[], spots: Spot[], seating: Seating): void {
  members.forEach((member, i) => {
    if (member.party === ALONE) return;
    const leader = spots[member.party - members[0].id];
    if (length(spots[i].x - leader.x, spots[i].y - leader.y) <= TOGETHER) return;
    spots[i] = takeSpotNear(leader, TOGETHER, member, seating) ?? spots[i];
  });
}

/** Moves or swaps whoever's spot does not suit them. Returns the first for whom there is none. */
export function seatBodies(
  members: Member[],
  spots: Spot[],
  seating: Seating,
  maySwap: boolean,
): number | null {
  const { suits } = seating;
  for (const [i, member] of members.entries()) {
    if (suits(member, spots[i])) continue;
    const near = takeSpotNear(spots[i], SEARCH_REACH, member, seating);
    if (near) {
      spots[i] = near;
      continue;
    }
    const other = maySwap
      ? members.findIndex((them, j) => suits(member, spots[j]) && suits(them, spots[i]))
      : -1;
    if (other < 0) return i;
    [spots[i], spots[other]] = [spots[other], spots[i]];
  }
  return null;
}

function takeSpotNear(centre: Spot, reach: number, member: Member, seating: Seating): Spot | null {
  for (const spot of spotsAround(centre, seating.tracer, reach)) {
    if (!seating.occupancy.isFree(spot.x, spot.y) || !seating.suits(member, spot)) continue;
    seating.occupancy.add(spot.x, spot.y);
    return spot;
  }
  return null;
}
