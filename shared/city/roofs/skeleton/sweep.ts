import { polygonArea, signedArea } from '../../../geometry/measure.ts';
import { nestByWinding } from '../../../geometry/nest.ts';
import type { Polygon, Ring } from '../../../geometry/shapes.ts';
import { keyOf, sequence } from '../../../maths/random.ts';
import type { Corner, Line, Node } from './front.ts';
import { Wavefront, type Facet } from './wavefront.ts';

/** What the front swept up to one stop, and where it then stood. */
interface Stage {
  facets: Facet[];
  outline: Corner[][];
}

/** Metres by which corners are nudged, attempt by attempt. */
const NUDGES = [2e-5, 5e-5, 2e-4];

/** Square metres. */
const AREA_SLACK = 1e-6;

/** The work grows with the square of the corners. */
const MOST_CORNERS = 4000;

/** Moves the sides to their left, stopping at each of the distances. Null if no attempt is sound. */
export function sweep(rings: readonly Corner[][], stops: readonly number[]): Stage[] | null {
  if (rings.flat().length > MOST_CORNERS) return null;
  for (const [attempt, size] of NUDGES.entries()) {
    const random = sequence(keyOf(attempt, 'roof'));
    const front = new Wavefront(rings, Math.max(...stops), () => (random() - 0.5) * size);
    const stages: Stage[] = [];
    for (const stop of stops) {
      const facets = front.advanceTo(stop);
      if (!facets?.every(isUpright)) break;
      stages.push({ facets, outline: front.outline() });
    }
    if (stages.length === stops.length) return stages;
  }
  return null;
}

/** Metres along the line, with the inside on the left. */
export const along = ({ nx, ny }: Line, { x, y }: Node): number => x * ny - y * nx;

const isUpright = ({ line, ring }: Facet): boolean =>
  signedArea(ring.map((node) => [along(line, node), node.t])) > -AREA_SLACK;

export const ringOf = (corners: readonly Corner[]): Ring => corners.map(({ x, y }) => [x, y]);

export const polygonsOf = (rings: readonly Corner[][]): Polygon[] =>
  nestByWinding(rings.map(ringOf)).filter((polygon) => polygonArea(polygon) > AREA_SLACK);

/** The same sides with the outside on their left. */
export const insideOut = (rings: readonly Corner[][]): Corner[][] =>
  rings.map((ring) =>
    ring.map(({ x, y }, i) => ({ x, y, moves: ring[(i || ring.length) - 1].moves })).toReversed(),
  );
