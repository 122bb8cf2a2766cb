// The open ground as cells, and the clear widths between them.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { effectiveLine, forbiddenSign } from '../../drill/ground/gates.ts';
import { indexBoxes } from '../../geometry/box-index.ts';
import { boundsOf, distance, ringContains } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import { ringsOf, sidesOf, solid, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import { classify } from '../../navigation/mesh/classify.ts';
import { nextEdge, triangleOf } from '../../navigation/mesh/mesh.ts';
import { MM, type Segment } from '../../navigation/mesh/segments.ts';
import { clipSegment } from '../../geometry/clip-segment.ts';
import type { Gate } from '../../project/site.ts';
import { chordsOf, cornerAt, endsOf, ownersOf } from './chords.ts';

export interface Link {
  /** The cells on either side. */
  cells: [number, number];
  /** Whether it may be crossed out of each. */
  passable: [boolean, boolean];
  ends: [Point, Point];
  /** Its ends that stand in the open, where a further link can continue the same opening. */
  joints: number[];
  width: number;
  gate: Gate | undefined;
}

export interface Floor {
  cells: number;
  links: Link[];
  /** The numbers of the areas in which a cell lies. */
  areasAt(cell: number): number[];
  /** The cell that holds a point, or else the nearest one that `suits`; −1 if there is none. */
  cellAt(point: Point, suits: (cell: number) => boolean): number;
}

const GROUND = 0;

/** Metres of nothing round the ground. */
const MARGIN = 2;

const holdsBack = ({ direction, rate }: Gate): boolean => direction !== 'both' || rate !== undefined;

/** `ground` is as `geometry/regions.ts` returns it, and not empty. */
export function floorOf(ground: Polygon[], areas: Ring[], gates: Gate[]): Floor {
  const [minX, minY, maxX, maxY] = boundsOf(ground.flatMap(({ outline }) => outline));
  const [west, south] = [Math.floor(minX), Math.floor(minY)];
  const local = ([x, y]: Point): Point => [Math.round((x - west) * MM), Math.round((y - south) * MM)];
  const stored = ([x, y]: Point): Point => [west + x / MM, south + y / MM];
  const boxWith = (margin: number): Ring => [
    [minX - margin, minY - margin],
    [maxX + margin, minY - margin],
    [maxX + margin, maxY + margin],
    [minX - margin, maxY + margin],
  ];
  const box = boxWith(MARGIN / 2);
  const segmentsOf = (sides: [Point, Point][], owner: number): Segment[] =>
    sides.map(([a, b]) => ({ a: local(a), b: local(b), owner }));
  const outlines = [ground, ...areas.map((area) => intersect([solid(area)], [solid(box)]))];
  const lineOf = (gate: Gate): [Point, Point][] =>
    sidesOf(effectiveLine(gate))
      .slice(0, -1)
      .map(([a, b]) => clipSegment(a, b, boundsOf(box)))
      .filter((side) => side !== null);
  const plane = chordsOf(
    [
      ...outlines.flatMap((region, owner) => segmentsOf(region.flatMap(ringsOf).flatMap(sidesOf), owner)),
      ...gates.flatMap((gate, i) => segmentsOf(lineOf(gate), outlines.length + i)),
      ...boxWith(MARGIN).map(local).map(cornerAt),
    ],
    outlines.length,
  );
  const { classOf, insides } = classify(plane, outlines.length);
  const isGround = (cell: number): boolean => insides[classOf[cell]][0] === GROUND;
  const onWall = new Set<number>();
  for (const [edge, owners] of plane.owners)
    if (owners.includes(GROUND)) onWall.add(plane.corners[edge]).add(plane.corners[nextEdge(edge)]);

  const links: Link[] = [];
  plane.twins.forEach((twin, edge) => {
    if (twin < edge || !isGround(triangleOf(edge)) || !isGround(triangleOf(twin))) return;
    const [a, b] = endsOf(plane, edge);
    const width = distance(a, b) / MM;
    const joints = [plane.corners[edge], plane.corners[twin]].filter((corner) => !onWall.has(corner));
    if (joints.length === 0 && width <= 2 * WALL_CLEARANCE) return;
    const along = ownersOf(plane, edge).flatMap((owner) => gates[owner - outlines.length] ?? []);
    const gate = along.find(holdsBack) ?? along.at(0);
    // A triangle lies on the left of its own edges.
    const fromLeft = gate && plane.owners.get(edge)?.includes(outlines.length + gates.indexOf(gate)) ? 1 : -1;
    const forbidden = gate ? forbiddenSign(gate) : 0;
    links.push({
      cells: [triangleOf(edge), triangleOf(twin)],
      passable: [forbidden !== fromLeft, forbidden !== -fromLeft],
      ends: [stored(a), stored(b)],
      joints,
      width,
      gate,
    });
  });

  const ringOf = (cell: number): Ring => [0, 1, 2].map((k) => plane.points[plane.corners[3 * cell + k]]);
  const search = indexBoxes(classOf.length, (cell) => boundsOf(ringOf(cell)));
  function cellAt(point: Point, suits: (cell: number) => boolean): number {
    const [x, y] = local(point);
    const holder = search(x, y, x, y).find((cell) => isGround(cell) && ringContains(ringOf(cell), x, y));
    if (holder !== undefined) return holder;
    for (let reach = MM; reach < 4 * MM * (maxX - minX + maxY - minY); reach *= 2) {
      const [nearest] = search(x - reach, y - reach, x + reach, y + reach)
        .filter((cell) => isGround(cell) && suits(cell))
        .map((cell) => ({ cell, away: distanceToRing(ringOf(cell), [x, y]) }))
        .toSorted((one, other) => one.away - other.away || one.cell - other.cell);
      if (nearest?.away <= reach) return nearest.cell;
    }
    return -1;
  }
  const areasAt = (cell: number): number[] =>
    isGround(cell) ? insides[classOf[cell]].slice(1).map((owner) => owner - 1) : [];
  return { cells: classOf.length, links, areasAt, cellAt };
}
