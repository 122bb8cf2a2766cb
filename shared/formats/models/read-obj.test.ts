import { expect, test } from 'vitest';
import { isModelFile, readModel } from './read-model.ts';
import { areaOf, bytesOf, read, refusal } from './testing/reading.ts';

const SQUARE = 'v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\n';

test.each([
  ['plain corners', `${SQUARE}f 1 2 3 4`],
  ['texture and normal indices', `${SQUARE}vt 0 0\nvn 0 0 1\nf 1/1/1 2//1 3/1 4`],
  ['indices from the end', `v 9 9 9\n${SQUARE}f -4 -3 -2 -1\nv 7 7 7`],
  ['a face before its vertices', `f 1 2 3 4\n${SQUARE}`],
  ['continued lines', `${SQUARE.replace('2 2', '2 \\\n2')}f 1 2 \\ \n 3 \\\n4`],
  [
    'groups, comments and materials',
    `mtllib ..\\gone.mtl\no Köln\\\n${SQUARE}g a b\nusemtl x\nf 1 2 3 # one\ng c\n\tf\t1 3 4\nl 1 2`,
  ],
  ['colours, exponents and decimal commas', 'v 0 0 0 1 0 0\nv 2e0 0 0\nv 2,0 +2. 0\nv 0 .2E1 -0\nf 1 2 3 4'],
  ['a byte-order mark and CRLF', `\uFEFF${SQUARE}f 1 2 \\\n3 4\n`.replaceAll('\n', '\r\n')],
])('reads %s', async (_, text) => {
  expect(areaOf(await read(text, 'a.OBJ'))).toBe(4);
});

test('a concave face is filled inside its outline alone, in any plane', async () => {
  const u = ['0 0', '3 0', '3 3', '2 3', '2 1', '1 1', '1 3', '0 3'];
  for (const place of [
    (p: string) => `${p} 5`,
    (p: string) => `5 ${p}`,
    (p: string) => p.replace(' ', ' 5 '),
  ]) {
    expect(areaOf(await read(`${u.map((p) => `v ${place(p)}\n`).join('')}f 1 2 3 4 5 6 7 8`, 'u.obj'))).toBe(
      7,
    );
  }
});

test.each([
  [`${SQUARE}f 1 2 5`, 'import.damagedModel', 5],
  [`${SQUARE}f 0 1 2`, 'import.damagedModel', 5],
  [`${SQUARE}\nf -5 1 2`, 'import.damagedModel', 6],
  ['v 1 2 3\nv 1 2', 'import.damagedModel', 2],
  ['v 1 two 3', 'import.damagedModel', 1],
  [SQUARE, 'import.nothing', undefined],
  [`${SQUARE}f ${'1 2 3 '.repeat(4000)}`, 'import.tooLarge', undefined],
])('bad file %# is refused, with its line', async (text, code, line) => {
  const problem = await refusal(text, 'a.obj');
  expect([problem.code, problem.line]).toEqual([code, line]);
});

test('a corner that is no number costs its own triangle, with a warning', async () => {
  const outcome = await readModel(bytesOf(`${SQUARE}v nan 0 0\nf 1 2 3\nf 1 2 5`), 'a.obj');
  expect(outcome).toMatchObject({
    value: { triangles: { length: 9 } },
    problems: [{ code: 'import.skipped' }],
  });
});

test.each([
  [SQUARE, 'download', true],
  ['# only a long header', 'TOWN.OBJ', true],
  ['{"asset": {"version": "2.0"}}', 'town.json', true],
  ['{"type": "FeatureCollection", "features": [{"properties": {"asset": {}}}]}', 'town.json', false],
  ['0\nSECTION\n2\nENTITIES', 'town.dxf', false],
  ['<!doctype html>', 'town.glb', false],
  ['', 'town.obj', false],
])('%j named %s is a model: %s', (text, name, expected) => {
  expect(isModelFile(bytesOf(text), name)).toBe(expected);
});
