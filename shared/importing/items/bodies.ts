import { boundsOfPolygons, polygonContains, totalArea } from '../../geometry/measure.ts';
import { grow, subtract } from '../../geometry/regions.ts';
import type { Bounds } from '../../geometry/shapes.ts';
import type { Report } from '../report.ts';
import { neighbourSearch } from '../shapes/neighbours.ts';
import { fill, isSameBox, isSamePlace, tidy } from '../shapes/polygons.ts';
import { separated, withFills, type Body } from './fills.ts';
import { NOTES, skip } from './notes.ts';

interface Nested extends Body {
  bounds: Bounds;
  area: number;
  isHole: boolean;
  holes: Nested[];
}

/** Metres of wall that must lie between two outlines for the inner one to be a courtyard. */
const THINNEST_WALL = 0.005;

const isFill = ({ shape }: Body): boolean => shape.kind === 'area' && shape.fill !== undefined;

/** The closed shapes of one layer, in their order. */
export function bodiesOf(shapes: Body['shape'][], layer: string, report: Report): Body[] {
  const bodies = shapes.flatMap((shape): Body[] => {
    const { polygons, repaired } = fill(shape.kind === 'area' ? shape.pieces : [[shape.ring]]);
    if (polygons.length === 0) skip(report, layer, 'with no area', shape);
    else if (repaired) report.tally(NOTES.repaired, shape.id, polygons[0].outline[0]);
    return polygons.length > 0 ? [{ shape, polygons }] : [];
  });
  const [fills, others] = [bodies.filter(isFill), bodies.filter((body) => !isFill(body))];
  const outlined = shapes.some(({ kind }) => kind === 'outline')
    ? withCourtyards(others, layer, report)
    : others;
  return fills.length > 0 ? withFills(outlined, separated(fills)) : outlined;
}

/** An outline inside another is a hole in it, and one inside a hole is a body again. */
function withCourtyards(bodies: Body[], layer: string, report: Report): Body[] {
  const all = bodies.map((body): Nested => {
    const { polygons } = body;
    return {
      ...body,
      bounds: boundsOfPolygons(polygons),
      area: totalArea(polygons),
      isHole: false,
      holes: [],
    };
  });
  const bySize = all.toSorted((a, b) => b.area - a.area);
  const near = neighbourSearch(bySize, ({ bounds }) => bounds);
  const placed = new Set<Nested>();

  for (const inner of bySize) {
    const larger = near(inner.bounds).filter((other) => placed.has(other));
    if (
      larger.some(
        (other) => isSameBox(other.bounds, inner.bounds) && isSamePlace(other.polygons, inner.polygons),
      )
    ) {
      skip(report, layer, 'drawn twice', inner.shape);
      continue;
    }
    placed.add(inner);
    const outer =
      inner.shape.kind === 'outline' ? larger.findLast((other) => encloses(other, inner)) : undefined;
    inner.isHole = outer !== undefined && !outer.isHole;
    if (inner.isHole) outer?.holes.push(inner);
  }

  const kept = all.filter((body) => !body.isHole && placed.has(body));
  return kept
    .map(({ shape, polygons, holes }) => {
      const cut = holes.flatMap((hole) => hole.polygons);
      return { shape, polygons: cut.length > 0 ? tidy(subtract(polygons, cut)) : polygons };
    })
    .filter(({ polygons }) => polygons.length > 0);
}

function encloses(outer: Nested, inner: Nested): boolean {
  const [x, y] = inner.polygons[0].outline[0];
  const boxed = inner.bounds.every((side, i) => (i < 2 ? side > outer.bounds[i] : side < outer.bounds[i]));
  if (!boxed || !outer.polygons.some((polygon) => polygonContains(polygon, x, y))) return false;
  return subtract(grow(inner.polygons, THINNEST_WALL), outer.polygons).length === 0;
}
