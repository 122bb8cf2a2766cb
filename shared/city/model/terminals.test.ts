import { Document, NodeIO } from '@gltf-transform/core';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { BUILTIN_TEXTURES, builtinTexture } from '../grammar/textures/builtin.ts';
import { flattenInstances } from './flatten.ts';
import { cityOf, derived, floorOf, house, shellOf, trianglesOf } from './testing/cities.ts';

const PICTURE = builtinTexture('brick')!.bytes;

const dxfOf = (faces: [layer: string, ...corners: number[][]][]) =>
  [
    '0\r\nSECTION\r\n2\r\nENTITIES',
    ...faces.flatMap(([layer, ...corners]) => [
      0,
      '3DFACE',
      8,
      layer,
      ...corners.flatMap(([x, y, z], i) => [10 + i, x, 20 + i, y, 30 + i, z]),
    ]),
    '0\r\nENDSEC\r\n0\r\nEOF',
  ].join('\r\n');

/** One copy, 2 m wide and 1 m high, at 9 m along the south wall and 1 m up. */
function placed(declaration: string, files: Record<string, string | Uint8Array>) {
  const rules = floorOf(
    `<Opening width="2" height="1" when="facing == 'south'"><Own/></Opening>`,
    declaration,
  );
  const { model } = derived(rules, [house({ height: 3, entrances: [{ at: [90, 90] }] })], {}, files);
  const triangles = [...trianglesOf(flattenInstances(model.instances[0]))];
  const corners = triangles.flatMap((triangle) => triangle.corners);
  const box = [Math.min, Math.max].flatMap((end) =>
    [0, 1, 2].map((axis) => Number(end(...corners.map((corner) => corner[axis])).toFixed(3)) + 0),
  );
  return { ...model.instances[0], model, triangles, box };
}

test.each([
  [
    'upright',
    [
      [0, 0, 0],
      [1, 0, 0],
      [1, 0, 1],
      [0, 0, 1],
    ],
  ],
  [
    'flat, as seen from the front',
    [
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
      [0, 1, 0],
    ],
  ],
  [
    'in millimetres, off the origin',
    [
      [500, 0, 100],
      [1700, 0, 100],
      [1700, 0, 900],
      [500, 0, 900],
    ],
  ],
])('a 3DFACE that is drawn %s fills its cell', (_, corners) => {
  const { box, model, materials } = placed('<Terminal name="Own" file="terminals/own.dxf"/>', {
    'terminals/own.dxf': dxfOf([['0', ...corners]]),
  });
  expect(box).toEqual([9, 0, 1, 11, 0, 2]);
  expect(shellOf(model).open[1]).toBeCloseTo(0, 3);
  expect(materials).toMatchObject([{ twoSided: true }]);
});

test('a balcony in the unit cube stands out from a wall that is drawn behind it', () => {
  const balcony = dxfOf([
    ['0', [0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]],
    ['METAL', [0, 0, 0], [1, 0, 0], [1, 0, 0.5], [0, 0, 0.5]],
  ]);
  const { box, model, materials } = placed('<Own file="own.dxf" depth="1.5"/>', { 'rules/own.dxf': balcony });
  expect(box).toEqual([9, -1.5, 1, 11, 0, 1.5]);
  expect(materials.map(({ name }) => name)).toEqual(['wall', 'metal']);
  expect(shellOf({ ...model, instances: [] }).open[1]).toBeCloseTo(0, 3);
});

test('a texture is stretched over a terminal, and repeats by its size over a wall', () => {
  const declarations =
    '<Terminal name="Own" texture="a.png"/><Material name="wall" texture="a.png" size="4"/>';
  const { materials, terminal, model } = placed(declarations, { 'a.png': PICTURE });
  expect(materials).toMatchObject([
    { colour: [1, 1, 1], texture: { mimeType: 'image/png', bytes: PICTURE } },
  ]);
  expect([...terminal.parts[0].uvs]).toEqual([0, 1, 1, 1, 1, 0, 0, 0]);
  expect(Math.max(...model.surfaces[0].uvs)).toBe(5);
});

function panelDocument() {
  const document = new Document();
  const buffer = document.createBuffer().setURI('panel data.bin');
  const accessor = (type: 'VEC3' | 'VEC2', numbers: number[]) =>
    document.createAccessor().setBuffer(buffer).setType(type).setArray(new Float32Array(numbers));
  const texture = document.createTexture().setImage(PICTURE).setMimeType('image/png').setURI('panel.png');
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', [0, 0, 0, 0, 0, 3, 0, 3, 0]))
    .setAttribute('TEXCOORD_0', accessor('VEC2', [0, 0, 2, 0, 0, 2]))
    .setMaterial(
      document.createMaterial('paint').setBaseColorFactor([1, 0.214, 0, 1]).setBaseColorTexture(texture),
    );
  // It faces west until the node turns it to the front.
  const node = document.createNode().setMesh(document.createMesh().addPrimitive(primitive));
  document.createScene().addChild(node.setRotation([0, Math.SQRT1_2, 0, Math.SQRT1_2]));
  return document;
}

test('a glTF terminal keeps its material and its side, as one file or as several', async () => {
  const { json, resources } = await new NodeIO().writeJSON(panelDocument());
  const several = Object.fromEntries(
    Object.entries(resources).map(([uri, bytes]) => [`models/${decodeURIComponent(uri)}`, bytes]),
  );
  for (const [file, content] of [
    ['models/a.glb', await new NodeIO().writeBinary(panelDocument())],
    ['models/a.gltf', JSON.stringify(json)],
  ] as const) {
    const { box, triangles, materials, terminal } = placed(`<Terminal name="Own" file="${file}"/>`, {
      ...several,
      [file]: content,
    });
    expect([box[0], box[2], box[3], box[5]]).toEqual([9, 1, 11, 2]);
    expect(triangles[0].area[1]).toBeCloseTo(-1);
    expect(materials).toMatchObject([
      { name: 'paint', colour: [1, expect.closeTo(0.5, 2), 0], texture: { bytes: PICTURE } },
    ]);
    expect(Math.max(...terminal.parts[0].uvs)).toBe(2);
  }
});

test('a glTF terminal cannot name a file outside the project', async () => {
  const { json } = await new NodeIO().writeJSON(panelDocument());
  json.buffers![0].uri = '../outside.bin';
  const city = cityOf(floorOf('<Own file="a.gltf"/>'), undefined, {}, { 'a.gltf': JSON.stringify(json) });
  expect(city.problems).toMatchObject([{ code: 'rules.pathOutside', line: 1 }]);
});

test('the built-in textures are different pictures that survive being copied to a worker', () => {
  const pictures = BUILTIN_TEXTURES.map((name) => decode(structuredClone(builtinTexture(name)!).bytes));
  expect(new Set(pictures.map(({ data }) => Buffer.from(data).toString('base64'))).size).toBe(
    BUILTIN_TEXTURES.length,
  );
});
