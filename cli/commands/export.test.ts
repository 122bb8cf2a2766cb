import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { build, musterJson, MUSTER, refusedWith, start, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

const hall = { id: 'hall', outline: rectangle(5, 2, 15, 8), height: 9 };
const ruledBy = (rules: string) => yard({}, { buildings: [{ ...hall, rules }] });
const besideTown = (cwd: string) => readdirSync(cwd).filter((name) => name !== 'town');

test('an OBJ comes with its materials and textures, and nothing else', async () => {
  const cwd = withTown(ruledBy('builtin:old-town'));
  const { status, answer } = await musterJson(cwd, 'export', 'town', '--out', 'my town.OBJ', '--seed', '4');
  expect(status).toBe(0);
  const bytes = readFileSync(join(cwd, 'my town.OBJ')).length;
  expect(answer).toMatchObject({ format: 'obj', detail: 'full', seed: 4, buildings: 1, bytes, problems: [] });
  expect(besideTown(cwd).toSorted()).toEqual(['my town.OBJ', 'my_town-textures', 'my_town.mtl']);
});

test.each([
  [['--out', 'town.fbx'], 'export.unknownFormat'],
  [['--out', 'nowhere/town.glb'], 'file.missing'],
  [['--out', 'town.dxf', '--instancing', 'gpu'], 'export.notGltf'],
  [['--out', 'town.glb', '--only', 'hal'], 'export.unknownId'],
])('%j is refused, and nothing is written', async (flags, code) => {
  const cwd = withTown(yard({}, { buildings: [hall] }));
  expect(await musterJson(cwd, 'export', 'town', ...flags)).toMatchObject(refusedWith(code));
  expect(besideTown(cwd)).toEqual([]);
});

test.each([
  ['a misspelt shape', '<Floor><Any>\n<Wndow/>\n</Any></Floor>'],
  ['a missing terminal', '\n<Terminal name="Arch" file="arch.dxf"/>\n<Floor><Any><Arch/></Any></Floor>'],
  ['endless recursion', '\n<Floor><Again><Floor/></Again></Floor>'],
])('%s gives its line, and leaves the old file alone', async (_, rules) => {
  const cwd = withTown(ruledBy('hall.xml'), {
    'town/hall.xml': `<Rules>${rules}</Rules>`,
    'town.glb': 'old',
  });
  const { status, answer } = await musterJson(cwd, 'export', 'town', '--out', 'town.glb');
  expect(status).toBe(2);
  expect(answer.problems).toMatchObject([
    { severity: 'error', file: expect.stringContaining('hall.xml'), line: 2 },
  ]);
  expect(besideTown(cwd)).toEqual(['town.glb']);
  expect(readFileSync(join(cwd, 'town.glb'), 'utf8')).toBe('old');
});

test.skipIf(process.platform === 'win32')('Ctrl-C leaves nothing behind', async () => {
  const buildings = Array.from({ length: 3000 }, (_, i) => ({
    id: `house-${i}`,
    outline: rectangle(0, 0, 25, 20).map(([x, y]) => [x + 30 * (i % 50), y + 30 * Math.floor(i / 50)]),
    height: 30,
    rules: 'builtin:old-town',
  }));
  const cwd = withTown({ format: 1, site: { boundary: rectangle(0, 0, 1500, 1800), buildings } });
  const { child, printed, ended } = start(cwd, [...MUSTER, 'export', 'town', '--out', 'town.obj']);
  await printed('stderr', /Writing the city/);
  child.kill('SIGINT');
  expect((await ended).status).toBe(130);
  expect(besideTown(cwd)).toEqual([]);
});
