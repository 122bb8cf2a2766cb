import { boundsOfPolygons, polygonArea, signedArea, totalArea } from '../../geometry/measure.ts';
import { subtract, union } from '../../geometry/regions.ts';
import { solid, withoutRepeats, type Bounds, type Polygon, type Ring } from '../../geometry/shapes.ts';
import { isPlainlySimple } from './simple-ring.ts';

/** Square metres. Less is a slip of the mouse or of rounding. */
const LEAST_AREA = 1e-4;

interface Filled {
  /** Valid, the largest first. None if the rings enclose nothing. */
  polygons: Polygon[];
  /** Whether a ring crossed itself. */
  repaired: boolean;
}

/** Fills each piece by the even-odd rule. The points must lie on whole millimetres. */
export function fill(pieces: Ring[][]): Filled {
  let repaired = false;
  const fillRing = (ring: Ring): Polygon[] => {
    const plain = withoutRepeats(ring);
    if (plain.length < 3) return [];
    if (isPlainlySimple(plain)) return [solid(signedArea(plain) > 0 ? plain : plain.toReversed())];
    const polygons = union([solid(plain)]);
    const area = totalArea(polygons);
    repaired ||= Math.abs(area - Math.abs(signedArea(plain))) > 0.01 + area * 1e-4;
    return polygons;
  };
  const polygons = pieces.flatMap((rings) => exclusiveOr(rings.map(fillRing)));
  return { polygons: tidy(polygons), repaired };
}

/** By halves, so that a thousand holes take ten rounds and not a thousand. */
function exclusiveOr(regions: Polygon[][]): Polygon[] {
  if (regions.length < 2) return regions[0] ?? [];
  const half = regions.length >> 1;
  const [a, b] = [exclusiveOr(regions.slice(0, half)), exclusiveOr(regions.slice(half))];
  return union([...subtract(a, b), ...subtract(b, a)]);
}

export const tidy = (polygons: Polygon[]): Polygon[] =>
  polygons
    .map(({ outline, holes }) => ({
      outline,
      holes: holes.filter((hole) => Math.abs(signedArea(hole)) >= LEAST_AREA),
    }))
    .filter((polygon) => polygonArea(polygon) >= LEAST_AREA)
    .toSorted((a, b) => polygonArea(b) - polygonArea(a));

export const isSameBox = (a: Bounds, b: Bounds): boolean =>
  a.every((side, i) => Math.abs(side - b[i]) <= 0.05);

/** Whether two shapes cover the same ground, give or take rounding. */
export const isSamePlace = (a: Polygon[], b: Polygon[]): boolean =>
  isSameBox(boundsOfPolygons(a), boundsOfPolygons(b)) &&
  totalArea([...subtract(a, b), ...subtract(b, a)]) <= totalArea(a) * 0.01;
