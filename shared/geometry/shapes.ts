import { toThousandths } from '../maths/numbers.ts';

/** Metres east and north. */
export type Point = [x: number, y: number];

/** A closed outline. It may run either way and may repeat its first point. */
export type Ring = Point[];

export interface Polygon {
  outline: Ring;
  holes: Ring[];
}

export type Bounds = [minX: number, minY: number, maxX: number, maxY: number];

export const solid = (outline: Ring): Polygon => ({ outline, holes: [] });

export const ringsOf = ({ outline, holes }: Polygon): Ring[] => [outline, ...holes];

export const rectangle = (minX: number, minY: number, maxX: number, maxY: number): Ring => [
  [minX, minY],
  [maxX, minY],
  [maxX, maxY],
  [minX, maxY],
];

/** Drops repeated points, the closing one included. */
export function withoutRepeats(ring: Ring): Ring {
  return ring.filter(([x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return x !== nextX || y !== nextY;
  });
}

/** The sides of a ring, the closing one included. */
export const sidesOf = (ring: Ring): [Point, Point][] =>
  ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);

export const toMillimetres = ([x, y]: Point): Point => [toThousandths(x), toThousandths(y)];
