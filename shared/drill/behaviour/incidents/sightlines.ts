// From where an incident can be seen: a map of depth by direction, from its centre and from points on its edge.
import { groundFloorOf } from '../../../city/footprint.ts';
import { distance, length, nearestOnSegment, polygonContains } from '../../../geometry/measure.ts';
import { ringsOf, sidesOf, type Point } from '../../../geometry/shapes.ts';
import { turnsOf, unitAt } from '../../../maths/angles.ts';
import type { Incident } from '../../../project/scenario.ts';
import type { Site } from '../../../project/site.ts';
import type { SiteFrame } from '../../ground/frame.ts';

/** Metres. People see over whatever is lower. */
const EYE_HEIGHT = 1.6;

const DIRECTIONS = 720;
const EDGE_POINTS = 8;

interface Viewpoint {
  at: Point;
  /** Per direction: the metres to the first wall. */
  depths: Float32Array;
}

const RAYS = Array.from({ length: DIRECTIONS }, (_, i) => unitAt((360 * (i + 0.5)) / DIRECTIONS));

const directionOf = (x: number, y: number): number => Math.floor(turnsOf(x, y) * DIRECTIONS) || 0;

function depthsFrom([x, y]: Point, walls: [Point, Point][]): Float32Array {
  const depths = new Float32Array(DIRECTIONS).fill(Infinity);
  for (const wall of walls) {
    let [[ax, ay], [bx, by]] = wall.map(([east, north]) => [east - x, north - y]);
    if (ax * by - ay * bx < 0) [ax, ay, bx, by] = [bx, by, ax, ay];
    const first = directionOf(ax, ay) + DIRECTIONS - 1;
    const count = ((directionOf(bx, by) - directionOf(ax, ay) + DIRECTIONS) % DIRECTIONS) + 3;
    for (let i = first; i < first + count; i++) {
      const [rayX, rayY] = RAYS[i % DIRECTIONS];
      if (ax * rayY - ay * rayX < 0 || rayX * by - rayY * bx < 0) continue;
      const depth = (ax * by - ay * bx) / (rayX * (by - ay) - rayY * (bx - ax));
      if (depth < depths[i % DIRECTIONS]) depths[i % DIRECTIONS] = depth;
    }
  }
  return depths;
}

export class Sightlines {
  private readonly viewpoints: Viewpoint[];
  private readonly centre: Point;
  private readonly farthest: number;

  /** `sight` is in metres from the edge of the danger zone. */
  constructor(site: Site, { centre, radius }: Incident, frame: SiteFrame, sight: number) {
    this.centre = frame.local(centre);
    this.farthest = radius + sight;
    const blocks = [
      ...site.buildings.flatMap((building) => (building.height > EYE_HEIGHT ? groundFloorOf(building) : [])),
      ...site.obstacles.filter(({ height }) => height > EYE_HEIGHT),
    ].map(frame.localPolygon);
    const fences = site.walls.flatMap(({ line, height }) =>
      height > EYE_HEIGHT ? sidesOf(line.map(frame.local)).slice(0, -1) : [],
    );
    const walls = [...blocks.flatMap(ringsOf).flatMap(sidesOf), ...fences].filter(
      (wall) => distance(this.centre, nearestOnSegment(this.centre, ...wall)) < this.farthest,
    );
    const edge = Array.from({ length: EDGE_POINTS }, (_, i): Point => {
      const [east, north] = unitAt((360 * i) / EDGE_POINTS);
      return [this.centre[0] + radius * east, this.centre[1] + radius * north];
    });
    this.viewpoints = [this.centre, ...edge]
      .filter((at) => !blocks.some((block) => polygonContains(block, ...at)))
      .map((at) => ({ at, depths: depthsFrom(at, walls) }));
  }

  /** Whether it is seen from a point, in the drill's coordinates. */
  reach(x: number, y: number): boolean {
    if (length(x - this.centre[0], y - this.centre[1]) > this.farthest) return false;
    return this.viewpoints.some(
      ({ at, depths }) => length(x - at[0], y - at[1]) <= depths[directionOf(x - at[0], y - at[1])],
    );
  }
}
