// Takes a running drill over to new ground, when its paint has changed.
import { Fate, type Newcomer } from '../../crowd/crowd.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Terrain } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import { Acting, type Minds } from '../behaviour/minds.ts';
import type { Ground } from '../ground/ground.ts';
import type { LineLog } from '../measuring/lines.ts';
import { newcomer } from '../population/arrivals.ts';
import type { Member } from '../population/members.ts';
import { spotsAround } from '../population/nearby.ts';
import { Occupancy } from '../population/spacing.ts';
import type { Simulation } from './simulation.ts';

/** What of a drill does not depend on its mesh. */
export interface Carried {
  tick: number;
  onGround: { id: number; at: Point; startTick: number }[];
  /** Per person: 1 unless they are yet to come out of their building or source. */
  appeared: Uint8Array;
  fate: Uint8Array;
  reached: Int32Array;
  exits: Int32Array;
  atOwnGoals: Int32Array;
  shelters: { counts: number[]; fullSince: Map<number, number> };
  lines: LineLog[];
  minds: Minds | null;
}

/** Metres within which someone whose ground is painted over finds other ground. */
const REACHES = [1, 8, 64, 512, 65_536];

/** Metres within which they then look for a free spot. */
const ELBOW_ROOM = 15;

export function carry({ world, frame, rows, tick, shelters, lines, director }: Simulation): Carried {
  const { id, triangle, startTick } = world.crowd;
  const minds = director?.roster.minds ?? null;
  // New paint may free those who were trapped.
  const fate = world.tallies.fate.map((own, person) =>
    own === Fate.trapped && !minds?.stranded.has(person) ? Fate.inside : own,
  );
  const appeared = fate.map((own, person) =>
    Number(own !== Fate.inside || minds?.absent.has(person) === true),
  );
  const onGround: Carried['onGround'] = [];
  for (let row = 0; row < rows; row++) {
    if (triangle[row] === NOWHERE) continue;
    onGround.push({ id: id[row], at: [frame.x[row], frame.y[row]], startTick: startTick[row] });
    appeared[id[row]] = 1;
    if (minds?.acting[id[row]] === Acting.dailyLife)
      minds.bearings.set(id[row], [frame.headingX[row], frame.headingY[row]]);
  }
  const { reached } = world.behaviour.itineraries;
  const { exits, atOwnGoals } = world.tallies;
  return { tick, onGround, appeared, fate, reached, exits, atOwnGoals, shelters, lines, minds };
}

/** Everybody where they stood, or else as near as there is room. Null if somebody finds none. */
export function resettle(
  { onGround }: Carried,
  members: readonly Member[],
  ground: Ground,
  terrain: Terrain,
): Newcomer[] | null {
  const { locator } = ground;
  const occupancy = new Occupancy(ground.frame.size);
  const tracer = new Tracer(terrain);
  const spots = onGround.map(({ at: [x, y] }): Spot | undefined => {
    const triangle = locator.triangleAt(x, y);
    if (triangle === NOWHERE) return undefined;
    occupancy.add(x, y);
    return { x, y, triangle };
  });
  const freeSpotNear = (at: Point): Spot | undefined => {
    let edge: Spot | null = null;
    for (const reach of REACHES) edge ??= locator.nearest(at, reach);
    if (!edge || occupancy.isFree(edge.x, edge.y)) return edge ?? undefined;
    for (const spot of spotsAround(edge, tracer, ELBOW_ROOM))
      if (occupancy.isFree(spot.x, spot.y)) return spot;
    return undefined;
  };
  const people: Newcomer[] = [];
  for (const [i, { id, at, startTick }] of onGround.entries()) {
    const spot = spots[i] ?? freeSpotNear(at);
    if (!spot) return null;
    if (!spots[i]) occupancy.add(spot.x, spot.y);
    people.push({ ...newcomer(members[id], spot), startTick });
  }
  return people;
}
