import { lineLength } from '../../geometry/lines.ts';
import { distance } from '../../geometry/measure.ts';
import { toMillimetres, type Point } from '../../geometry/shapes.ts';
import type { Road } from '../../project/site.ts';
import { leftOf, nearestStation, step, towards } from './vectors.ts';

/** Metres along a road. A multiple of this falls between the places where furniture stands. */
const SPACING = 40;

/** Metres: a crossing's width, and how far it reaches onto each pavement. */
const WIDTH = 3;
const REACH = 0.4;

/** Metres from a road's end at which a crossing is tried, until one is clear of the junction. */
const FROM_END = [1.5, 3, 4.5, 6, 7.5, 9];

function lineAcross({ line, width }: Road, metres: number): Point[] {
  let [i, ahead] = [0, metres];
  for (; i + 2 < line.length && ahead > distance(line[i], line[i + 1]); i++)
    ahead -= distance(line[i], line[i + 1]);
  const along = towards(line[i], line[i + 1]);
  return [-1, 1].map((side) =>
    toMillimetres(step(step(line[i], along, ahead), leftOf(along), side * (width / 2 + REACH))),
  );
}

function linesAcross(road: Road, roads: readonly Road[]): Point[][] {
  const total = lineLength(road.line);
  if (total < SPACING) return [];
  const isOff = (other: Road, point: Point): boolean =>
    other === road || distance(nearestStation(other.line, point).point, point) > (other.width + WIDTH) / 2;
  const clearAt = (places: number[]): Point[][] =>
    places
      .map((metres) => lineAcross(road, metres))
      .filter((line) => line.every((end) => roads.every((other) => isOff(other, end))));
  const between = Array.from({ length: Math.floor(total / SPACING - 0.5) }, (_, i) => (i + 1) * SPACING);
  return [
    ...clearAt(FROM_END).slice(0, 1),
    ...clearAt(between),
    ...clearAt(FROM_END.map((metres) => total - metres)).slice(0, 1),
  ];
}

/** At both ends of each road, and at even steps between them. */
export const crossingsOver = (roads: readonly Road[]): Road[] =>
  roads
    .flatMap((road) =>
      linesAcross(road, roads).map((line) => ({ name: road.name && `${road.name} Crossing`, line })),
    )
    .map((crossing, i) => ({ id: `crossing-${i + 1}`, kind: 'crossing', width: WIDTH, ...crossing }));
