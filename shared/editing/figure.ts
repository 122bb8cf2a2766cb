// One view of every kind of item as paths, so that picking, snapping and reshaping are each written once.
import { groundOfFurniture } from '../city/furniture/furniture.ts';
import { segmentsOf, type Segment } from '../geometry/lines.ts';
import { boundsOf } from '../geometry/measure.ts';
import { sidesOf, type Bounds, type Point, type Polygon, type Ring } from '../geometry/shapes.ts';
import type { CrowdPlan } from '../project/scenario.ts';
import type { Building, Furniture, Slope } from '../project/site.ts';

export type Figure =
  | { kind: 'building'; item: Building }
  | { kind: 'obstacle' | 'water'; item: { id: string } & Polygon }
  | { kind: 'wall' | 'gate' | 'countingLine' | 'road'; item: { id: string; line: Point[] } }
  | { kind: 'exit' | 'assemblyArea' | 'measuringArea' | 'boundary'; item: { id: string; area: Ring } }
  | { kind: 'furniture'; item: Furniture }
  | { kind: 'slope'; item: Slope }
  | { kind: 'crowd'; item: CrowdPlan };

/** An `arrow` has two points. A `point` is an entrance, a waypoint, one person's start or a piece of furniture. */
type PathRole = 'outline' | 'hole' | 'line' | 'arrow' | 'point';

export interface Path {
  role: PathRole;
  points: Point[];
}

/** Returning no points removes a hole or a point. */
type PathChange = (path: Path) => Point[];

const changePolygon = <T extends Polygon>(polygon: T, change: PathChange): T => ({
  ...polygon,
  outline: change({ role: 'outline', points: polygon.outline }),
  holes: polygon.holes.map((points) => change({ role: 'hole', points })).filter((hole) => hole.length > 0),
});

const changeLine = <T extends { line: Point[] }>(item: T, change: PathChange): T => ({
  ...item,
  line: change({ role: 'line', points: item.line }),
});

const changeSpots = <T extends { at: Point }>(spots: T[], change: PathChange): T[] =>
  spots.flatMap((spot) => change({ role: 'point', points: [spot.at] }).map((at) => ({ ...spot, at })));

function changeCrowd({ area, positions, route, ...rest }: CrowdPlan, change: PathChange): CrowdPlan {
  const crowd: CrowdPlan = rest;
  if (area) crowd.area = change({ role: 'outline', points: area });
  if (positions) crowd.positions = positions.flatMap((at) => change({ role: 'point', points: [at] }));
  const waypoints = changeSpots(route?.waypoints ?? [], change);
  if (route && waypoints.length > 0) crowd.route = { ...route, waypoints };
  const { goals } = rest;
  if (goals?.area) crowd.goals = { ...goals, area: change({ role: 'outline', points: goals.area }) };
  if (goals?.points) {
    const points = goals.points.flatMap((at) => change({ role: 'point', points: [at] }));
    if (points.length > 0) crowd.goals = { ...goals, points };
    else delete crowd.goals;
  }
  return crowd;
}

/** A copy of the figure with every path changed. */
export function mapPaths({ kind, item }: Figure, change: PathChange): Figure {
  switch (kind) {
    case 'building':
      return {
        kind,
        item: {
          ...changePolygon(item, change),
          moreOutlines: item.moreOutlines.map((piece) => changePolygon(piece, change)),
          parts: item.parts.map((part) => changePolygon(part, change)),
          passages: item.passages.map((passage) => changeLine(passage, change)),
          entrances: changeSpots(item.entrances, change),
        },
      };
    case 'obstacle':
    case 'water':
      return { kind, item: changePolygon(item, change) };
    case 'wall':
    case 'gate':
    case 'countingLine':
    case 'road':
      return { kind, item: changeLine(item, change) };
    case 'slope': {
      const area = change({ role: 'outline', points: item.area });
      const [foot, top] = change({ role: 'arrow', points: item.up });
      return { kind, item: { ...item, area, up: [foot, top] } };
    }
    case 'furniture':
      return { kind, item: changeSpots([item], change).at(0) ?? item };
    case 'crowd':
      return { kind, item: changeCrowd(item, change) };
    default:
      return { kind, item: { ...item, area: change({ role: 'outline', points: item.area }) } };
  }
}

/** Items are never changed in place, so what is known of one stays true. */
const known = new WeakMap<object, { paths: Path[]; bounds: Bounds }>();

function survey(figure: Figure): { paths: Path[]; bounds: Bounds } {
  let facts = known.get(figure.item);
  if (!facts) {
    const paths: Path[] = [];
    mapPaths(figure, (path) => {
      paths.push(path);
      return path.points;
    });
    const corners =
      figure.kind === 'furniture'
        ? groundOfFurniture(figure.item).outline
        : paths.flatMap(({ points }) => points);
    facts = { paths, bounds: boundsOf(corners) };
    known.set(figure.item, facts);
  }
  return facts;
}

export const pathsOf = (figure: Figure): Path[] => survey(figure).paths;

/** Inverted for a crowd that has no place of its own. */
export const boundsOfFigure = (figure: Figure): Bounds => survey(figure).bounds;

export const cornersOf = (figure: Figure): Point[] => pathsOf(figure).flatMap(({ points }) => points);

export const isRing = ({ role }: Path): boolean => role === 'outline' || role === 'hole';

export const sidesOfPath = (path: Path): Segment[] =>
  isRing(path) ? sidesOf(path.points) : segmentsOf(path.points);
