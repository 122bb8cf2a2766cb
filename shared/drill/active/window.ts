// The square of a large city that the active grid simulates, as a project of its own.
import { footprintOf } from '../../city/footprint.ts';
import { boundsOf, polygonArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { rectangle, solid, type Bounds, type Point } from '../../geometry/shapes.ts';
import type { Project } from '../../project/project.ts';
import type { DailyLife, Scenario } from '../../project/scenario.ts';
import type { Exit, Site } from '../../project/site.ts';

/** Metres. */
export const SIDE = 240;
const BORDER_DEPTH = 1;

/** Seconds. Daily life in a preview ends only by an incident. */
const FOR_EVER = 1e6;

export function squareAround([x, y]: Point, site: Site): Bounds {
  const [minX, minY, maxX, maxY] = boundsOf(site.boundary);
  const start = (middle: number, low: number, high: number): number =>
    Math.round(Math.max(low, Math.min(high - SIDE, middle - SIDE / 2)));
  const [west, south] = [start(x, minX, maxX), start(y, minY, maxY)];
  return [west, south, west + SIDE, south + SIDE];
}

/** Two to each side, so that people cross it in every direction. */
function borderOf([west, south, east, north]: Bounds): Exit[] {
  const halves = (low: number): number[][] =>
    [0, 1].map((half) => [low + (half * SIDE) / 2, low + ((half + 1) * SIDE) / 2]);
  const areas = [
    ...halves(west).flatMap(([from, to]) =>
      [south, north - BORDER_DEPTH].map((y) => rectangle(from, y, to, y + BORDER_DEPTH)),
    ),
    ...halves(south).flatMap(([from, to]) =>
      [west, east - BORDER_DEPTH].map((x) => rectangle(x, from, x + BORDER_DEPTH, to)),
    ),
  ];
  return areas.map((area, i) => ({ id: `border of the active grid ${i + 1}`, area }));
}

/** Null where the square holds nothing of the site. */
export function windowOf(
  project: Project,
  scenario: Scenario,
  dailyLife: DailyLife,
  square: Bounds,
): Project | null {
  const { site } = project;
  const pieces = intersect([solid(site.boundary)], [solid(rectangle(...square))]);
  const [largest] = pieces.toSorted((a, b) => polygonArea(b) - polygonArea(a));
  if (pieces.length === 0) return null;
  const near = <T>(items: T[], pointsOf: (item: T) => Point[]): T[] =>
    items.filter((item) => {
      const [minX, minY, maxX, maxY] = boundsOf(pointsOf(item));
      return maxX >= square[0] && minX <= square[2] && maxY >= square[1] && minY <= square[3];
    });
  const gates = near(site.gates, ({ line }) => line);
  const exits = [...borderOf(square), ...near(site.exits, ({ area }) => area)];
  const kept = (id?: string): string | undefined =>
    [...gates, ...exits].some((item) => item.id === id) ? id : undefined;
  const events = scenario.events
    .map((event) => ({ ...event, close: kept(event.close), open: kept(event.open) }))
    .filter(({ close, open, incident }) => close ?? open ?? incident);
  const buildings = near(site.buildings, (building) =>
    footprintOf(building).flatMap(({ outline }) => outline),
  );
  return {
    ...project,
    site: {
      ...site,
      boundary: largest.outline,
      buildings: buildings.map((building) => ({ ...building, occupants: 0 })),
      obstacles: near(site.obstacles, ({ outline }) => outline),
      walls: near(site.walls, ({ line }) => line),
      roads: near(site.roads, ({ line }) => line),
      furniture: near(site.furniture, ({ at }) => [at]),
      slopes: near(site.slopes, ({ area }) => area),
      gates,
      exits,
      assemblyAreas: [],
      countingLines: [],
      measuringAreas: [],
    },
    layers: project.layers.filter(({ kind }) => kind !== 'density'),
    scenarios: [
      {
        ...scenario,
        crowds: [],
        occupants: { speed: dailyLife.speed, delay: 0, exitChoice: 'quickest' },
        events,
        limitSeconds: FOR_EVER,
        dailyLife: { ...dailyLife, until: FOR_EVER },
      },
    ],
  };
}
