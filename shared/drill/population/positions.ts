import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { LEAST_SPACING } from '../../crowd/mover.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import type { Tracer } from '../../navigation/tracer.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import type { Ground } from '../ground/ground.ts';
import { movedApart, offGround, overfull } from '../problems.ts';
import type { Group } from './groups.ts';
import { spotsAround } from './nearby.ts';
import type { Occupancy } from './spacing.ts';

/** Far enough to bring someone out of the corner between two walls. */
const WALL_REACH = 1.5 * WALL_CLEARANCE;

/** Metres within which a free spot is sought for someone whose position is taken. */
const SPREAD_REACH = 50;

/** Puts people at given positions, or as near as they fit. A group that was scaled up reuses them in turn. */
export function placeAtPositions(
  group: Group,
  positions: Point[],
  ground: Ground,
  occupancy: Occupancy,
  tracer: Tracer,
): Outcome<Spot[]> {
  const wanted: Spot[] = [];
  const moved = new Set<number>();
  for (const [i, position] of positions.slice(0, group.count).entries()) {
    const point = ground.frame.local(position);
    const spot = ground.locator.nearest(point, WALL_REACH);
    if (!spot) return fail([offGround(group.id, i, position)]);
    if (distance(point, [spot.x, spot.y]) > 0.002) moved.add(i);
    wanted.push(spot);
  }

  // Everybody whose own position is free gets it before anybody is moved.
  const own = wanted.map((spot) => {
    if (!occupancy.isFree(spot.x, spot.y, LEAST_SPACING)) return null;
    occupancy.add(spot.x, spot.y);
    return spot;
  });

  const searches = new Map<string, Iterator<Spot>>();
  const freeSpotNear = (spot: Spot): Spot | null => {
    const key = `${spot.x} ${spot.y}`;
    const search = searches.get(key) ?? spotsAround(spot, tracer, SPREAD_REACH);
    searches.set(key, search);
    for (let next = search.next(); !next.done; next = search.next()) {
      if (!occupancy.isFree(next.value.x, next.value.y)) continue;
      occupancy.add(next.value.x, next.value.y);
      return next.value;
    }
    return null;
  };

  const spots: Spot[] = [];
  for (let member = 0; member < group.count; member++) {
    const position = member % wanted.length;
    const spot = own[member] ?? freeSpotNear(wanted[position]);
    if (!spot) return fail([overfull(group.id, group.count, member, positions[position])]);
    if (spot !== own[member]) moved.add(member);
    spots.push(spot);
  }
  const [first] = moved;
  return succeed(
    spots,
    moved.size > 0 ? [movedApart(group.id, moved.size, positions[first % wanted.length])] : [],
  );
}
