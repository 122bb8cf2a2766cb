// What paint costs: the grid city with a layer of every kind, against the same city without.
import { startDrill } from '../../host/drills/start.ts';
import { writePng } from '../../shared/paint/png/write.ts';
import { buildRaster, WHITE } from '../../shared/paint/raster.ts';
import type { Work } from '../../shared/project/files.ts';
import { isColoured, type Layer, type LayerKind } from '../../shared/project/layers.ts';
import { completeProject } from '../../shared/project/project.ts';
import { finish } from '../support/drills.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { valueOf } from '../support/value-of.ts';

const PEOPLE = 10_000;
const SECONDS = 60;
const ROUNDS = 3;
const TARGET = 2;
const CELL = 0.5;

/** Metres from one street to the next. */
const PITCH = 52;

type Paint = (x: number, y: number) => number;

/** 1 in the middle of a blot and 0 from its edge on. The blots repeat at every `every`th junction. */
const blots =
  (east: number, north: number, radius: number, every = 1): Paint =>
  (x, y) =>
    Math.max(0, 1 - Math.hypot((x % (every * PITCH)) - east, (y % (every * PITCH)) - north) / radius);

const hard =
  (paint: Paint, value: number): Paint =>
  (x, y) =>
    paint(x, y) > 0 ? value : 0;
const either =
  (...paints: Paint[]): Paint =>
  (x, y) =>
    Math.max(...paints.map((paint) => paint(x, y)));

const LAYERS: [LayerKind, Paint, Partial<Layer>?][] = [
  ['collision', hard(blots(20, 3, 1), 1)],
  ['height', either(hard(blots(3, 20, 1.5), 0.5), hard(blots(9, 40, 2), 0.1))],
  ['discomfort', blots(34, 4, 5)],
  ['speed', blots(5, 32, 5)],
  ['density', () => 1],
  ['attractor', blots(44, 9, 3, 3)],
  ['visibility', (x, y) => 0.5 + 0.25 * (Math.sin(x / 30) + Math.sin(y / 30))],
  ['flow', (x, y) => Math.max(0, 1 - Math.min(Math.abs((x % PITCH) - 6), Math.abs((y % PITCH) - 6)) / 4)],
  [
    'behaviour',
    either(
      ...[0x400000, 0x800000, 0xc00000, 0xff0000].map((colour, i) =>
        hard(blots(14 + 9 * i, 9, 1.5, 2), colour),
      ),
    ),
    {
      behaviours: [
        { colour: '#400000', action: 'wait', seconds: 2 },
        { colour: '#800000', action: 'turn', degrees: 30 },
        { colour: '#c00000', action: 'slow' },
        { colour: '#ff0000', action: 'direction', bearing: 90 },
      ],
    },
  ],
  [
    'callback',
    either(hard(blots(9, 26, 2, 2), 0x00ff00), hard(blots(61, 78, 3, 4), 0x0000ff)),
    {
      regions: [
        { id: 'counter', colour: '#00ff00', action: 'counter' },
        { id: 'lights', colour: '#0000ff', action: 'crossing', red: 10, green: 20 },
      ],
    },
  ],
];

export function paintedCity(): Work {
  const city = gridCity(10);
  const side = city.side / CELL;
  const layers = LAYERS.map(([kind, , more]) => ({
    id: kind,
    kind,
    file: `${kind}.png`,
    cell: CELL,
    ...more,
  }));
  const files = LAYERS.map(([kind, paint]): [string, Uint8Array] => {
    const raster = buildRaster(
      isColoured(kind) ? 'colour' : 'scalar',
      { width: side, height: side },
      (set) => {
        for (let i = 0; i < side * side; i++) {
          const [column, row] = [i % side, Math.floor(i / side)];
          const value = paint((column + 0.5) * CELL, (row + 0.5) * CELL);
          set(column, row, isColoured(kind) ? value : Math.round(value * WHITE));
        }
      },
    );
    return [`${kind}.png`, writePng(raster)];
  });
  const scenarios = [{ id: 'base', crowds: [{ id: 'everybody', layer: 'density', count: PEOPLE }] }];
  const project = completeProject({ format: 1, site: gridCityProject(city, PEOPLE).site, layers, scenarios });
  return { project, files: new Map(files) };
}

async function timed(work: Work): Promise<{ setupSeconds: number; stepSeconds: number }> {
  const drill = valueOf(await startDrill(work, { until: SECONDS }));
  return finish(drill).result().timing;
}

/** Returns whether the target is met. */
export async function layers(): Promise<boolean> {
  console.log(
    `\n${PEOPLE} people in the grid city for ${SECONDS} s, best of ${ROUNDS}, plain and with all ${LAYERS.length} kinds of layer`,
  );
  const works = [{ project: gridCityProject(gridCity(10), PEOPLE), files: new Map() }, paintedCity()];
  const best = works.map(() => ({ setupSeconds: Infinity, stepSeconds: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, work] of works.entries()) {
      const { setupSeconds, stepSeconds } = await timed(work);
      best[i] = {
        setupSeconds: Math.min(setupSeconds, best[i].setupSeconds),
        stepSeconds: Math.min(stepSeconds, best[i].stepSeconds),
      };
    }
  }
  const [plain, painted] = best.map(({ setupSeconds, stepSeconds }) => ({
    'set-up, s': Number(setupSeconds.toFixed(2)),
    'steps, s': Number(stepSeconds.toFixed(2)),
  }));
  console.table({ plain, painted });
  const steps = best[1].stepSeconds / best[0].stepSeconds;
  const whole = (best[1].stepSeconds + best[1].setupSeconds) / (best[0].stepSeconds + best[0].setupSeconds);
  console.log(
    `Steps cost ${steps.toFixed(2)} times as much (target: at most ${TARGET}); with the set-up, ${whole.toFixed(2)}.`,
  );
  return steps <= TARGET;
}
