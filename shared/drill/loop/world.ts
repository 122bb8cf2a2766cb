import { createCells, type Cells } from '../../crowd/cells.ts';
import { createCrowd, type Crowd, type Tallies } from '../../crowd/crowd.ts';
import { createCues } from '../../crowd/cues.ts';
import { createItineraries, type Itinerary } from '../../crowd/itineraries.ts';
import { createNeighbours, type Neighbours } from '../../crowd/neighbours.ts';
import { ALONE, createCohesion } from '../../crowd/parties.ts';
import { createTurnstiles, type Turnstiles } from '../../crowd/turnstiles.ts';
import type { Behaviour } from '../../crowd/usher.ts';
import type { Point } from '../../geometry/shapes.ts';
import { sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import { houseScreens, type HousedTerrain } from '../../navigation/housing.ts';
import type { Values } from '../../navigation/parameters.ts';
import type { Screens } from '../../navigation/sight.ts';
import type { Site } from '../../project/site.ts';
import { SiteFrame } from '../ground/frame.ts';
import type { Member } from '../population/members.ts';

/** All that a thread needs for its share of a drill. Plain data; whatever changes is in shared memory. */
export interface World {
  origin: Point;
  terrain: HousedTerrain;
  screens: Screens;
  crowd: Crowd;
  cells: Cells;
  neighbours: Neighbours;
  tallies: Tallies;
  turnstiles: Turnstiles;
  behaviour: Behaviour;
  walking: { name: string; values: Values; state: unknown };
  routing: { name: string; state: unknown };
}

interface Cast extends Pick<World, 'walking' | 'routing'> {
  members: Member[];
  itineraries: Itinerary[];
  /** Only in a drill that has behaviour beyond leaving. */
  firstPlace?: number;
  carried?: { fate: Uint8Array; reached: Int32Array; exits: Int32Array; atOwnGoals: Int32Array };
}

/** Room for crossings in one tick, beyond one for each person. */
const SPARE_CROSSINGS = 10_000;

export function createWorld(site: Site, terrain: HousedTerrain, screens: Screens, cast: Cast): World {
  const people = cast.members.length;
  const itineraries = createItineraries(cast.itineraries, people);
  for (const { id, itinerary } of cast.members) itineraries.of[id] = itinerary;
  const tallies = {
    exits: sharedInt32(site.exits.length),
    atOwnGoals: sharedInt32(1),
    fate: sharedUint8(people),
    crossings: sharedInt32(1 + 3 * (people + SPARE_CROSSINGS)),
  };
  if (cast.carried) {
    tallies.exits.set(cast.carried.exits);
    tallies.atOwnGoals.set(cast.carried.atOwnGoals);
    tallies.fate.set(cast.carried.fate);
    itineraries.reached.set(cast.carried.reached);
  }
  const { memory } = terrain;
  const crowd = createCrowd(memory, people);
  return {
    origin: new SiteFrame(site).origin,
    terrain,
    screens: houseScreens(memory, screens),
    crowd,
    cells: createCells(memory, crowd),
    neighbours: createNeighbours(memory, people),
    tallies,
    turnstiles: createTurnstiles(terrain.forbidden.length),
    behaviour: {
      firstAssemblyArea: site.exits.length,
      firstWaypoint: site.exits.length + site.assemblyAreas.length,
      firstPlace: cast.firstPlace ?? Infinity,
      itineraries,
      cues: createCues(memory, cast.firstPlace === undefined ? 0 : people),
      cohesion: createCohesion(memory, cast.members.some(({ party }) => party !== ALONE) ? people : 0),
    },
    walking: cast.walking,
    routing: cast.routing,
  };
}
