import type { AreaShape, OutlineShape } from '../../formats/plan/plan.ts';
import { boundsOfPolygons, totalArea } from '../../geometry/measure.ts';
import { subtract, union } from '../../geometry/regions.ts';
import { solid, type Polygon } from '../../geometry/shapes.ts';
import { clustersOf, neighbourSearch } from '../shapes/neighbours.ts';
import { isSamePlace, tidy } from '../shapes/polygons.ts';

/** A shape with its valid polygons. */
export interface Body {
  shape: AreaShape | OutlineShape;
  polygons: Polygon[];
}

const boxOf = ({ polygons }: Body): ReturnType<typeof boundsOfPolygons> => boundsOfPolygons(polygons);

/** One hatch may fill many buildings, and one building may take many facets. */
export function separated(fills: Body[]): Body[] {
  const isFacet = ({ shape }: Body): boolean => shape.kind === 'area' && shape.fill === 'facet';
  const groups = [
    ...fills.filter((body) => !isFacet(body)).map((hatch) => [hatch]),
    ...clustersOf(fills.filter(isFacet), boxOf, 0),
  ];
  return groups.flatMap((group) =>
    tidy(union(group.flatMap(({ polygons }) => polygons))).map((piece) => ({
      shape: group[0].shape,
      polygons: [piece],
    })),
  );
}

/** Adds the fills that show more than the outlines do. A fill with islands gives its outline courtyards. */
export function withFills(outlined: Body[], fills: Body[]): Body[] {
  const all = [...outlined, ...fills.toSorted((a, b) => totalArea(b.polygons) - totalArea(a.polygons))];
  const near = neighbourSearch(all, boxOf);
  const kept = new Set(outlined);
  for (const fill of all.slice(outlined.length)) {
    const [{ outline, holes }] = fill.polygons;
    const others = near(boxOf(fill)).filter((other) => kept.has(other));
    const twin =
      holes.length > 0 ? others.find(({ polygons }) => isSamePlace(polygons, [solid(outline)])) : undefined;
    const bare = subtract(
      fill.polygons,
      others.flatMap(({ polygons }) => polygons),
    );
    if (twin) twin.polygons = fill.polygons;
    else if (totalArea(bare) > totalArea(fill.polygons) * 0.02) kept.add(fill);
  }
  return [...outlined, ...fills.filter((fill) => kept.has(fill))];
}
