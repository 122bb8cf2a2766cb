import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readPng } from '../../shared/paint/png/read.ts';
import { paintAt, WHITE } from '../../shared/paint/raster.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import { build, musterJson, refusedWith, townText, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

const WALK = 'id,t,x,y\na,0,2,3.5\na,4,7,3.5\na,8,12,3.5\ncar,0,2,9\ncar,1,12,9\ncar,2,22,9';

test('traces become a flow layer', async () => {
  const cwd = withTown(yard(), { 'walk.csv': WALK });
  const { status, answer } = await musterJson(cwd, 'layer', 'flow', 'town', 'walk.csv');
  expect([status, answer]).toMatchObject([
    0,
    { tracks: { walked: 1, vehicle: 1 }, metres: 10, problems: [{ code: 'traces.vehicle' }] },
  ]);
  const [layer] = JSON.parse(townText(cwd)).layers;
  expect(layer).toMatchObject({ id: 'flow', kind: 'flow', file: 'layers/flow.png' });
  const read = readPng(readFileSync(join(cwd, 'town', layer.file)), 'scalar', layer);
  expect(read.ok && [7, 25].map((x) => paintAt(read.value, layer, x, 3.5))).toEqual([WHITE, 0]);
});

test('a layer is replaced only when asked, and even then its old picture is kept', async () => {
  const layers = [{ id: 'visibility', kind: 'visibility', file: 'layers/visibility.png', strength: 3 }];
  const cwd = withTown({ ...yard(), layers }, { 'town/layers/visibility.png': 'not a picture' });
  expect(await musterJson(cwd, 'layer', 'visibility', 'town')).toMatchObject(refusedWith('layer.exists'));

  const { answer } = await musterJson(cwd, 'layer', 'visibility', 'town', '--replace');
  expect(answer.peakArea).toBeCloseTo(300, -1.3);
  expect(JSON.parse(townText(cwd)).layers).toMatchObject([{ strength: 3, cell: 0.5 }]);
  expect(readFileSync(join(cwd, 'town/layers/visibility.old-1.png'), 'utf8')).toBe('not a picture');
});

test('traces that cannot be read change nothing', async () => {
  const cwd = withTown(yard(), { 'walk.csv': WALK, 'notes.csv': 'a,b' });
  const ran = await musterJson(cwd, 'layer', 'flow', 'town', 'notes.csv');
  expect(ran).toMatchObject(refusedWith('traces.noColumns'));
  expect((await musterJson(cwd, 'layer', 'flow', 'town', 'walk.csv', 'absent.gpx')).status).toBe(2);
  expect(readdirSync(join(cwd, 'town'))).toEqual(['project.json']);
});

test.each(['check', 'run'])(
  '%s names a missing and a corrupt picture, and leaves them alone',
  async (command) => {
    const layers = ['gone', 'torn'].map((id) => ({ id, file: `layers/${id}.png` }));
    const cwd = withTown({ ...yard(), layers }, { 'town/layers/torn.png': 'not a picture' });
    const { status, answer } = await musterJson(cwd, command, 'town');
    expect([status, answer.problems.filter(({ severity }: Problem) => severity === 'error')]).toMatchObject([
      2,
      [
        { code: 'layer.missing', file: 'layers/gone.png' },
        { code: 'layer.corrupt', file: 'layers/torn.png' },
      ],
    ]);
    expect(readdirSync(join(cwd, 'town/layers'))).toEqual(['torn.png']);
    expect(readFileSync(join(cwd, 'town/layers/torn.png'), 'utf8')).toBe('not a picture');
  },
);

test('a picture outside the project is refused, and not called missing', async () => {
  const cwd = withTown({ ...yard(), layers: [{ id: 'mud', file: '../mud.png' }] }, { 'mud.png': '' });
  const { status, answer } = await musterJson(cwd, 'check', 'town');
  expect([status, answer.problems]).toMatchObject([2, [{ code: 'project.pathOutside' }]]);
});
