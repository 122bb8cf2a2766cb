import { distance, nearestOnSegment, signedArea } from '../geometry/measure.ts';
import { sidesOf, withoutRepeats, type Point, type Polygon, type Ring } from '../geometry/shapes.ts';
import type { Building } from '../project/site.ts';
import { footprintOf, groundFloorOf } from './footprint.ts';

export interface Doorway {
  /** The middle of the door, on the wall. */
  at: Point;
  /** The unit vector that points out of the building. */
  out: Point;
  width: number;
}

/** From its start to its end, with the building on its left. */
type Face = [Point, Point];

/** Metres, for a building that has no entrances. */
const DEFAULT_WIDTH = 1.8;

/** Where on a wall a door is tried, as shares of its length. */
const PLACES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9];

/** Metres within which a given entrance must lie of a wall. */
const REACH = 2;

/** The cosine of the angle within which walls belong to one facade. */
const SAME_FACADE = 0.7;

/**
 * Where a building without entrances could have its door, best first: on its longest outer wall, then on
 * shorter ones, then on its courtyards' walls.
 */
export function defaultDoorways(building: Building): Doorway[] {
  const { outer, inner } = facesOf(footprintOf(building));
  const longestFirst = (faces: Face[]): Face[] => faces.toSorted((p, q) => distance(...q) - distance(...p));
  return [...longestFirst(outer), ...longestFirst(inner)].flatMap(([a, b]) =>
    PLACES.map((share): Doorway => ({
      at: [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])],
      out: outOf([a, b]),
      width: DEFAULT_WIDTH,
    })),
  );
}

/** The walls that an entrance could be meant for, nearest first. It is never wider than their facade. */
export function givenDoorways(building: Building, { at, width }: Omit<Doorway, 'out'>): Doorway[] {
  const groundFloor = groundFloorOf(building);
  // An underground hall or a canopy has no walls to put it on.
  if (groundFloor.length === 0) return [{ at, out: [0, 1], width }];
  const { outer, inner } = facesOf(groundFloor);
  const faces = [...outer, ...inner].map((face) => {
    const nearest = nearestOnSegment(at, ...face);
    return { at: nearest, gap: distance(at, nearest), out: outOf(face), length: distance(...face) };
  });
  return faces
    .filter(({ gap }) => gap <= REACH)
    .toSorted((p, q) => p.gap - q.gap)
    .filter(({ gap }, _, [nearest]) => gap <= nearest.gap + 0.25)
    .map((face) => {
      const facade = faces.filter(({ out }) => out[0] * face.out[0] + out[1] * face.out[1] > SAME_FACADE);
      const room = facade.reduce((sum, { length }) => sum + length, 0);
      return { at: face.at, out: face.out, width: width > room + 0.01 ? room : width };
    });
}

const outOf = ([a, b]: Face): Point => [(b[1] - a[1]) / distance(a, b), (a[0] - b[0]) / distance(a, b)];

const facesOf = (pieces: Polygon[]): { outer: Face[]; inner: Face[] } => ({
  outer: pieces.flatMap(({ outline }) => turned(outline, true)),
  inner: pieces.flatMap(({ holes }) => holes.flatMap((hole) => turned(hole, false))),
});

function turned(ring: Ring, anticlockwise: boolean): Face[] {
  const points = withoutRepeats(ring);
  return sidesOf(signedArea(points) > 0 === anticlockwise ? points : points.toReversed());
}
