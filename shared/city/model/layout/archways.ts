// Passages through a ground floor.
import { distance } from '../../../geometry/measure.ts';
import { intersect, subtract } from '../../../geometry/regions.ts';
import { distanceToRing } from '../../../geometry/ring-distance.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../../../geometry/shapes.ts';
import { HEADROOM } from '../../footprint.ts';
import { ARCH_HEIGHT, LEAST_THICKNESS } from '../../massing/solids.ts';
import type { Core } from '../model.ts';
import type { Tier } from './tiers.ts';
import type { Volume } from './volumes.ts';

export interface Tunnel {
  plan: Polygon[];
  top: number;
  /** Where it breaks through the facades, and its own walls. Each has the building on its left. */
  mouths: [Point, Point][];
  walls: [Point, Point][];
}

/** Metres. The vault keeps below the first floor where it can be this high. */
const LOWEST_VAULT = 2.2;

/** What is too low to walk under is cut right through. */
export const cutThrough = (volumes: Volume[], ways: Polygon[]): Volume[] =>
  volumes.flatMap((volume) =>
    ways.length > 0 && volume.bottom < HEADROOM && volume.top < HEADROOM + LEAST_THICKNESS
      ? subtract([volume.plan], ways).map((plan) => ({ ...volume, plan }))
      : volume,
  );

export function tunnelThrough(
  { plan: whole, lines, isBase }: Tier,
  ways: Polygon[],
  isRuled: boolean,
): Tunnel | null {
  const eaves = lines[lines.length - 1];
  if (ways.length === 0 || !isBase || lines[0] >= HEADROOM || eaves < HEADROOM + LEAST_THICKNESS) return null;
  const plan = intersect([whole], ways);
  if (plan.length === 0) return null;
  const vault = isRuled ? Math.max(LOWEST_VAULT, lines[1] - LEAST_THICKNESS) : Infinity;
  const isMouth = ([a, b]: [Point, Point]): boolean =>
    ringsOf(whole).some((ring) => distanceToRing(ring, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]) < 0.003);
  const sides = plan
    .flatMap(ringsOf)
    .flatMap(sidesOf)
    .filter((side) => distance(...side) > 0);
  return {
    plan,
    top: Math.min(ARCH_HEIGHT, eaves - LEAST_THICKNESS, vault),
    mouths: sides.filter(isMouth),
    walls: sides.filter((side) => !isMouth(side)).map(([a, b]) => [b, a]),
  };
}

export function coresOf({ plan, lines }: Tier, tunnel: Tunnel | null): Core[] {
  const [bottom, top] = [lines[0], lines[lines.length - 1]];
  if (!tunnel) return [{ plan: [plan], bottom, top }];
  const piers = { plan: subtract([plan], tunnel.plan), bottom, top: tunnel.top };
  return [piers, { plan: [plan], bottom: tunnel.top, top }].filter((core) => core.plan.length > 0);
}
