import { footprintOf } from '../../city/footprint.ts';
import { pointsOf, type Layer } from '../../formats/plan/plan.ts';
import { boundsOf } from '../../geometry/measure.ts';
import { band, intersect } from '../../geometry/regions.ts';
import {
  rectangle,
  solid,
  toMillimetres,
  type Bounds,
  type Point,
  type Polygon,
  type Ring,
} from '../../geometry/shapes.ts';
import { boxesMeet } from '../shapes/neighbours.ts';
import { tidy } from '../shapes/polygons.ts';
import { clipLine } from '../shapes/segments.ts';
import type { Additions } from './items.ts';

/** Drops what is far from the crop. Lines a little outside may still close an outline that reaches in. */
export function nearCrop<L extends Layer>(layers: L[], crop: Bounds): L[] {
  const [west, south, east, north] = crop;
  const reach = Math.max(east - west, north - south) / 2;
  const around: Bounds = [west - reach, south - reach, east + reach, north + reach];
  return layers.map((layer) => ({
    ...layer,
    shapes: layer.shapes.filter(
      (shape) =>
        shape.kind === 'unread' ||
        boxesMeet(boundsOf(pointsOf(shape)), shape.kind === 'line' ? around : crop),
    ),
  }));
}

/** The crop in stored coordinates. Only the part that holds something is converted, as the rest may be vast. */
export function cropFrame(crop: Bounds, drawn: Bounds, toSite: (point: Point) => Point): Ring {
  const reach = Math.max(drawn[2] - drawn[0], drawn[3] - drawn[1]) * 20;
  const [west, south] = [0, 1].map((axis) => Math.max(crop[axis], drawn[axis] - reach));
  const [east, north] = [2, 3].map((axis) => Math.min(crop[axis], drawn[axis] + reach));
  return rectangle(west, south, east, north).map((corner) => toMillimetres(toSite(corner)));
}

/** Buildings and obstacles that reach into the frame stay whole. Areas and walls are cut to it. */
export function cropped(plan: Additions, frame: Ring): Additions {
  const inside = (polygons: Polygon[]): Polygon[] => tidy(intersect(polygons, [solid(frame)]));
  const cut = <T extends { area: Ring }>(item: T): T[] =>
    inside([solid(item.area)]).map(({ outline }) => ({ ...item, area: outline }));
  const [west, south, east, north] = boundsOf(frame);
  return {
    ...plan,
    buildings: plan.buildings.filter((building) => inside(footprintOf(building)).length > 0),
    obstacles: plan.obstacles.filter((obstacle) => inside([obstacle]).length > 0),
    walls: plan.walls.flatMap((wall) =>
      clipLine(wall.line, [west - 1, south - 1, east + 1, north + 1])
        .filter((line) => inside(band(line, 0.1)).length > 0)
        .map((line) => ({ ...wall, line })),
    ),
    exits: plan.exits.flatMap(cut),
    crowds: plan.crowds.flatMap(cut),
    walkable: inside(plan.walkable),
  };
}
