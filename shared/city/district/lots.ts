// Divides a block into a ring of lots round a yard. Neighbours share their corners exactly, so no
// sliver can open between them.
import { closedLine } from '../../geometry/lines.ts';
import { distance, polygonArea } from '../../geometry/measure.ts';
import { grow } from '../../geometry/regions.ts';
import { sidesOf, solid, toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';
import type { Dice } from './dice.ts';
import { between, nearestStation, stretch, type Station } from './vectors.ts';

export interface Lot {
  /** Along the street, with the lot on its left. */
  front: Point[];
  /** Along the yard, running the same way. */
  back: Point[];
}

export interface DividedBlock {
  outline: Ring;
  /** Null, with no lots, if the block is too thin to hold one. */
  yard: Ring | null;
  lots: Lot[];
}

interface PartyWall {
  street: Station;
  yard: Station;
}

/** All in metres. */
const DEPTH = [9.5, 12] as const;
const LEAST_DEPTH = 6;
const CORNER_MARGIN = 1.5;

/** Shares of the usual lot's width. */
const FRONTAGE = [0.75, 1.25] as const;
const LEAST_FRONTAGE = 0.6;

export const outlineOf = ({ front, back }: Lot): Ring => [...front, ...back.toReversed()];

export function divideBlock(outline: Ring, lotWidth: number, dice: Dice): DividedBlock {
  for (let depth = dice.between(...DEPTH); depth >= LEAST_DEPTH; depth--) {
    // Shrinking too far and growing back leaves no part of the yard narrower than 3 m.
    const cores = grow([solid(outline)], -depth - 1.5);
    if (cores.length !== 1 || polygonArea(cores[0]) < 40) continue;
    const yard = grow(cores, 1.5)[0].outline;
    const walls = partyWalls(outline, yard, lotWidth, dice);
    if (walls.length < 4) continue;
    const lots = walls.map((wall, i) => {
      const next = walls[(i + 1) % walls.length];
      return { front: stretch(outline, wall.street, next.street), back: stretch(yard, wall.yard, next.yard) };
    });
    return { outline, yard, lots };
  }
  return { outline, yard: null, lots: [] };
}

/** Each runs from the yard to the nearest point of the street, and such lines never cross. */
function partyWalls(outline: Ring, yard: Ring, lotWidth: number, dice: Dice): PartyWall[] {
  const walls: PartyWall[] = [];
  const apart = (a: PartyWall, b: PartyWall): boolean =>
    distance(a.street.point, b.street.point) >= LEAST_FRONTAGE * lotWidth &&
    distance(a.yard.point, b.yard.point) >= 2;
  for (const [side, [a, b]] of sidesOf(yard).entries()) {
    const metres = distance(a, b);
    for (let along = CORNER_MARGIN; along <= metres - CORNER_MARGIN;) {
      const point = toMillimetres(between(a, b, along / metres));
      const street = nearestStation(closedLine(outline), point);
      const wall = {
        yard: { side, point },
        street: { side: street.side, point: toMillimetres(street.point) },
      };
      const fits =
        outline.every((corner) => distance(corner, street.point) >= 1) &&
        (walls.length === 0 || (apart(wall, walls[0]) && apart(wall, walls[walls.length - 1])));
      if (fits) walls.push(wall);
      along += fits ? dice.between(FRONTAGE[0] * lotWidth, FRONTAGE[1] * lotWidth) : 2.5;
    }
  }
  return walls;
}
