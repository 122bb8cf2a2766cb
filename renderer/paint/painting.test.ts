import { afterEach, describe, expect, test, vi } from 'vitest';
import type { Point } from '../../shared/geometry/shapes.ts';
import { readPng } from '../../shared/paint/png/read.ts';
import { paintAt, WHITE } from '../../shared/paint/raster.ts';
import { pngOf } from '../../shared/paint/testing/pngs.ts';
import { error, succeed } from '../../shared/problems/problem.ts';
import type { FileEntry } from '../../shared/project/files.ts';
import type { Layer } from '../../shared/project/layers.ts';
import { commandForShortcut } from '../commands/registry.ts';
import { changesSince } from '../store/files.ts';
import { filesOf, isUnsaved } from '../store/selectors.ts';
import { CLEARED, fairground, openStudio, settle } from '../testing/studio.ts';
import { setBrush } from './actions/brush.ts';
import { addColour, changeColour } from './actions/colours.ts';
import { cancelGesture, drag, press, release } from './actions/gestures.ts';
import { blankSheet, changeLayer, moveLayer, replacePicture } from './actions/layers.ts';
import { importPicture, setPixelSize } from './actions/pictures.ts';
import { chosenLayer, hindrance, wetRasterOf } from './model/selectors.ts';

const MUD: Layer = { id: 'mud', kind: 'discomfort', file: 'layers/mud.png', origin: [0, 0], cell: 10 };
const GREY = pngOf({
  rows: Array.from({ length: 4 }, () => Array.from({ length: 6 }, () => [1001])),
  colourType: 0,
  depth: 16,
});

async function easel(layers: Layer[] = [], files: FileEntry[] = []) {
  const opened = succeed({ project: { ...fairground(), layers }, files, folder: '/projects/fair' });
  const studio = await openStudio({ opened });
  await studio.run('workspace.paint');
  const layer = () => chosenLayer(studio.state())!;
  return {
    ...studio,
    layer,
    at: (x: number, y: number) => paintAt(wetRasterOf(studio.state(), layer())!, layer(), x, y),
    stroke: (...path: Point[]) => {
      press(studio.studio, path[0], 0.1);
      drag(studio.studio, path.slice(1));
      release(studio.studio, path[path.length - 1], 0.1);
    },
    toSave: () => changesSince(studio.state().keptFiles, filesOf(studio.state())),
  };
}

const withMud = () => easel([MUD], [{ path: MUD.file, bytes: GREY }]);

test('a stroke is one undo, and one that is cancelled is none', async () => {
  const { studio, state, run, stroke, at } = await easel();
  await run('paint.add.discomfort');
  stroke([30, 10], [35, 10], [40, 10]);
  press(studio, [30, 30], 0.1);
  expect([at(37, 10), at(30, 30)]).toEqual([WHITE, WHITE]);
  cancelGesture(studio);
  release(studio, [31, 30], 0.1);
  expect([at(30, 30), state().history.past.map(({ label }) => label)]).toEqual([
    0,
    ['Add Layer', 'Brush Stroke'],
  ]);
  await run('edit.undo');
  expect(at(37, 10)).toBe(0);
});

test('each tool paints its shape', async () => {
  const { studio, run, stroke, at } = await easel();
  await run('paint.add.speed');
  await run('paint.rectangle');
  stroke([40, 12], [30, 2]);
  await run('paint.polygon');
  for (const corner of [
    [30, 20],
    [40, 20],
    [40, 30],
    [30, 20],
  ] as Point[])
    stroke(corner);
  expect([at(31, 11), at(39, 21), at(31, 29), at(41, 11)]).toEqual([WHITE, WHITE, 0, 0]);

  await run('paint.fill');
  setBrush(studio, { strength: 0.2 });
  stroke([2, 2]);
  expect([at(31, 29), at(31, 11), at(10, 10)]).toEqual([0.2 * WHITE, WHITE, 0]);

  await run('paint.picker');
  stroke([31, 11]);
  await run('paint.line');
  await run('paint.erases');
  stroke([28, 7]);
  stroke([44, 7]);
  expect([at(35, 7), at(35, 11)]).toEqual([0, WHITE]);
});

test('a picture is saved only once its pixels change, and keeps its 16 bits', async () => {
  const { studio, state, layer, run, stroke, toSave } = await withMud();
  changeLayer(studio, layer(), 'Change Opacity', (draft) => (draft.opacity = 0.2));
  stroke([500, 500]);
  expect(toSave()).toEqual({ added: [], changed: [], removed: [] });

  stroke([5, 5]);
  const saved = readPng(toSave().changed[0].bytes, 'scalar', MUD);
  expect(saved.ok && [5, 25].map((x) => paintAt(saved.value, MUD, x, 5))).toEqual([WHITE, 1001]);
  await run('edit.undo');
  await run('edit.undo');
  expect(isUnsaved(state())).toBe(false);
});

test.each([{ locked: true }, { visible: false }])('a layer with %o is not painted on', async (flag) => {
  const { state, stroke, at } = await easel([{ ...MUD, ...flag }], [{ path: MUD.file, bytes: GREY }]);
  stroke([5, 5]);
  expect([at(5, 5), hindrance(state())]).toEqual([1001, expect.stringMatching(/locked|hidden/)]);
});

test.each([
  ['layer.missing', []],
  ['layer.corrupt', [{ path: MUD.file, bytes: GREY.subarray(0, 60) }]],
])('%s is named, and its file is never written', async (code, files) => {
  const { studio, state, layer, stroke, toSave } = await easel([MUD], files);
  stroke([5, 5]);
  expect(state().reports.layers).toMatchObject([{ code, file: MUD.file }]);
  expect(isUnsaved(state())).toBe(false);

  replacePicture(studio, layer(), blankSheet(state(), 'discomfort'), 'Replace Picture');
  stroke([5, 5]);
  expect(state().reports.layers).toEqual([]);
  expect(toSave()).toMatchObject({ added: [{ path: 'layers/mud-2.png' }], changed: [], removed: [] });
});

test('a deleted layer leaves the folder as it was, and the scenarios forget it', async () => {
  const { studio, project, run, stroke, toSave } = await withMud();
  studio.store.setState(({ history }) => ({
    history: {
      ...history,
      present: { ...project(), scenarios: [{ ...project().scenarios[0], layers: ['mud'] }] },
    },
  }));
  stroke([5, 5]);
  await run('paint.add.collision');
  await run('paint.removeLayer');
  await run('paint.removeLayer');
  expect([project().layers, project().scenarios[0].layers]).toEqual([[], []]);
  expect(toSave()).toEqual({ added: [], changed: [], removed: [] });
});

test('an imported picture is fitted to the site and kept byte for byte; a broken one adds nothing', async () => {
  const { studio, state, project, layer, toSave } = await withMud();
  importPicture(studio, { name: 'Mud.PNG', bytes: GREY }, 'height');
  expect(layer()).toMatchObject({ name: 'Mud', kind: 'height', origin: [0, 0], cell: 10 });
  expect(toSave().added).toEqual([{ path: 'layers/mud-2.png', bytes: GREY }]);
  moveLayer(studio, layer(), -1);
  importPicture(studio, { name: 'cut.png', bytes: GREY.subarray(0, 50) }, 'height');
  expect(state().dialog).toMatchObject({
    kind: 'failure',
    problems: [{ code: 'layer.corrupt', file: 'cut.png' }],
  });
  expect(project().layers.map(({ id }) => id)).toEqual(['height', 'mud']);
});

test('a bare layer takes any pixel size that fits', async () => {
  const { studio, state, layer, run } = await easel();
  await run('paint.add.collision');
  setPixelSize(studio, layer(), 0.1);
  setPixelSize(studio, layer(), 0.001);
  expect(wetRasterOf(state(), layer())).toMatchObject({ width: 600, height: 400 });
  expect([layer().cell, state().notice?.text]).toEqual([0.1, expect.stringContaining('60,000 × 40,000')]);
});

test('paint keeps its meaning when its colour is changed', async () => {
  const { studio, layer, run, stroke, at } = await easel();
  await run('paint.add.behaviour');
  stroke([30, 10]);
  addColour(studio, layer());
  stroke([30, 30]);
  changeColour(studio, layer(), 0, '#123456');
  expect(layer().behaviours?.map(({ colour }) => colour)).toEqual(['#123456', '#56b4e9']);
  expect([at(30, 10), at(30, 30)]).toEqual([0x123456, 0x56b4e9]);
});

test('the tools’ keys belong to the Paint workspace', () => {
  const ids = (['Paint', 'Site'] as const).map(
    (workspace) => commandForShortcut('B', 'browser', workspace)?.id,
  );
  expect(ids).toEqual(['paint.brush', 'draw.building']);
});

describe('a running drill', () => {
  afterEach(() => void vi.useRealTimers());

  async function playing() {
    const studio = await withMud();
    await studio.run('drill.play');
    const [{ job }] = studio.host.asked('drill.run');
    const { people, exits } = CLEARED;
    const crowd = { positions: new Float32Array(), speeds: new Uint8Array(), origin: [0, 0] as Point };
    const snapshot = {
      seconds: 0,
      people,
      exits: { east: exits.east.count },
      gates: {},
      closed: [],
      ...crowd,
    };
    studio.host.emit('drill.snapshot', { job, snapshot });
    await settle();
    vi.useFakeTimers();
    const painted = () =>
      studio.host
        .asked('drill.repaint')
        .map(({ rasters }) =>
          rasters.map(({ raster }) => [5, 35].map((x) => paintAt(raster, MUD, x, 5) === WHITE)),
        );
    return { ...studio, job, painted };
  }

  test('hears of paint while it is still wet, one repaint at a time, and not of looks', async () => {
    const { studio, host, job, layer, stroke, painted } = await playing();
    changeLayer(studio, layer(), 'Change Opacity', (draft) => (draft.opacity = 0.2));
    expect(painted()).toEqual([]);
    stroke([5, 5], [15, 5], [35, 5]);
    expect(painted()).toEqual([[[true, false]]]);
    host.emit('drill.repainted', { job, problems: [] });
    vi.runOnlyPendingTimers();
    expect(painted()).toEqual([[[true, false]], [[true, true]]]);
  });

  test('that refuses paint says so, and is not asked again', async () => {
    const { state, host, job, stroke, painted } = await playing();
    stroke([5, 5]);
    host.emit('drill.repainted', {
      job,
      problems: [error({ code: 'no', subject: '', message: '', remedy: '' })],
    });
    vi.runOnlyPendingTimers();
    expect([painted().length, state().notice?.tone, state().reports.drill.length]).toEqual([1, 'error', 1]);
  });
});
