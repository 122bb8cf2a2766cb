// Which walls become gables: the ends of wings, where a hipped roof would have a triangle.
import { length } from '../../geometry/measure.ts';
import type { Corner, Line } from './skeleton/front.ts';
import { sweep } from './skeleton/sweep.ts';

/** The cosine of 15°. Sides that turn by less are one wall. */
const STRAIGHT = 0.966;

/** The cosine of 55°. A gable's corners are within 35° of square. */
const SQUARE = 0.574;

/** Metres. Narrower ends are buttresses and bays, which keep their hips. */
const NARROWEST = 2;

/** Metres: further than any front moves. */
const FAR = 1e4;

interface Wall {
  corners: Corner[];
  width: number;
  /** The unit direction. */
  x: number;
  y: number;
}

export function withGables(rings: Corner[][]): Corner[][] {
  const facets = sweep(rings, [FAR])?.[0].facets ?? [];
  const lines = new Map(facets.map(({ line }) => [line.source, line]));
  const gables = new Set<Corner>();
  const slopes = ({ corners }: Wall): boolean =>
    corners.every((corner) => corner.moves && !gables.has(corner));
  const ends = rings
    .map(wallsOf)
    .flatMap((walls) =>
      walls
        .map((wall, i) => [walls[(i || walls.length) - 1], wall, walls[(i + 1) % walls.length]])
        .filter(([a, wall, b]) => wall.width >= NARROWEST && turnsSquare(a, wall) && turnsSquare(wall, b)),
    );
  for (const trio of ends.toSorted(([, a], [, b]) => a.width - b.width)) {
    const near = new Set<Corner | null>(trio.flatMap(({ corners }) => corners));
    const staysNear = ({ speed, source }: Line): boolean => speed === 0 || near.has(source);
    const met = trio[1].corners.flatMap((corner) => [...(lines.get(corner)?.neighbours ?? [])]);
    const isEnd = met.every(staysNear) || trio[1].width <= Math.min(trio[0].width, trio[2].width);
    if (isEnd && trio.every(slopes)) for (const corner of trio[1].corners) gables.add(corner);
  }
  return rings.map((ring) =>
    ring.map((corner) => (gables.has(corner) ? { ...corner, moves: false } : corner)),
  );
}

const turnsSquare = (a: Wall, b: Wall): boolean =>
  a.x * b.y - a.y * b.x > 0 && Math.abs(a.x * b.x + a.y * b.y) < SQUARE;

function wallFrom(corners: Corner[], end: Corner): Wall {
  const [x, y] = [end.x - corners[0].x, end.y - corners[0].y];
  const width = length(x, y);
  return { corners, width, x: x / width, y: y / width };
}

function wallsOf(ring: Corner[]): Wall[] {
  const sides = ring.map((corner, i) => wallFrom([corner], ring[(i + 1) % ring.length]));
  const starts = sides.flatMap((side, i) => {
    const before = sides[(i || sides.length) - 1];
    return before.x * side.x + before.y * side.y < STRAIGHT ? [i] : [];
  });
  const twice = [...ring, ...ring];
  return starts.map((start, i) => {
    const end = starts[i + 1] ?? starts[0] + ring.length;
    return wallFrom(twice.slice(start, end), twice[end]);
  });
}
