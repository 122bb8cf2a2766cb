import { footprintOf } from '../../city/footprint.ts';
import { counted } from '../../formats/text/wording.ts';
import { concaveHull } from '../../geometry/concave-hull.ts';
import { convexHull } from '../../geometry/convex-hull.ts';
import { boundsOf, distance } from '../../geometry/measure.ts';
import { intersect, subtract, union } from '../../geometry/regions.ts';
import { sidesOf, solid, toMillimetres, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import { noAdditions, type Additions } from '../items/items.ts';
import { clustersOf } from '../shapes/neighbours.ts';
import { tidy } from '../shapes/polygons.ts';
import type { Report } from '../report.ts';
import type { Edge } from './edge-sides.ts';

/** Metres of open ground round the outermost buildings: the street that the map leaves out. */
const MARGIN = 10;

/** Empty land at the edge that is wider than this many metres (more in a large town) is left out. */
const WIDEST_BAY = 250;

/** A few things this many metres from all the rest do not belong to the built-up area. */
const REMOTE = 500;
const FEW = 0.2;

/** The outer points of each item that a boundary is drawn round. Water and roads count only if nothing else does. */
export function extentsOf(plan: Additions): Point[][] {
  const built = [
    ...plan.buildings.map((building) => footprintOf(building).flatMap(({ outline }) => outline)),
    ...[...plan.obstacles, ...plan.walkable].map(({ outline }) => outline),
    ...plan.walls.map(({ line }) => line),
    ...[...plan.exits, ...plan.crowds].map(({ area }) => area),
  ];
  if (built.length > 0) return built;
  return [
    ...plan.water.map(({ outline }) => outline),
    ...plan.slopes.map(({ area }) => area),
    ...[...plan.roads, ...plan.gates].map(({ line }) => line),
  ];
}

export interface Enclosure {
  boundary: Ring;
  /** Buildings and walkable areas, which a site must hold whole. */
  held: Ring[];
  /** The other items, which may reach over a site's boundary. */
  met: Point[][];
  /** The ground inside the boundary that the plan's walkable areas leave out. */
  blocked: Polygon[];
  edges: Edge[];
}

/** Nothing is known of the ground outside `frame`, so the boundary stays within it. */
export function enclose(additions: Additions, frame: Ring | undefined, report: Report): Enclosure {
  const walkable = tidy(union(additions.walkable));
  if (walkable.length > 0) {
    const edges = walkable.map(({ outline }) => outline);
    const outer = union(edges.map(solid));
    const boundary = outer.length === 1 ? outer[0].outline : withMargin(convexHull(edges.flat()), 1);
    const blocked = tidy(subtract([solid(boundary)], walkable));
    return {
      boundary,
      held: edges,
      met: [],
      blocked,
      edges: outer.map(({ outline }) => ({ ring: outline, drawn: true })),
    };
  }
  const drill = [...additions.exits, ...additions.crowds].map(({ area }) => area);
  const buildings = new Set(extentsOf({ ...noAdditions(), buildings: additions.buildings }));
  const others = extentsOf({ ...noAdditions(), obstacles: additions.obstacles, walls: additions.walls });
  const built = [...builtUp([...buildings, ...others], report), ...drill];
  const needed = built.length > 0 ? built : builtUp(extentsOf(additions), report);
  const [west, south, east, north] = boundsOf(needed.flat());
  const mouth = Math.max(WIDEST_BAY, distance([west, south], [east, north]) / 8);
  const around = withMargin(concaveHull(needed.flatMap(dotted), mouth), MARGIN);
  const boundary = frame
    ? (tidy(intersect([solid(around)], [solid(frame)])).at(0)?.outline ?? frame)
    : around;
  return {
    boundary,
    held: needed.filter((item) => buildings.has(item)),
    met: needed.filter((item) => !buildings.has(item)),
    blocked: [],
    edges: [{ ring: boundary, drawn: false }],
  };
}

/** Points all along a ring, so that no bay opens through a long wall or a large hall. */
const dotted = (ring: Ring): Point[] =>
  sidesOf(ring).flatMap(([a, b]) => {
    const steps = Math.ceil(distance(a, b) / (WIDEST_BAY / 10));
    return Array.from({ length: steps }, (_, i): Point => [
      a[0] + ((b[0] - a[0]) * i) / steps,
      a[1] + ((b[1] - a[1]) * i) / steps,
    ]);
  });

/** Slides a square along the ring, so that a rectangle stays one and a lone wall gets ground round it. */
function withMargin(ring: Ring, margin: number): Ring {
  const corners = ([x, y]: Point): Point[] =>
    [-margin, margin].flatMap((dx) => [-margin, margin].map((dy) => toMillimetres([x + dx, y + dy])));
  const swept = sidesOf(ring).map((side) => solid(convexHull(side.flatMap(corners))));
  return tidy(union([solid(ring), ...swept]))[0].outline;
}

/** Leaves out a few remote items, which would stretch the site over empty land. */
function builtUp(items: Point[][], report: Report): Point[][] {
  const cells = new Map<string, Point[][]>();
  for (const item of items) {
    const key = String(item[0].map((coordinate) => Math.floor(coordinate / (REMOTE / 5))));
    const cell = cells.get(key) ?? [];
    if (cell.push(item) === 1) cells.set(key, cell);
  }
  const patches = [...cells.values()].map((members) => ({ members, box: boundsOf(members.flat()) }));
  const largest = clustersOf(patches, ({ box }) => box, REMOTE)
    .map((cluster) => cluster.flatMap(({ members }) => members))
    .reduce((best, members) => (members.length > best.length ? members : best), []);

  const remote = items.length - largest.length;
  if (remote === 0 || remote > items.length * FEW) return items;
  report.warn(
    'import.remote',
    `The boundary leaves out ${counted(remote, 'item')} more than ${REMOTE} m from the built-up area.`,
    'They are kept in the project. Widen site.boundary if people should walk there.',
  );
  return largest;
}
