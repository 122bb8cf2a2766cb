import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { nextEdge, NOWHERE, type Mesh } from './mesh.ts';
import { strollerOn } from './stroll.ts';
import type { TriangleIndex } from './triangle-index.ts';

/** A point together with the triangle that holds it. */
export interface Spot {
  x: number;
  y: number;
  triangle: number;
}

export interface Locator {
  /** The triangle that holds a point, or `NOWHERE`. */
  triangleAt(x: number, y: number): number;
  /** The point of the mesh that is nearest to the given one, if any is within `reach`. */
  nearest(point: Point, reach: number): Spot | null;
}

/** Questions per triangle from which it pays to prepare for many more. */
const BUSY = 0.02;

export function createLocator(mesh: Mesh, { search }: TriangleIndex): Locator {
  const { x, y, corners, across } = mesh;

  function holds(triangle: number, px: number, py: number): boolean {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const a = corners[edge];
      const b = corners[nextEdge(edge)];
      if ((x[b] - x[a]) * (py - y[a]) - (y[b] - y[a]) * (px - x[a]) < -1e-11) return false;
    }
    return true;
  }

  let asked = 0;
  let stroll: ReturnType<typeof strollerOn> | undefined;
  function triangleAt(px: number, py: number): number {
    if (++asked > BUSY * mesh.patch.length) stroll ??= strollerOn(mesh);
    const reached = stroll ? stroll(px, py) : NOWHERE;
    return reached === NOWHERE
      ? (search(px, py, px, py).find((triangle) => holds(triangle, px, py)) ?? NOWHERE)
      : reached;
  }

  function nearest(point: Point, reach: number): Spot | null {
    const [px, py] = point;
    const holder = triangleAt(px, py);
    if (holder !== NOWHERE) return { x: px, y: py, triangle: holder };
    let best: Spot | null = null;
    let least = reach;
    for (const triangle of search(px - reach, py - reach, px + reach, py + reach)) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (across[edge] !== NOWHERE) continue;
        const a = corners[edge];
        const b = corners[nextEdge(edge)];
        const onWall = nearestOnSegment(point, [x[a], y[a]], [x[b], y[b]]);
        if (distance(point, onWall) >= least) continue;
        least = distance(point, onWall);
        best = { x: onWall[0], y: onWall[1], triangle };
      }
    }
    return best;
  }

  return { triangleAt, nearest };
}
