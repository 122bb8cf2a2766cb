// What each item of a site fills, as upright prisms.
import { band, intersect, subtract, union } from '../../geometry/regions.ts';
import type { Polygon } from '../../geometry/shapes.ts';
import type { Building, Obstacle, Wall } from '../../project/site.ts';
import { footprintOf, HEADROOM } from '../footprint.ts';

/** Heights are metres above the ground. Outlines run anticlockwise and holes clockwise. */
export interface Prism {
  plan: Polygon[];
  bottom: number;
  top: number;
  /** The parts of `plan` that show from above and from below. The rest meets another prism. */
  roof: Polygon[];
  soffit: Polygon[];
}

export const ARCH_HEIGHT = 4;

/** Metres. Given to a slab whose underside was put at or above its top, so that it still shows. */
export const LEAST_THICKNESS = 0.3;

const prism = (plan: Polygon[], bottom: number, top: number): Prism => ({
  plan,
  bottom,
  top: top > bottom ? top : bottom + LEAST_THICKNESS,
  roof: plan,
  soffit: bottom > 0 ? plan : [],
});

export function buildingPrisms(building: Building): Prism[] {
  const { parts, passages, minHeight, height, underground } = building;
  if (underground) return [];
  const prisms = [
    prism(subtract(footprintOf(building), parts), minHeight, height),
    ...parts.map((part) => prism(union([part]), part.minHeight, part.height)),
  ];
  const ways = passages.flatMap(({ line, width }) => band(line, width));
  return ways.length === 0 ? prisms : prisms.flatMap((whole) => pierced(whole, ways));
}

export const obstaclePrisms = (obstacle: Obstacle): Prism[] => [prism(union([obstacle]), 0, obstacle.height)];

export const wallPrisms = ({ line, thickness, height }: Wall): Prism[] => [
  prism(band(line, thickness), 0, height),
];

/** Opens archways. What is too low to walk under is cut right through. */
function pierced(whole: Prism, ways: Polygon[]): Prism[] {
  const arch = Math.min(ARCH_HEIGHT, whole.top - LEAST_THICKNESS);
  if (whole.bottom >= Math.max(arch, HEADROOM)) return [whole];
  const piers = prism(subtract(whole.plan, ways), whole.bottom, whole.top);
  if (arch < HEADROOM) return [piers];
  return [
    { ...piers, top: arch, roof: [] },
    { ...whole, bottom: arch, soffit: intersect(whole.plan, ways) },
  ];
}
