import { expect, test } from 'vitest';
import { glbOf, gltfOf, objOf, yUp } from '../../formats/models/testing/files.ts';
import { boundsOf } from '../../geometry/measure.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import { fileOf, imported, refused, runToEnd } from '../testing/imports.ts';
import { modelToPlan } from './model-to-plan.ts';
import { box, sheet } from './testing/meshes.ts';

/** The hall lies to the north-east, so a mirrored import would show. */
const HALL = box(25, 20, 45, 30, 12);
const TOWN = [...sheet(rectangle(0, 0, 60, 40)), ...HALL, ...box(5, 5, 15, 12, 6)];
const scaled = (triangles: number[], factor: number) => triangles.map((value) => value * factor);

const hallOf = ({ site }: Awaited<ReturnType<typeof imported>>) => {
  const hall = site.buildings.find(({ height }) => height === 12);
  return boundsOf(hall?.outline ?? []).map((value) => Math.round(value * 10) / 10);
};

test('a GLB becomes a project that clears', async () => {
  const town = await imported(fileOf('town.glb', await glbOf(TOWN)));
  expect([hallOf(town), town.codes]).toEqual([[25, 20, 45, 30], ['import.madeExits']]);
  expect(town.summary.walkableArea / (2400 - 270)).toBeCloseTo(1, 2);
  expect(runToEnd(town.project, 30)).toMatchObject({ status: 'cleared', people: { out: 30 } });
});

test.each([
  ['y', 'm', yUp(TOWN)],
  ['z', 'm', TOWN],
  ['z', 'mm', scaled(TOWN, 1000)],
  ['y', 'cm', yUp(scaled(TOWN, 100))],
  ['z', 'in', scaled(TOWN, 1 / 0.0254)],
  ['z', 'm', [...HALL, ...box(-20, -20, -10, -10, 6)]],
])('an OBJ with %s up in %s is recognised, and the guess is reported', async (up, unit, triangles) => {
  const town = await imported(fileOf('town.obj', objOf(triangles)), { cell: 0.1 });
  expect(hallOf(town)).toEqual([25, 20, 45, 30]);
  expect(town.said('import.assumedUp')).toContain(`${up} is up`);
  expect(town.said('import.assumedUnits')).toContain(`Assumed ${unit}:`);
});

test('what the user says holds, and is not reported', async () => {
  const town = await imported(fileOf('town.obj', objOf(scaled(TOWN, 1 / 0.3048))), { units: 'ft', up: 'z' });
  expect([hallOf(town), town.codes]).toEqual([[25, 20, 45, 30], ['import.madeExits']]);
});

test('a glTF that was saved with z up is stood upright', async () => {
  const town = await imported(
    fileOf('town.gltf', JSON.stringify(gltfOf([['VEC3', new Float32Array(TOWN)]]))),
  );
  expect([hallOf(town), town.codes[0]]).toEqual([[25, 20, 45, 30], 'import.assumedUp']);
});

test("a DXF's 3D faces are a model too", async () => {
  const faces = Array.from({ length: TOWN.length / 9 }, (_, face) => {
    const corners = [0, 1, 2, 2].flatMap((corner, i) =>
      [0, 1, 2].map((axis) => `${10 * (axis + 1) + i}\n${TOWN[9 * face + 3 * corner + axis]}\n`),
    );
    return `0\n3DFACE\n8\n0\n${corners.join('')}`;
  });
  const file = fileOf('town.dxf', `0\nSECTION\n2\nENTITIES\n${faces.join('')}0\nENDSEC\n0\nEOF\n`);
  expect(hallOf(await imported(file, { model: 'depth', cell: 0.1 }))).toEqual([25, 20, 45, 30]);
});

test('a model or a grid past the limits is refused', async () => {
  const file = fileOf('town.obj', objOf(scaled(TOWN, 10)));
  expect(await refused(file, { units: 'm', cell: 0.02 })).toMatchObject({
    code: 'import.badCell',
    file: 'town.obj',
  });
  expect(await refused(fileOf('far.obj', objOf(scaled(TOWN, 1000))), { units: 'm' })).toMatchObject({
    code: 'import.tooLarge',
  });
});

const ODD = ['0', '-1', '1', '2', '3', '7', '1e9', '1e300', '0.5', 'null', '"x"', '[]', '{}', '4294967295'];

test.each([
  ['town.obj', async () => new TextEncoder().encode(objOf(TOWN))],
  [
    'town.gltf',
    async () => new TextEncoder().encode(JSON.stringify(gltfOf([['VEC3', new Float32Array(yUp(TOWN))]]))),
  ],
  ['town.glb', () => glbOf(TOWN)],
])(
  'no damage to %s causes a crash',
  async (name, make) => {
    const original = await make();
    const random = sequence(keyOf(1, name));
    const pick = (count: number) => Math.floor(random() * count);
    const outcomes = new Set<boolean>();
    for (let round = 0; round < 100; round++) {
      let bytes = original.slice();
      if (round % 2 === 0 || name.endsWith('glb')) {
        for (let flips = 1 + pick(3); flips > 0; flips--) bytes[pick(bytes.length)] = pick(256);
      } else {
        const pieces = new TextDecoder().decode(bytes).split(/(?<=[ :[])(-?\d+)/);
        pieces[1 + 2 * pick(pieces.length >> 1)] = ODD[pick(ODD.length)];
        bytes = new TextEncoder().encode(pieces.join(''));
      }
      const outcome = await modelToPlan(
        { name, bytes },
        { cell: 2, model: round % 3 ? 'triangles' : 'depth' },
      );
      outcomes.add(outcome.ok);
      expect(outcome.ok || outcome.problems[0].severity === 'error').toBe(true);
      expect(outcome.ok ? JSON.stringify(outcome.value) : '').not.toContain('null');
    }
    expect(outcomes.size).toBe(2);
  },
  120_000,
);
