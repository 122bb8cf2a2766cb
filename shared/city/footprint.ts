import { band, subtract, union } from '../geometry/regions.ts';
import type { Polygon } from '../geometry/shapes.ts';
import type { Building } from '../project/site.ts';

/** People walk under whatever starts at least this many metres up. */
export const HEADROOM = 2;

/** The building's pieces in plan. */
export const footprintOf = ({ outline, holes, moreOutlines }: Building): Polygon[] => [
  { outline, holes },
  ...moreOutlines,
];

/** What a building takes from the ground: not its archways, nor what is raised overhead. */
export function groundFloorOf(building: Building): Polygon[] {
  const { parts, passages, minHeight, underground } = building;
  if (underground) return [];
  const body = minHeight < HEADROOM ? footprintOf(building) : [];
  if (parts.length === 0 && passages.length === 0) return body;

  const standing = parts.filter((part) => part.minHeight < HEADROOM);
  const blocked = union([...subtract(body, parts), ...standing]);
  return subtract(
    blocked,
    passages.flatMap(({ line, width }) => band(line, width)),
  );
}
