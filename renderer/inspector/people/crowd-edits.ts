// Changes to a crowd that touch several of its fields at once.
import { boundsOf, centreOf, polygonArea } from '../../../shared/geometry/measure.ts';
import { rectangle, solid, type Point } from '../../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import { setOptional } from '../../actions/edit.ts';
import { QUANTITIES } from '../quantities.ts';

export type Placement = 'count' | 'density' | 'positions' | 'layer';

export type Waypoint = NonNullable<CrowdPlan['route']>['waypoints'][number];

/** Metres of ground kept round positions that become an area. */
const MARGIN = 1;

export function placementOf({ positions, density, layer }: CrowdPlan): Placement {
  if (layer !== undefined) return 'layer';
  if (positions) return 'positions';
  return density === undefined ? 'count' : 'density';
}

/** To the centimetre. */
export function middleOf({ area, positions }: CrowdPlan, site: Point[]): Point {
  const [x, y] = centreOf(boundsOf(area ?? (positions?.length ? positions : site)));
  return [Number(x.toFixed(2)), Number(y.toFixed(2))];
}

/** Gives the crowd another way. `size` is how many it holds now, if that is known. */
export function placeBy(
  crowd: CrowdPlan,
  placement: Exclude<Placement, 'layer'>,
  size: number | null,
  site: Point[],
): void {
  const { positions, density = 0 } = crowd;
  const area = crowd.layer === undefined ? crowd.area : site.map((corner): Point => [...corner]);
  const middle = middleOf(crowd, site);
  delete crowd.count;
  delete crowd.density;
  delete crowd.layer;
  if (placement === 'positions') {
    delete crowd.area;
    delete crowd.arrival;
    crowd.positions = [middle];
    return;
  }
  const [west, south, east, north] = boundsOf(positions?.length ? positions : [middle]);
  crowd.area = area ?? rectangle(west - MARGIN, south - MARGIN, east + MARGIN, north + MARGIN);
  delete crowd.positions;
  const squareMetres = polygonArea(solid(crowd.area));
  const count = size ?? Math.round(density * squareMetres);
  if (placement === 'count') crowd.count = count;
  else crowd.density = Math.min(QUANTITIES.density.max, Number((count / squareMetres || 0).toPrecision(2)));
}

/** Lets a density layer say where they start, and how many they are. */
export function placeByLayer(crowd: CrowdPlan, layer: string): void {
  for (const key of ['count', 'density', 'area', 'positions', 'arrival'] as const) delete crowd[key];
  crowd.layer = layer;
}

/** A route goes with its last waypoint, and one waypoint makes no loop. */
export function setWaypoints(crowd: CrowdPlan, waypoints: Waypoint[]): void {
  const laps = waypoints.length > 1 ? (crowd.route?.laps ?? 1) : 1;
  setOptional(crowd, 'route', waypoints.length > 0 ? { ...crowd.route, waypoints, laps } : undefined);
}
