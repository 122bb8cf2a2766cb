import { indexBoxes } from '../../../geometry/box-index.ts';
import { boundsOf, distance, polygonArea } from '../../../geometry/measure.ts';
import { solid, type Bounds, type Point } from '../../../geometry/shapes.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Cover } from '../cells/cover.ts';

/** Ground that lies both in a triangle of the mesh and in a rectangle. */
export interface Overlap {
  rectangle: number;
  /** Square metres. */
  area: number;
  /** A long line across it, which serves as the gate between the two. */
  ends: Bounds;
}

/** Square metres. Less is rounding. */
const LEAST_AREA = 1e-5;

/** The share of the way to the middle by which a gate's ends are drawn in, so that it lies on no side. */
const DRAWN_IN = 0.1;

export const cornersOf = ({ x, y, corners }: Mesh, triangle: number): Point[] =>
  [0, 1, 2].map((k) => [x[corners[3 * triangle + k]], y[corners[3 * triangle + k]]]);

export const middleOf = (points: readonly Point[]): Point => [
  points.reduce((sum, [x]) => sum + x, 0) / points.length,
  points.reduce((sum, [, y]) => sum + y, 0) / points.length,
];

/** Per triangle, the largest first. */
export function overlapsOf(
  mesh: Mesh,
  { boxes, cell }: Cover,
  open: (triangle: number) => boolean,
): Overlap[][] {
  const inMetres = boxes.map(([w, s, e, n]): Bounds => [w * cell, s * cell, e * cell, n * cell]);
  const search = indexBoxes(boxes.length, (rectangle) => inMetres[rectangle]);
  return Array.from(mesh.patch, (_, triangle) => {
    if (!open(triangle)) return [];
    const corners = cornersOf(mesh, triangle);
    const overlaps: Overlap[] = [];
    for (const rectangle of search(...boundsOf(corners))) {
      const shared = inMetres[rectangle].reduce(cut, corners);
      const area = shared.length < 3 ? 0 : polygonArea(solid(shared));
      if (area > LEAST_AREA) overlaps.push({ rectangle, area, ends: lineAcross(shared) });
    }
    return overlaps.sort((a, b) => b.area - a.area || a.rectangle - b.rectangle);
  });
}

/** What of a convex ring lies inside one `side` of a box. */
function cut(ring: Point[], bound: number, side: number): Point[] {
  const depth = (point: Point): number => (point[side % 2] - bound) * (side < 2 ? 1 : -1);
  const kept: Point[] = [];
  ring.forEach((a, i) => {
    const b = ring[(i + 1) % ring.length];
    if (depth(a) >= 0) kept.push(a);
    if (depth(a) * depth(b) >= 0) return;
    const share = depth(a) / (depth(a) - depth(b));
    kept.push([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]);
  });
  return kept;
}

function lineAcross(ring: Point[]): Bounds {
  let [from, to] = ring;
  for (const a of ring) for (const b of ring) if (distance(a, b) > distance(from, to)) [from, to] = [a, b];
  const [x, y] = middleOf(ring);
  const drawnIn = (end: Point): Point => [end[0] + DRAWN_IN * (x - end[0]), end[1] + DRAWN_IN * (y - end[1])];
  return [...drawnIn(from), ...drawnIn(to)];
}
