// A building as upright volumes that do not overlap.
import { distance, nearestOnSegment, polygonArea } from '../../../geometry/measure.ts';
import { band, grow, intersect, subtract } from '../../../geometry/regions.ts';
import { sidesOf, type Polygon, type Ring } from '../../../geometry/shapes.ts';
import type { Building } from '../../../project/site.ts';
import { footprintOf } from '../../footprint.ts';
import { LEAST_THICKNESS } from '../../massing/solids.ts';

export interface Volume {
  /** The outline runs anticlockwise and holes clockwise, so the inside is on the left. */
  plan: Polygon;
  bottom: number;
  top: number;
  /** False for one of the building's `parts`. */
  isBody: boolean;
}

/** Square metres. Parts that were traced by eye leave slivers between them. */
const SLIVER = 0.02;

/** Metres: half the thickness of the thinnest wall that is kept. */
const FILM = 0.025;

/** Metres, and a share of the shorter side: maps put corners in straight walls, at doors and junctions. */
const STRAIGHT = { off: 0.04, slope: 0.05 };

export function volumesOf(building: Building): Volume[] {
  const { parts, minHeight, height, underground } = building;
  if (underground) return [];
  const volumes = (plan: Polygon[], bottom: number, top: number, isBody: boolean): Volume[] =>
    plan
      .filter((piece) => polygonArea(piece) > SLIVER)
      .map(({ outline, holes }) => ({
        plan: { outline: straightened(outline), holes: holes.map(straightened) },
        bottom,
        top: top > bottom ? top : bottom + LEAST_THICKNESS,
        isBody,
      }));
  const tallestFirst = parts.toSorted((a, b) => b.height - a.height);
  return [
    ...volumes(without(footprintOf(building), parts), minHeight, height, true),
    ...tallestFirst.flatMap((part, i) => {
      const around = tallestFirst.slice(0, i).filter((other) => other.minHeight < part.height);
      const hiding = around.filter((other) => other.minHeight <= part.minHeight);
      // What starts inside a lower part shows only above it.
      const seat = tallestFirst.find(
        (other) =>
          other.height < part.height &&
          other.height > part.minHeight &&
          other.minHeight < part.minHeight &&
          without([part], [other]).length === 0,
      );
      return volumes(without([part], hiding), seat?.height ?? part.minHeight, part.height, false);
    }),
  ];
}

/** A part that is flush with a wall is so only to a millimetre, and would leave a film of that wall before it. */
function without(plan: Polygon[], parts: Polygon[]): Polygon[] {
  const rest = subtract(plan, parts);
  return parts.length === 0 ? rest : intersect(rest, grow(grow(rest, -FILM), 4 * FILM));
}

export const longestSideOf = (ring: Ring): number =>
  sidesOf(ring).reduce((most, side) => Math.max(most, distance(...side)), 0);

export const waysThrough = ({ passages }: Building): Polygon[] =>
  passages.flatMap(({ line, width }) => band(line, width));

/** Without the corners that hardly turn, so that a straight wall is one facade. */
function straightened(ring: Ring): Ring {
  const isOn = (from: number, to: number, i: number): boolean => {
    const [a, b, point] = [from, to, i].map((at) => ring[(at + ring.length) % ring.length]);
    const off = distance(point, nearestOnSegment(point, a, b));
    return off < Math.min(STRAIGHT.off, STRAIGHT.slope * Math.min(distance(a, point), distance(b, point)));
  };
  const first = ring.findIndex((_, i) => !isOn(i - 1, i + 1, i));
  if (first < 0) return ring;
  const kept = [first];
  for (let i = first + 1; i < first + ring.length; i++) {
    const last = kept[kept.length - 1];
    let isStraight = true;
    for (let skipped = i; skipped > last && isStraight; skipped--) isStraight = isOn(last, i + 1, skipped);
    if (!isStraight) kept.push(i);
  }
  return kept.length < 3 ? ring : kept.map((i) => ring[i % ring.length]);
}
