import { expect, test } from 'vitest';
import { path } from '../../../shared/editing/testing/sites.ts';
import { lineLength } from '../../../shared/geometry/lines.ts';
import { rectangle, type Point } from '../../../shared/geometry/shapes.ts';
import { succeed } from '../../../shared/problems/problem.ts';
import { validateProject } from '../../../shared/project/parse.ts';
import { completeProject } from '../../../shared/project/project.ts';
import { openStudio } from '../../testing/studio.ts';
import type { Input } from '../../tools/gesture.ts';
import { feedTool } from './input.ts';
import { backOut } from './tool.ts';

/** A bare yard, seen at 10 pixels to the metre, so that the grid is 1 m. */
async function atTheBoard(tool: string) {
  const project = completeProject({ format: 1, site: { boundary: rectangle(0, 0, 100, 100) } });
  const opened = await openStudio({ opened: succeed({ project, folder: null }) });
  await opened.run(`draw.${tool}`);
  const keys = { shift: false, free: false };
  const feed = (input: Input, at: Point) =>
    feedTool(opened.studio, input, {
      at,
      pixel: 0.1,
      dragging: 'dragged' in input && input.dragged,
      ...keys,
    });
  const drag = (from: Point, to: Point, dragged = true) => {
    feed({ type: 'press' }, from);
    feed({ type: 'release', dragged }, to);
  };
  return {
    ...opened,
    keys,
    drag,
    site: () => opened.project().site,
    steps: () => opened.state().history.past.length,
    click: (...values: number[]) => path(...values).forEach((at) => drag(at, at, false)),
    type: (text: string, toward: Point) => feed({ type: 'typed', text }, toward),
    finish: () => feed({ type: 'finish' }, [0, 0]),
  };
}

/** A fence along y = 50 from x = 10 to 90, with a selected 2 m gate at x = 30. */
async function withGate() {
  const board = await atTheBoard('barrier');
  board.click(10, 50, 90, 50);
  board.finish();
  await board.run('draw.gate');
  board.click(30, 50.2);
  await board.run('draw.select');
  return { ...board, lines: () => board.site().walls.map(({ line }) => line) };
}

test.each([
  ['building', 'buildings'],
  ['obstacle', 'obstacles'],
  ['exit', 'exits'],
  ['assemblyArea', 'assemblyAreas'],
  ['measuringArea', 'measuringAreas'],
  ['countingLine', 'countingLines'],
  ['gate', 'gates'],
] as const)(
  'one drag of the %s tool is one undo, and leaves a project that can be saved',
  async (tool, list) => {
    const { drag, site, steps, state, project } = await atTheBoard(tool);
    drag([10.2, 10.2], [30.2, 20.2]);
    expect([site()[list].length, steps()]).toEqual([1, 1]);
    expect(state().selection).toEqual([{ kind: tool, id: site()[list][0].id }]);
    expect(validateProject(project())).toMatchObject({ ok: true, value: project() });
  },
);

test('typed lengths, angles, sizes and coordinates are exact', async () => {
  const { type, finish, site, click, run } = await atTheBoard('wall');
  type('10,5;20', [0, 0]);
  type('1234 cm', [50, 20.3]);
  type('5<90', [0, 0]);
  finish();
  expect(site().walls[0].line).toEqual(path(10.5, 20, 22.84, 20, 22.84, 25));

  await run('draw.building');
  click(50, 50);
  type('12x8.5', [40, 60]);
  click(70, 70, 78, 76);
  type('x10', [60, 90]);
  expect(site().buildings.map(({ outline }) => outline)).toEqual([
    rectangle(38, 50, 50, 58.5),
    path(70, 70, 78, 76, 72, 84, 64, 78),
  ]);
});

test('bad typing and a crossed outline are refused, and the sketch is kept until Escape', async () => {
  const { studio, click, type, finish, state, steps } = await atTheBoard('building');
  click(10, 10, 20, 20, 20, 10, 10, 20);
  type('far', [0, 0]);
  expect(state().drawing.complaint).toBe('Type a number.');
  finish();
  expect(state().drawing).toMatchObject({
    complaint: expect.stringContaining('cross'),
    gesture: { points: { length: 4 } },
  });
  expect([1, 2, 3].map(() => backOut(studio))).toEqual([true, true, false]);
  expect([steps(), state().drawing.tool]).toEqual([0, 'select']);
});

test('with snapping suspended, a point lands where the pointer is', async () => {
  const { keys, drag, site } = await atTheBoard('countingLine');
  keys.free = true;
  drag([0.1234, 0.2], [5.3, 0.4]);
  expect(site().countingLines[0].line).toEqual(path(0.123, 0.2, 5.3, 0.4));
});

test('a stair waits for its top, and a crowd takes waypoints in order', async () => {
  const { drag, click, site, run, project } = await atTheBoard('stair');
  drag([10, 10], [14, 20]);
  expect(site().slopes).toEqual([]);
  click(12, 9);
  expect(site().slopes).toMatchObject([{ kind: 'stair', up: path(12, 20, 12, 10) }]);

  await run('draw.crowd');
  drag([30, 30], [35, 34]);
  await run('draw.waypoints');
  click(50, 60, 70, 60);
  expect(project().scenarios[0].crowds).toMatchObject([
    { count: 20, route: { waypoints: [{ at: [50, 60] }, { at: [70, 60] }] } },
  ]);
});

test('a gate that is dragged takes its opening along, and leaves the wall whole', async () => {
  const { drag, lines, site, steps } = await withGate();
  expect(lines()).toEqual([path(10, 50, 29, 50), path(31, 50, 90, 50)]);
  drag([30, 50], [70, 50.3]);
  expect(lines()).toEqual([path(10, 50, 69, 50), path(71, 50, 90, 50)]);
  drag([70, 50], [70, 80]);
  expect(lines()).toEqual([path(10, 50, 90, 50)]);
  expect(site().gates).toEqual([{ id: 'gate-1', line: path(69, 80, 71, 80), direction: 'both' }]);
  expect(steps()).toBe(4);
});

test('a pasted gate cuts its own opening, and a deleted one closes it', async () => {
  const { click, run, lines } = await withGate();
  await run('edit.copy');
  await run('edit.paste');
  click(70, 50);
  expect(lines().map(lineLength)).toEqual([19, 38, 19]);
  await run('edit.delete');
  expect(lines().map(lineLength)).toEqual([19, 59]);
});

test('a wall’s end and the gate beside it move together, so no gap opens between them', async () => {
  const { click, drag, lines, site } = await withGate();
  click(60, 50);
  drag([31, 50], [33, 50]);
  expect([site().gates[0].line, lines()[1]]).toEqual([path(29, 50, 33, 50), path(33, 50, 90, 50)]);
});

test('a box selects a fence with its gate, and they move and duplicate as they are', async () => {
  const { keys, drag, lines, site, state, run } = await withGate();
  keys.shift = true;
  drag([5, 45], [95, 55]);
  keys.shift = false;
  expect(state().selection).toHaveLength(3);
  drag([12, 50], [12, 70]);
  await run('edit.duplicate');
  expect(lines()).toEqual([
    path(10, 70, 29, 70),
    path(31, 70, 90, 70),
    path(12, 68, 31, 68),
    path(33, 68, 92, 68),
  ]);
  expect(site().gates.map(({ id, inWall }) => [id, inWall])).toEqual([
    ['gate-1', true],
    ['gate-2', true],
  ]);
});

test('a gate for which the wall has no room changes nothing', async () => {
  const { click, finish, run, state, steps } = await atTheBoard('wall');
  click(10, 10, 12, 10);
  finish();
  await run('draw.gate');
  click(11, 10);
  expect([steps(), state().drawing.complaint]).toEqual([1, expect.stringContaining('2 m')]);
});

test('a drag over what is not selected moves nothing, and the boundary is reshaped by its corners', async () => {
  const { drag, click, run, site, steps } = await atTheBoard('building');
  drag([10, 10], [20, 20]);
  await run('draw.select');
  click(50, 50);
  drag([15, 15], [40, 40]);
  expect(steps()).toBe(1);
  click(100, 30);
  drag([100, 100], [120, 110]);
  expect(site().boundary).toEqual(path(0, 0, 100, 0, 120, 110, 0, 100));
});
