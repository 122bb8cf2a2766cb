import { groundOfFurniture } from '../../shared/city/furniture/furniture.ts';
import { catalogueOf } from '../../shared/editing/catalogue.ts';
import { isRing, pathsOf, type Figure, type Path } from '../../shared/editing/figure.ts';
import { closedLine } from '../../shared/geometry/lines.ts';
import { ringContains } from '../../shared/geometry/measure.ts';
import { rectangle, type Point, type Ring } from '../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import type { Site } from '../../shared/project/site.ts';
import type { FrameRequest } from './types.ts';

/** A subject's lines on the ground, in stored coordinates, and how high it stands. */
export interface Trace {
  lines: Point[][];
  height: number;
}

/** Metres from the middle of the mark for a point, such as one person's start, to its corners. */
const MARK = 0.35;

export const markAt = ([x, y]: Point): Ring => [
  [x - MARK, y],
  [x, y - MARK],
  [x + MARK, y],
  [x, y + MARK],
];

function lineOf(path: Path): Point[] {
  if (path.role === 'point') return closedLine(markAt(path.points[0]));
  return isRing(path) ? closedLine(path.points) : path.points;
}

export const linesOf = (figure: Figure): Point[][] =>
  figure.kind === 'furniture'
    ? [closedLine(groundOfFurniture(figure.item).outline)]
    : pathsOf(figure).map(lineOf);

function traceOf(figure: Figure): Trace {
  const { kind, item } = figure;
  const volumes = kind === 'building' ? [item, ...item.parts] : 'height' in item ? [item] : [];
  return { lines: linesOf(figure), height: Math.max(0, ...volumes.map(({ height }) => Number(height) || 0)) };
}

/** None for a subject that is gone. */
export function tracesFor(request: FrameRequest, site: Site, crowds: readonly CrowdPlan[]): Trace[] {
  if (request.target === 'subject') return catalogueOf(site, crowds).named([request.subject]).map(traceOf);
  if (request.target === 'point') return [{ lines: [[request.at]], height: 0 }];
  if (request.target === 'view') return [];
  if (request.target === 'bounds') return [{ lines: [rectangle(...request.bounds)], height: 0 }];
  // Towers are kept in the picture, but not what was left outside the boundary.
  const inside = site.buildings.filter(({ outline }) =>
    outline.every((corner) => ringContains(site.boundary, ...corner)),
  );
  return [
    { lines: [site.boundary], height: 0 },
    ...inside.map((item) => traceOf({ kind: 'building', item })),
  ];
}
