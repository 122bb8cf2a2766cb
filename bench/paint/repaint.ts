// How soon a playing drill walks on new paint.
import { startDrill } from '../../host/drills/start.ts';
import type { Drill } from '../../shared/drill/drill.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { gridOver } from '../../shared/paint/grid.ts';
import { blankRaster, WHITE } from '../../shared/paint/raster.ts';
import { Stroke } from '../../shared/paint/tools/stroke.ts';
import { NO_FILES, type Work } from '../../shared/project/files.ts';
import {
  isColoured,
  LAYER_KINDS,
  layerSchema,
  type Layer,
  type LayerKind,
} from '../../shared/project/layers.ts';
import { newDailyLife } from '../../shared/project/scenario.ts';
import { marketDay } from '../../shared/templates/market-day.ts';
import { oldTown } from '../../shared/templates/old-town.ts';
import { rome } from '../rendering/cities.ts';
import { clock } from '../support/drills.ts';
import { valueOf } from '../support/value-of.ts';
import { paintedCity } from './layers.ts';

const TARGET_SECONDS = 1;
const ROMANS = 20_000;

const SETTINGS: Partial<Record<LayerKind, Partial<Layer>>> = {
  behaviour: { behaviours: [{ colour: '#ff0000', action: 'slow' }] },
  callback: { regions: [{ id: 'new region', colour: '#ff0000', action: 'counter' }] },
};

/** Where the nth of those who walk is, so that a stroke from there meets ground and people. */
function underfoot(drill: Drill, nth: number): Point {
  const all: Point[] = [];
  drill.forEachPerson((_id, x, y) => all.push([x, y]));
  return all[nth % all.length];
}

/** Adds a layer of each kind in turn. Per kind: the seconds from a stroke of 30 m to the drill's next step. */
async function delays(work: Work, people?: number): Promise<Record<string, number>> {
  const drill = valueOf(await startDrill(work, { people }));
  const grid = gridOver(work.project.site, 0.5);
  const layers = [...work.project.layers];
  const seconds: Record<string, number> = {};
  for (const kind of LAYER_KINDS) {
    const [id, file] = [`new ${kind}`, `new-${kind}.png`];
    layers.push(
      layerSchema.parse({ id, kind, file, origin: grid.origin, cell: grid.cell, ...SETTINGS[kind] }),
    );
    for (let tick = 0; tick < 10; tick++) drill.step();
    const [x, y] = underfoot(drill, 97 * drill.ticks);
    const canvas = { ...grid, raster: blankRaster(isColoured(kind) ? 'colour' : 'scalar', grid) };
    const stroke = new Stroke(canvas, { value: isColoured(kind) ? 0xff0000 : WHITE });
    stroke.line([x, y], [x + 24, y + 18], { size: 3, softness: 0.5 });
    const before = clock();
    const problems = drill.repaint({ layers: [...layers], rasters: [{ file, raster: stroke.raster() }] });
    const fault = problems.find(({ severity }) => severity === 'error');
    if (fault) throw new Error(fault.message);
    drill.step();
    seconds[kind] = Number((clock() - before).toFixed(2));
  }
  drill.dispose();
  return seconds;
}

async function scenes(): Promise<[name: string, work: Work, people?: number][]> {
  const small: [string, Work][] = [
    ['district', { project: oldTown(), files: NO_FILES }],
    ['market day', marketDay()],
    ['painted city', paintedCity()],
  ];
  const project = await rome();
  if (!project) return small;
  const scenarios = [{ ...project.scenarios[0], crowds: [], dailyLife: newDailyLife(ROMANS) }];
  return [
    ...small,
    ['Rome', { project, files: NO_FILES }, ROMANS],
    ['Rome, daily life', { project: { ...project, scenarios }, files: NO_FILES }],
  ];
}

/** Returns whether every stroke meets the target. */
export async function repaint(): Promise<boolean> {
  console.log(`\nSeconds from a stroke to the next step, by kind of layer (target: under ${TARGET_SECONDS})`);
  const rows: Record<string, Record<string, number>> = {};
  for (const [name, work, people] of await scenes()) rows[name] = await delays(work, people);
  console.table(rows);
  return Object.values(rows).every((row) => Math.max(...Object.values(row)) < TARGET_SECONDS);
}
