// A camera among the people: where it can stand, and how it moves.
import { solidsOf, standingRoom, walkableGround } from '../../../shared/city/walkable.ts';
import { indexBoxes } from '../../../shared/geometry/box-index.ts';
import { boundsOf, polygonContains, ringContains, totalArea } from '../../../shared/geometry/measure.ts';
import { distanceToRing } from '../../../shared/geometry/ring-distance.ts';
import { ringsOf, type Point } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { Viewpoint } from '../../../shared/project/views.ts';

export interface Stance {
  /** In stored coordinates. */
  at: Point;
  height: number;
  /** Radians anticlockwise from east, and above the level. */
  heading: number;
  pitch: number;
  fov: number;
}

/** Whether nothing solid is within `room` metres of a point. */
type Clearance = (at: Point, room: number) => boolean;

export const EYE = { height: 1.7, fov: 55 };

/** Metres that the eye keeps from a wall, and the height above which it passes over everything. */
const ELBOW_ROOM = 0.3;
const FLYING = 3;

export function clearanceOn(site: Site): Clearance {
  const solids = solidsOf(site);
  const near = indexBoxes(solids.length, (i) => boundsOf(solids[i].outline));
  return ([x, y], room) =>
    near(x - room, y - room, x + room, y + room).every(
      (i) =>
        !polygonContains(solids[i], x, y) &&
        ringsOf(solids[i]).every((ring) => distanceToRing(ring, [x, y]) >= room),
    );
}

export const ahead = ([x, y]: Point, heading: number, metres: number): Point => [
  x + metres * Math.cos(heading),
  y + metres * Math.sin(heading),
];

/** How far one can go straight on, up to `most` metres. */
export function freeRun(isClear: Clearance, from: Point, heading: number, most: number): number {
  let metres = 0;
  while (metres < most && isClear(ahead(from, heading, metres + ELBOW_ROOM), ELBOW_ROOM / 2))
    metres += ELBOW_ROOM;
  return Math.min(metres, most);
}

const spiralRound = (point: Point): Point[] =>
  Array.from({ length: 4000 }, (_, i) => ahead(point, 2.4 * i, 1.2 * Math.sqrt(i)));

/** A place near a point on the site's largest stretch of ground, and so not in a closed yard, where nobody comes. */
export function inTheStreet(site: Site, isClear: Clearance, point: Point): Point {
  const pieces = standingRoom(walkableGround(site));
  const areas = pieces.map((piece) => totalArea([piece]));
  const streets = pieces.at(areas.indexOf(Math.max(...areas)));
  return (
    spiralRound(point).find((spot) => streets && isClear(spot, 2) && polygonContains(streets, ...spot)) ??
    point
  );
}

/** Stands on open ground near a point, and looks down the longest street that lies roughly that way. */
export function standNear(site: Site, isClear: Clearance, point: Point, heading: number): Stance {
  const spiral = spiralRound(point);
  const withRoom = (room: number): Point | undefined =>
    spiral.find((spot) => ringContains(site.boundary, ...spot) && isClear(spot, room));
  const at = withRoom(2) ?? withRoom(ELBOW_ROOM) ?? point;
  const turns = Array.from({ length: 24 }, (_, i) => (i * Math.PI) / 12);
  const merits = turns.map((turn) => freeRun(isClear, at, heading + turn, 60) * (2 + Math.cos(turn)));
  return { at, ...EYE, heading: heading + turns[merits.indexOf(Math.max(...merits))], pitch: 0.05 };
}

/** Goes `metres` in a direction, in steps too short to pass a fence, and slides along what is in the way. */
export function walked(stance: Stance, isClear: Clearance, heading: number, metres: number): Stance {
  let { at } = stance;
  // Whoever an edit has built over must be able to get out.
  if (stance.height > FLYING || !isClear(at, ELBOW_ROOM))
    return { ...stance, at: ahead(at, heading, metres) };
  const steps = Math.ceil(Math.abs(metres) / ELBOW_ROOM);
  for (let i = 0; i < steps; i++) {
    const from = at;
    const tries = [0, 0.6, -0.6, 1.2, -1.2].map((turn) =>
      ahead(from, heading + turn, (Math.cos(turn) * metres) / steps),
    );
    at = tries.find((spot) => isClear(spot, ELBOW_ROOM)) ?? at;
  }
  return { ...stance, at };
}

/** Metres to the point that a stance looks at. */
const GAZE = 10;

export const viewpointOf = ({ at, height, heading, pitch, fov }: Stance): Viewpoint => ({
  eye: [...at, height],
  look: [...ahead(at, heading, GAZE * Math.cos(pitch)), height + GAZE * Math.sin(pitch)],
  fov,
});

export function stanceAt({ eye, look, fov }: Viewpoint): Stance {
  const [east, north, up] = look.map((value, axis) => value - eye[axis]);
  const level = Math.hypot(east, north);
  const heading = level > 0 ? Math.atan2(north, east) : Math.PI / 2;
  return { at: [eye[0], eye[1]], height: eye[2], heading, pitch: Math.atan2(up, level), fov };
}
