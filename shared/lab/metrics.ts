// Akaydın's metrics (section 4.2), and how much farther than need be people really walk.
import { length } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { clamp, mean } from '../maths/numbers.ts';
import { gatesOf, type Cover } from '../navigation/adaptive/cells/cover.ts';
import {
  bothWays,
  centresOf,
  costsOf,
  graphOf,
  MEASURES,
  shareNearest,
  type Graph,
  type Measure,
} from '../navigation/adaptive/routes/graph.ts';
import { createPaths, linkFrom, PathFinder, type Paths } from '../navigation/adaptive/routes/paths.ts';
import { Steering } from '../navigation/adaptive/routes/steering.ts';
import type { Settings } from '../navigation/adaptive/settings.ts';
import type { Course } from './course.ts';

export interface Metrics {
  rectangles: number;
  /** Cells. */
  meanSize: number;
  /** The longer side over the shorter. */
  meanAspect: number;
  /** Square metres, by distance measure: the graph's distance to the middle of the map against the shortest. */
  meanSquareError: Record<Measure, number>;
  /** By how much a walk along the vector field exceeds the shortest way, on average: 0.1 is 10 %. */
  detour: number;
}

/** Metres along the field. Within a rectangle the heading stays the same, so it goes from gate to gate. */
function walk(
  graph: Graph,
  paths: Paths,
  steering: Steering,
  first: number,
  [x, y]: Point,
  goal: Point,
): number {
  const { ends, to } = graph;
  let metres = 0;
  for (let node = first, link; (link = linkFrom(graph, paths, 0, node)) >= 0; node = to[link]) {
    steering.begin(x, y);
    steering.follow(graph, paths, 0, node);
    steering.towards(goal[0], goal[1]);
    const [ax, ay] = [ends[4 * link], ends[4 * link + 1]];
    const [alongX, alongY] = [ends[4 * link + 2] - ax, ends[4 * link + 3] - ay];
    const met =
      ((x - ax) * steering.dy - (y - ay) * steering.dx) / (alongX * steering.dy - alongY * steering.dx);
    const share = Number.isFinite(met) ? clamp(met) : shareNearest(ends, link, x, y);
    metres += length(ax + share * alongX - x, ay + share * alongY - y);
    [x, y] = [ax + share * alongX, ay + share * alongY];
  }
  return metres + length(goal[0] - x, goal[1] - y);
}

export function metricsOf(cover: Cover, { cells, heats }: Course, settings: Settings): Metrics {
  const { boxes, owner, columns, cell } = cover;
  const [centres, links] = [centresOf(cover), gatesOf(cover).flatMap(bothWays)];
  const graph = graphOf(centres, links, settings.measure);
  const paths = createPaths(graph, 1);
  const finder = new PathFinder(graph, paths);
  const errors = MEASURES.map((measure) => {
    const [{ goal, shortest }] = heats;
    finder.solve(0, [{ node: owner[goal], cost: 0 }], costsOf(graph, centres, links, measure));
    return (
      cells.reduce((sum, at) => sum + (finder.potential[owner[at]] - shortest[at]) ** 2, 0) / cells.length
    );
  });

  const steering = new Steering(settings);
  const pointIn = (at: number, share: number): Point => [
    ((at % columns) + share) * cell,
    (Math.floor(at / columns) + share) * cell,
  ];
  const ratios = heats.flatMap(({ goal, starts, shortest }) => {
    finder.solve(0, [{ node: owner[goal], cost: 0 }]);
    return starts.map(
      (at) => walk(graph, paths, steering, owner[at], pointIn(at, 0.5), pointIn(goal, 0)) / shortest[at],
    );
  });
  const sides = boxes.map(([west, south, east, north]) => [east - west, north - south]);
  return {
    rectangles: boxes.length,
    meanSize: mean(sides.map(([width, height]) => width * height)),
    meanAspect: mean(sides.map(([width, height]) => Math.max(width / height, height / width))),
    meanSquareError: { manhattan: errors[0], euclidean: errors[1], navigable: errors[2] },
    detour: mean(ratios) - 1,
  };
}
