import { groundOfFurniture } from '../city/furniture/furniture.ts';
import { distanceToRing } from '../geometry/ring-distance.ts';
import { indexBoxes } from '../geometry/box-index.ts';
import { distance, ringContains, signedArea } from '../geometry/measure.ts';
import type { Bounds, Point } from '../geometry/shapes.ts';
import { boundsOfFigure, pathsOf, sidesOfPath, type Figure } from './figure.ts';
import { least } from './points.ts';
import { gapToSide } from './polyline.ts';

/** Lists the figures that may lie within the bounds. */
export type FigureSearch = (bounds: Bounds) => Figure[];

export function indexFigures(all: readonly Figure[]): FigureSearch {
  const figures = all.filter((figure) => pathsOf(figure).length > 0);
  const search = indexBoxes(figures.length, (i) => boundsOfFigure(figures[i]));
  return (bounds) =>
    search(...bounds)
      .toSorted((a, b) => a - b)
      .map((i) => figures[i]);
}

export const around = ([x, y]: Point, reach: number): Bounds => [x - reach, y - reach, x + reach, y + reach];

/** Metres to the figure's nearest line or point. */
function gapTo(figure: Figure, at: Point): number {
  if (figure.kind === 'furniture') {
    const { outline } = groundOfFurniture(figure.item);
    return ringContains(outline, ...at) ? 0 : distanceToRing(outline, at);
  }
  let gap = Infinity;
  for (const path of pathsOf(figure)) {
    if (path.role === 'point') gap = Math.min(gap, distance(at, path.points[0]));
    for (const side of sidesOfPath(path)) gap = Math.min(gap, gapToSide(at, side));
  }
  return gap;
}

/** The area of the outline that holds the point; infinite if none does, or if it is in a hole. */
function areaHolding(figure: Figure, at: Point): number {
  const rings = pathsOf(figure).filter(({ points }) => points.length > 2 && ringContains(points, ...at));
  const outlines = rings.filter(({ role }) => role === 'outline');
  const holes = rings.filter(({ role }) => role === 'hole');
  return outlines.length > holes.length ? Math.abs(signedArea(outlines[0].points)) : Infinity;
}

/** An area that covers more of the site than this is picked by its outline alone, or no click would miss. */
const LARGE_SHARE = 0.25;

/** What lies at a point, or within `reach` metres of it. Thin things win over wide ones, and small over large. */
export function pickAmong(
  figures: readonly Figure[],
  at: Point,
  reach: number,
  siteArea: number,
): Figure | null {
  const nearest = (...kinds: Figure['kind'][]): Figure | null =>
    least(
      figures.filter(({ kind }) => kinds.includes(kind)),
      (figure) => gapTo(figure, at),
      reach,
    );
  const areas = figures.filter(({ kind }) => kind !== 'boundary' && kind !== 'road');
  const marks = areas.filter(({ kind }) => kind === 'crowd' || kind === 'measuringArea');
  const smallest = (among: Figure[], limit?: number): Figure | null =>
    least(among, (figure) => areaHolding(figure, at), limit);
  const solids = areas.filter((figure) => !marks.includes(figure));
  return (
    nearest('gate') ??
    nearest('furniture') ??
    nearest('wall', 'countingLine') ??
    smallest(solids) ??
    least(areas, (figure) => gapTo(figure, at), reach) ??
    nearest('boundary', 'road') ??
    smallest(marks, LARGE_SHARE * siteArea)
  );
}

/** The figures that lie wholly within the box. */
export const enclosedBy = (search: FigureSearch, box: Bounds): Figure[] =>
  search(box).filter((figure) => {
    const [west, south, east, north] = boundsOfFigure(figure);
    return (
      figure.kind !== 'boundary' && west >= box[0] && south >= box[1] && east <= box[2] && north <= box[3]
    );
  });
