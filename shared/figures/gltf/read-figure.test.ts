import { readFileSync } from 'node:fs';
import { WebIO, type Document, type GLTF } from '@gltf-transform/core';
import { expect, test } from 'vitest';
import { completeProject } from '../../project/project.ts';
import { lacksReference, referencePath } from '../../testing/reference.ts';
import { checkFigures } from '../check.ts';
import { GAIT_SPEEDS, type Figure } from '../figure.ts';
import { along, pointsAt, slipOf } from '../testing/measure.ts';
import { glbOf, strideOfWalker, walkerDocument, type WalkerOptions } from '../testing/walker.ts';
import { readFigure, type DecodePicture } from './read-figure.ts';

const read = (bytes: Uint8Array, decode?: DecodePicture) =>
  readFigure({ file: 'a.glb', bytes, height: 1.75 }, decode);

async function figureIn(bytes: Uint8Array): Promise<Figure> {
  const outcome = await read(bytes);
  if (!outcome.ok) throw new Error(outcome.problems[0].message);
  return outcome.value;
}

/** As a .gltf with its data inside, saved with a byte order mark. */
async function embedded(change: (json: GLTF.IGLTF) => void = () => {}): Promise<Uint8Array> {
  const { json, resources } = await new WebIO().writeJSON(walkerDocument());
  for (const buffer of json.buffers ?? []) {
    buffer.uri = `data:application/octet-stream;base64,${Buffer.from(resources[buffer.uri ?? '']).toString('base64')}`;
  }
  change(json);
  return Buffer.from(`\uFEFF${JSON.stringify(json)}`);
}

/** Checks that it stands and steps as ours do, and returns how much its feet slip. */
function slipOfSound(figure: Figure): number {
  const heights = along(pointsAt(figure, 0, 0), 2);
  expect(Math.min(...heights)).toBeCloseTo(0, 1);
  expect(Math.max(...heights)).toBeCloseTo(1.75, 1);
  // The left foot leads as the cycle starts.
  const points = pointsAt(figure, 1.34, 0);
  const toes = along(points, 0).map((x, i) => (points[3 * i + 2] < 0.4 ? x : 0));
  expect(points[3 * toes.indexOf(Math.max(...toes)) + 1]).toBeGreaterThan(0);
  expect(figure.meshes[1].indices.length / 3).toBeLessThanOrEqual(1000);
  return slipOf(figure, 1.34, 0.03);
}

test.each<[string, WalkerOptions]>([
  ['in centimetres, facing backwards', { unitsPerMetre: 100, turn: Math.PI }],
  ['that travels sideways for three strides', { turn: Math.PI / 2, strides: 3, travels: true }],
  ['with one animation of any name', { animations: { 'Take 001': 1.34 } }],
])('a figure %s walks forwards without sliding', async (_, options) => {
  const figure = await figureIn(await glbOf(walkerDocument(options)));
  expect(slipOfSound(figure)).toBeLessThan(0.1);
  expect(figure.strides[GAIT_SPEEDS.indexOf(1.9)] / strideOfWalker(1.34)).toBeCloseTo(1, 1);
});

test('a run is used at running speeds, and the material gives the colour', async () => {
  const figure = await figureIn(await glbOf(walkerDocument({ animations: { Running: 4, Walking: 1.34 } })));
  expect((figure.strides.at(-1) ?? 0) / strideOfWalker(4)).toBeCloseTo(1, 1);
  expect(figure.paint?.colours[figure.meshes[1].regions[0]]).toBe(0xff00ff);
});

test('a .gltf that holds its own data is read', async () => {
  expect(slipOfSound(await figureIn(await embedded()))).toBeLessThan(0.1);
});

test.skipIf(lacksReference('data/motion'))('CesiumMan walks', async () => {
  expect(slipOfSound(await figureIn(readFileSync(referencePath('data/motion/CesiumMan.glb'))))).toBeLessThan(
    0.3,
  );
});

const changed = (change: (document: Document) => void) => () => {
  const document = walkerDocument();
  change(document);
  return glbOf(document);
};

test.each<[string, () => Promise<Uint8Array>, string]>([
  ['an empty file', async () => new Uint8Array(0), 'unreadable'],
  ['other JSON', async () => Buffer.from('{"format":1}'), 'unreadable'],
  ['a file cut short', async () => (await glbOf(walkerDocument())).subarray(0, 30_000), 'unreadable'],
  ['a statue', changed((document) => document.getRoot().listSkins()[0].dispose()), 'noSkin'],
  ['no animation', () => glbOf(walkerDocument({ animations: {} })), 'noWalk'],
  ['no walk among its animations', () => glbOf(walkerDocument({ animations: { a: 1, b: 2 } })), 'noWalk'],
  ['a walk on the spot', () => glbOf(walkerDocument({ animations: { Walk: 0.001 } })), 'noWalk'],
  ['data in another file', () => embedded(({ buffers = [] }) => (buffers[0].uri = '../a.bin')), 'otherFiles'],
  [
    'Draco',
    () => embedded((json) => (json.extensionsRequired = ['KHR_draco_mesh_compression'])),
    'extension',
  ],
  ['endless vertices', () => embedded(({ accessors = [] }) => (accessors[0].count = 2e9)), 'tooLarge'],
  ['missing joints', () => embedded(({ skins = [] }) => skins[0].joints.splice(3)), 'unreadable'],
  ['a scale of zero', () => glbOf(walkerDocument({ unitsPerMetre: 0 })), 'unreadable'],
])('%s is refused with a cause and a remedy', async (_, bytes, code) => {
  expect((await read(await bytes())).problems).toEqual([
    expect.objectContaining({
      code: `figure.${code}`,
      message: expect.stringMatching(/^a\.glb cannot be used for people: it \w.*\.$/),
      remedy: expect.stringMatching(/^(Export|Rig|Reduce) /),
    }),
  ]);
});

test('a texture that cannot be decoded is named', async () => {
  const bytes = await changed((document) => {
    const texture = document.createTexture().setImage(new Uint8Array(8)).setMimeType('image/png');
    document.getRoot().listMaterials()[0].setBaseColorTexture(texture);
  })();
  const { problems } = await read(bytes, () => Promise.reject(new Error('Not a picture')));
  expect(problems).toMatchObject([{ code: 'figure.texture' }]);
});

test("a project's check names figures that are missing or unfit", async () => {
  const figures = ['gone.glb', 'bad.glb'].map((file) => ({ id: file, file }));
  const boundary: [number, number][] = [[0, 0], [9, 0], [9, 9]]; // prettier-ignore
  const project = completeProject({ format: 1, site: { boundary }, figures });
  expect(await checkFigures({ project, files: new Map([['bad.glb', new Uint8Array(9)]]) })).toMatchObject([
    { code: 'figure.missing', file: 'gone.glb' },
    { code: 'figure.unreadable', file: 'bad.glb' },
  ]);
});
