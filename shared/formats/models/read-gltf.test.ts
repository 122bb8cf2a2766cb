import { readFileSync } from 'node:fs';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { expect, test } from 'vitest';
import { lacksReference, referencePath } from '../../testing/reference.ts';
import { dataUri, glbOf, gltfOf } from './testing/files.ts';
import { areaOf, boxOf, read, refusal } from './testing/reading.ts';

const floats = (...values: number[]) => new Float32Array(values);
const TRIANGLE = floats(0, 0, 0, 1, 0, 0, 0, 2, 0);
const SQUARE = floats(0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0);
const QUARTER_TURN = [0, Math.SQRT1_2, 0, Math.SQRT1_2];

const triangle = (more = {}) => gltfOf([['VEC3', TRIANGLE]], more);
const readJson = (json: object) => read(JSON.stringify(json), 'a.gltf');
const primitive = (more: object) => ({
  meshes: [{ primitives: [{ attributes: { POSITION: 0 }, ...more }] }],
});

test('a GLB is read wherever its bytes lie in memory, whatever its name', async () => {
  const glb = await glbOf([0, 0, 0, 1, 0, 0, 0, 2, 3]);
  const model = await read(new Uint8Array([7, ...glb]).subarray(1), 'download');
  expect(model).toEqual({
    triangles: new Float64Array([0, 0, 0, 1, 0, 0, 0, 3, -2]),
    up: 'y',
    metresPerUnit: 1,
  });
});

test('transforms apply from the child outwards, and only the default scene shows', async () => {
  const nodes = [
    { children: [1], matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4_000_000.001, 0, 0, 1] },
    { children: [2], rotation: QUARTER_TURN },
    { mesh: 0, translation: [10, 0, 0], scale: [3, -1, 0] },
    { mesh: 0 },
  ];
  expect(
    boxOf(await readJson(triangle({ nodes, scene: 1, scenes: [{ nodes: [3] }, { nodes: [0] }] }))),
  ).toEqual([
    [4_000_000.001, -2, -13],
    [4_000_000.001, 0, -10],
  ]);
});

test('a mesh is placed once for each node and each instance', async () => {
  const extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1, ROTATION: 2, _ID: 9 } } };
  const json = gltfOf(
    [
      ['VEC3', TRIANGLE],
      ['VEC3', floats(5, 0, 0, 9, 0, 0)],
      ['VEC4', floats(0, 0, 0, 1, ...QUARTER_TURN)],
    ],
    { scenes: [], nodes: [{ mesh: 0 }, { mesh: 0, extensions, translation: [0, 10, 0] }] },
  );
  const model = await readJson(json);
  expect([model.triangles.length / 9, ...boxOf(model)]).toEqual([3, [0, 0, -1], [9, 12, 0]]);
});

test.each([
  ['triangles', 4, [0, 1, 2, 0, 2, 3]],
  ['a strip', 5, [0, 1, 3, 2]],
  ['a fan', 6, [0, 1, 2, 3]],
])('%s can cover a square', async (_, mode, corners) => {
  const model = await readJson(
    gltfOf(
      [
        ['VEC3', SQUARE],
        ['SCALAR', new Uint8Array(corners)],
      ],
      primitive({ indices: 1, mode }),
    ),
  );
  const middle = [0, 1].map(
    (axis) => model.triangles.reduce((sum, value, i) => sum + (i % 3 === axis ? value : 0), 0) / 6,
  );
  expect([areaOf(model), ...middle]).toEqual([4, 1, 1]);
});

test('quantised, interleaved and compressed positions are unpacked', async () => {
  const shorts = new Int16Array([0, 0, 0, 0, 32767, 0, 0, 0, 0, -32767, 0, 0]);
  await MeshoptEncoder.ready;
  const packed = MeshoptEncoder.encodeGltfBuffer(new Uint8Array(shorts.buffer), 3, 8, 'ATTRIBUTES');
  const meshopt = { buffer: 1, byteLength: packed.length, byteStride: 8, count: 3, mode: 'ATTRIBUTES' };
  const json = triangle({
    extensionsRequired: ['KHR_mesh_quantization', 'EXT_meshopt_compression'],
    accessors: [{ bufferView: 0, type: 'VEC3', componentType: 5122, normalized: true, count: 3 }],
    bufferViews: [
      { buffer: 0, byteLength: 24, byteStride: 8, extensions: { EXT_meshopt_compression: meshopt } },
    ],
    buffers: [{ uri: 'fallback.bin' }, { uri: dataUri(packed) }],
  });
  expect(boxOf(await readJson(json))).toEqual([
    [0, -1, 0],
    [1, 0, 0],
  ]);
});

test('a sparse accessor moves its vertices', async () => {
  const json = gltfOf([
    ['VEC3', TRIANGLE],
    ['SCALAR', new Uint8Array([2])],
    ['VEC3', floats(0, 8, 0)],
  ]);
  const sparse = { count: 1, indices: { bufferView: 1, componentType: 5121 }, values: { bufferView: 2 } };
  expect(areaOf(await readJson({ ...json, accessors: [{ ...json.accessors[0], sparse }] }))).toBe(4);
});

test('textures that are absent, a byte-order mark and CRLF change nothing', async () => {
  const json = triangle({ images: [{ uri: 'brick.png' }], extensionsRequired: ['KHR_texture_basisu'] });
  expect(
    areaOf(await read(`\uFEFF${JSON.stringify(json, null, 1).replaceAll('\n', '\r\n')}`, 'a.gltf')),
  ).toBe(1);
});

const accessor = (more: object) => ({ accessors: [{ ...triangle().accessors[0], ...more }] });
const many = Array.from({ length: 50 }, () => ({ mesh: 0 }));

test.each([
  ['a buffer in another file', { buffers: [{ uri: 'town.bin' }] }, 'import.externalBuffer', '"town.bin"'],
  ['Draco', { extensionsRequired: ['KHR_draco_mesh_compression'] }, 'import.unsupported', 'Draco'],
  ['glTF 1', { asset: { version: '1.0' } }, 'import.unsupported', '1.0'],
  ['a node inside itself', { nodes: [{ children: [0] }] }, 'import.damagedModel', 'inside itself'],
  ['a mesh that is not there', { nodes: [{ mesh: 3 }] }, 'import.damagedModel', 'mesh 3'],
  ['an accessor past its view', accessor({ count: 4 }), 'import.damagedModel', 'overruns'],
  [
    'a view past its buffer',
    { bufferViews: [{ buffer: 0, byteLength: 99 }] },
    'import.damagedModel',
    'cut short',
  ],
  ['a count beyond all memory', accessor({ bufferView: undefined, count: 1e12 }), 'import.tooLarge', 'MB'],
  [
    'too many copies',
    { ...accessor({ bufferView: undefined, count: 3e5 }), scenes: [], nodes: many },
    'import.tooLarge',
    'triangles',
  ],
  ['lines alone', primitive({ mode: 1 }), 'import.nothing', 'no faces'],
])('%s is refused, with its cause', async (_, more, code, cause) => {
  expect(await refusal(JSON.stringify(triangle(more)), 'a.gltf')).toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
});

test('a GLB that is cut short anywhere is refused', async () => {
  const glb = await glbOf([...TRIANGLE]);
  for (let length = 4; length < glb.length; length++) {
    expect((await refusal(glb.subarray(0, length), 'a.glb')).code).toBe('import.damagedModel');
  }
});

test('a file past the size limit is refused unread', async () => {
  expect((await refusal(new Uint8Array(2 ** 28 + 1), 'a.glb')).code).toBe('import.tooLarge');
});

const MAN = 'data/motion/CesiumMan.glb';

test.skipIf(lacksReference(MAN))('a real figure stands upright, with all its triangles', async () => {
  const model = await read(readFileSync(referencePath(MAN)), 'CesiumMan.glb');
  const [low, high] = boxOf(model);
  expect([model.triangles.length / 9, low[1], high[1]]).toEqual([4672, 0, 1.507]);
});
