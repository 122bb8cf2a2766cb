// How soon a playing drill walks on new paint.
import { boundsOf } from '../shared/geometry/measure.ts';
import { gridOver } from '../shared/paint/grid.ts';
import { blankRaster, WHITE } from '../shared/paint/raster.ts';
import { Stroke } from '../shared/paint/tools/stroke.ts';
import { completeProject, type Project } from '../shared/project/project.ts';
import { oldTown } from '../shared/templates/old-town.ts';
import { gridCity, gridCityProject } from './grid-city.ts';
import { clock, startDrill } from './muster.ts';

const STROKES = 5;
const TARGET_SECONDS = 1;

/** For each stroke of 30 m: the seconds until the drill has taken it up, and made its next step. */
function delays(project: Project, kind: 'discomfort' | 'collision'): number[] {
  const grid = gridOver(project.site, 0.5);
  const file = 'paint.png';
  const { layers } = completeProject({
    ...project,
    layers: [{ id: kind, kind, file, origin: grid.origin, cell: grid.cell }],
  });
  const [west, south, east, north] = boundsOf(project.site.boundary);
  const drill = startDrill(project, {});
  let raster = blankRaster('scalar', grid);
  const seconds = Array.from({ length: STROKES }, (_, i) => {
    for (let tick = 0; tick < 40; tick++) drill.step();
    const [x, y] = [(west + east) / 2, (south + north) / 2 + 12 * i];
    const stroke = new Stroke({ ...grid, raster }, { value: WHITE });
    stroke.line([x, y], [x + 30, y], { size: 3, softness: 0.5 });
    raster = stroke.raster();
    const started = clock();
    const fault = drill
      .repaint({ layers, rasters: [{ file, raster }] })
      .find(({ severity }) => severity === 'error');
    if (fault) throw new Error(fault.message);
    drill.step();
    return clock() - started;
  });
  drill.dispose();
  return seconds;
}

/** Returns whether every stroke meets the target. */
export function repaint(): boolean {
  console.log(
    `\nFrom a stroke to the next step, over ${STROKES} strokes (target: under ${TARGET_SECONDS} s)`,
  );
  const sites = { 'built-in district': oldTown(), 'grid city': gridCityProject(gridCity(10), 10_000) };
  const met = Object.entries(sites).flatMap(([name, project]) =>
    (['discomfort', 'collision'] as const).map((kind) => {
      const seconds = delays(project, kind);
      console.log(`  ${name}, ${kind}: ${seconds.map((each) => each.toFixed(2)).join(', ')} s`);
      return Math.max(...seconds) < TARGET_SECONDS;
    }),
  );
  return met.every(Boolean);
}
