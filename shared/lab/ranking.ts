import { sumOf } from '../maths/numbers.ts';
import { latticeOver, mapCells, type CellMap, type Lattice } from '../navigation/adaptive/cells/cell-map.ts';
import { CONFIGURATIONS } from '../navigation/adaptive/cells/configuration.ts';
import { growRectangles } from '../navigation/adaptive/cells/grow.ts';
import type { Settings } from '../navigation/adaptive/settings.ts';
import type { Mesh } from '../navigation/mesh/mesh.ts';
import { error, fail, succeed, type Outcome } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import { courseOn } from './course.ts';
import { metricsOf, type Metrics } from './metrics.ts';
import { inOrder, type Entry } from './orders.ts';
import { quadtreeOf } from './quadtree.ts';

export interface Ranking {
  map: Lattice & { walkable: number };
  quadtree: Metrics;
  /** The best first. */
  configurations: Entry[];
}

export const mapOf = (mesh: Mesh, { resolution }: Settings): CellMap =>
  mapCells(mesh, latticeOver(mesh, resolution), () => true);

const noRoom = error({
  code: 'lab.noRoom',
  subject: 'site',
  message: 'The site has too little open ground for rectangles to be compared on it.',
  remedy: 'Raise the resolution, or check that its boundary leaves ground between the buildings.',
});

/** Tries every configuration, with the other settings as given. */
export function rankConfigurations(
  mesh: Mesh,
  settings: Settings,
  onProgress?: OnProgress,
): Outcome<Ranking> {
  onProgress?.({ stage: 'Finding the shortest ways', fraction: 0 });
  const map = mapOf(mesh, settings);
  const course = courseOn(map);
  if (!course) return fail([noRoom]);
  const entries = CONFIGURATIONS.map((configuration, done) => {
    onProgress?.({ stage: 'Trying the configurations', fraction: done / CONFIGURATIONS.length });
    const cover = growRectangles(map, configuration, settings.longestSide);
    return { ...configuration, ...metricsOf(cover, course, settings) };
  });
  return succeed({
    map: { ...map, walkable: sumOf(map.walkable) },
    quadtree: metricsOf(quadtreeOf(map), course, settings),
    configurations: inOrder(entries, 'best', settings.measure),
  });
}
