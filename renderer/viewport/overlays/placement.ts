import { triangulate } from '../../../shared/city/massing/triangulate.ts';
import { boundsOf, centreOf, distance, ringContains } from '../../../shared/geometry/measure.ts';
import { solid, type Point, type Ring } from '../../../shared/geometry/shapes.ts';
import type { Size } from '../camera/lens.ts';

/** A label's box in pixels, by the middle of its lower edge. */
interface Box {
  x: number;
  y: number;
  width: number;
}

const HEIGHT = 22;
const GAP = 6;

/** Square pixels of picture for each label that is shown. */
const ROOM_PER_LABEL = 30_000;

/** Keeps the labels that fit, earlier ones first, and nudges those at the sides into the part that is not `covered`. */
export function declutter<T extends Box>(labels: readonly T[], { width, height }: Size, covered = 0): T[] {
  const kept: T[] = [];
  for (const label of labels) {
    if (kept.length >= (width * height) / ROOM_PER_LABEL) break;
    if (label.x < 0 || label.x > width || label.y < 0 || label.y > height) continue;
    const margin = label.width / 2 + GAP;
    const x = Math.max(covered + margin, Math.min(width - margin, label.x));
    const y = Math.max(HEIGHT + GAP, label.y);
    const clashes = (other: Box): boolean =>
      Math.abs(other.x - x) < other.width / 2 + margin && Math.abs(other.y - y) < HEIGHT + GAP;
    if (!kept.some(clashes)) kept.push({ ...label, x, y });
  }
  return kept;
}

/** A point inside the ring near its middle. The middle of a bent strip lies outside it. */
export function anchorIn(ring: Ring): Point {
  const middle = centreOf(boundsOf(ring));
  if (ringContains(ring, ...middle)) return middle;
  const { corners, triangles } = triangulate(solid(ring), middle);
  let [best, nearest] = [ring[0], Infinity];
  for (let i = 0; i < triangles.length; i += 3) {
    const mean = (axis: number): number =>
      middle[axis] +
      triangles.slice(i, i + 3).reduce((sum, corner) => sum + corners[2 * corner + axis], 0) / 3;
    const centre: Point = [mean(0), mean(1)];
    if (distance(centre, middle) < nearest) [best, nearest] = [centre, distance(centre, middle)];
  }
  return best;
}
