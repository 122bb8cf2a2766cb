import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { summariseSite } from '../city/summary.ts';
import { readPlan } from '../formats/read-plan.ts';
import { rectangle } from '../geometry/shapes.ts';
import { fileOf, imported, roles } from '../importing/testing/imports.ts';
import { NO_FILES, type Work } from '../project/files.ts';
import { lacksReference, referencePath } from '../testing/reference.ts';
import { exportCity } from './export-city.ts';
import { Pen } from './pen.ts';
import { exported, HOSTILE_ID, measure, memoryDestination, readBack, street } from './testing/exports.ts';
import { complaintsAbout, gltfJson } from './testing/gltf.ts';
import { DETAILS, EXPORT_FORMATS, INSTANCINGS, type ExportOptions } from './types.ts';

const IDS = ['left', HOSTILE_ID, 'block', 'shed', 'kiosk', 'fence'];
const FAR: [number, number] = [11_300_000, 5_400_000];
const empty = () => street([0, 0], { buildings: [], obstacles: [], walls: [] });

function expectSameShape(actual: ReturnType<typeof measure>, wanted: ReturnType<typeof measure>) {
  expect(actual.area / wanted.area).toBeCloseTo(1, 3);
  expect(actual.volume / wanted.volume).toBeCloseTo(1, 3);
  actual.middle.forEach((metres, axis) => expect(metres).toBeCloseTo(wanted.middle[axis], 2));
}

/** From z up to y up. */
const turned = (numbers: number[]) =>
  numbers.map((value, i) => [value, numbers[i + 1], -numbers[i - 1]][i % 3]);

const reference = async () => readBack(await exported(street(), { format: 'gltf', instancing: 'none' }));

describe.each(EXPORT_FORMATS)('%s', (format) => {
  test('a seed gives the same bytes, and another seed others', async () => {
    const [one, again, other] = await Promise.all(
      [7, 7, 8].map((seed) => exported(street(), { format, seed })),
    );
    expect(again.bytes.equals(one.bytes)).toBe(true);
    expect(other.bytes.equals(one.bytes)).toBe(false);
  });
});

describe('glTF', () => {
  test.each(INSTANCINGS)('with instancing %s it is valid, and the same city', async (instancing) => {
    const file = await exported(street(), { format: 'gltf', instancing });
    expect(await complaintsAbout(file.bytes)).toEqual([]);
    const json = gltfJson(file.bytes);
    expect(json.scenes[0].nodes.map((node: number) => json.nodes[node].name)).toEqual(IDS);
    expect(json.images.length).toBeGreaterThan(0);
    expect(json.extensionsRequired).toEqual(instancing === 'gpu' ? ['EXT_mesh_gpu_instancing'] : undefined);
    const read = await readBack(file);
    expect(read.count).toBe(file.summary.triangles);
    expectSameShape(read, await reference());
  });

  test('windows share their meshes', async () => {
    const { bytes, summary } = await exported(street(), { format: 'gltf' });
    expect(gltfJson(bytes).nodes).toHaveLength(summary.instances + IDS.length);
    expect(gltfJson(bytes).meshes.length).toBeLessThan(summary.instances / 4);
  });

  test('a mass is closed, with y up and z south', async () => {
    const read = await readBack(
      await exported(street(), { format: 'gltf', detail: 'masses', only: ['left'] }),
    );
    expect(read.volume).toBeCloseTo(10 * 12 * 12, 3);
    expect(read.middle).toEqual([10, 6, -11].map((metres) => expect.closeTo(metres, 4)));
  });

  test('a far site is moved to zero, and says where on the earth that is', async () => {
    const work = street([500_000, 5_400_000], { georeference: { crs: 'EPSG:32632', origin: [-100, 0] } });
    const file = await exported(work, { format: 'gltf', detail: 'masses', only: ['left'] });
    expect(gltfJson(file.bytes).asset.extras).toMatchObject({
      storedOrigin: [500_100, 5_400_000],
      georeference: { crs: 'EPSG:32632', origin: [500_000, 5_400_000], longitude: 9 },
    });
    expect((await readBack(file)).middle[0]).toBeCloseTo(-90, 4);
  });

  test('an empty site is valid', async () => {
    expect(await complaintsAbout((await exported(empty(), { format: 'gltf' })).bytes)).toEqual([]);
  });

  test('street furniture goes along', async () => {
    const furniture = [
      { id: 'oak', at: [30, 20] as [number, number] },
      { id: 'elm', at: [30, 50] as [number, number] },
    ];
    const file = await exported(street([0, 0], { furniture }), { format: 'gltf', only: ['oak'] });
    expect(await complaintsAbout(file.bytes)).toEqual([]);
    const [x, , z] = (await readBack(file)).middle;
    expect(Math.hypot(x - 30, z + 20)).toBeLessThan(1);
  });
});

test('an OBJ is the same city, and every material and picture that it names is there', async () => {
  const file = await exported(street(), { format: 'obj' });
  expectSameShape(await readBack(file), await reference());
  const named = (path: string, word: string) =>
    new Set(
      file.files
        .get(path)!
        .toString()
        .match(new RegExp(`(?<=^${word} ).*`, 'gm')),
    );
  expect(named('city.obj', 'o')).toEqual(new Set(IDS.with(1, '__proto___"x"___é\u{1F3E0}')));
  expect(named('city.obj', 'usemtl')).toEqual(named('city.mtl', 'newmtl'));
  expect(named('city.mtl', 'map_Kd').size).toBeGreaterThan(0);
  expect(new Set(file.files.keys())).toEqual(
    new Set(['city.obj', ...named('city.obj', 'mtllib'), ...named('city.mtl', 'map_Kd')]),
  );
});

async function expectSameFootprints(work: Work, detail: ExportOptions['detail']) {
  const { site, summary } = await imported(await exported(work, { format: 'dxf', detail }));
  const { buildings, courtyards, footprintArea } = summariseSite(work.project.site);
  expect(summary).toMatchObject({ buildings, courtyards, footprintArea: expect.closeTo(footprintArea, 1) });
  const heights = (list: { id: string; height: number }[]) => list.map(({ id, height }) => [id, height]);
  expect(heights(site.buildings)).toEqual(heights(work.project.site.buildings));
  return site;
}

describe('DXF', () => {
  test.each(DETAILS)('in %s detail it imports again with the same items', async (detail) => {
    const site = await expectSameFootprints(street(FAR), detail);
    expect(site.obstacles).toMatchObject([{ id: 'kiosk', height: 2.5 }]);
    expect(site.walls).toMatchObject([{ id: 'fence', thickness: 0.2 }]);
  });

  test('parts and archways come back too', async () => {
    const parts = [{ outline: rectangle(5, 5, 10, 10), height: 30 }];
    const passages = [{ line: rectangle(15, 4, 15, 21).slice(1, 3), width: 4 }];
    const work = street([0, 0], {
      buildings: [{ id: 'gate', outline: rectangle(5, 5, 25, 20), parts, passages }],
    });
    const [gate] = (await expectSameFootprints(work, 'masses')).buildings;
    expect(gate).toMatchObject({ parts: [{ height: 30 }], passages: [{ width: 4 }] });
  });

  test('its faces and blocks are the same city', async () => {
    const { bytes, name } = await exported(street(), { format: 'dxf' });
    const plan = readPlan(bytes, name, { asModel: true });
    const numbers = plan.ok ? [...plan.value.triangles!.values()].flat() : [];
    expect(bytes.toString()).toContain('\nINSERT\n');
    expectSameShape(measure(turned(numbers)), await reference());
  });

  test('once a CAD program has dropped its comments, the plan can still be asked for', async () => {
    const { bytes } = await exported(street(), { format: 'dxf', only: ['left', 'block'] });
    const saved = fileOf('saved.dxf', bytes.toString().replaceAll(/^999\n[^\d\n].*\n/gm, ''));
    const { summary } = await imported(saved, roles({ FOOTPRINTS: 'footprint' }));
    expect(summary).toMatchObject({ buildings: 2, courtyards: 1, footprintArea: 120 + 1500 });
  });

  test('the first format of the plan is still read', async () => {
    const { site } = await imported(
      fileOf('1.dxf', readFileSync(new URL('fixtures/format-1.dxf', import.meta.url))),
    );
    expect(site.buildings).toMatchObject([
      { id: HOSTILE_ID, height: 15, moreOutlines: [{}] },
      { id: 'block', holes: [{}] },
    ]);
  });
});

describe('CityJSON', () => {
  const cityJson = async (work: Work, detail?: ExportOptions['detail']) =>
    JSON.parse((await exported(work, { format: 'cityjson', detail })).bytes.toString());

  test('in full detail it is the same city, with a meaning for each face', async () => {
    const { CityObjects, vertices, transform, metadata } = await cityJson(street());
    expect(Object.keys(CityObjects)).toEqual(IDS);
    expect(metadata.referenceSystem).toBeUndefined();
    const [{ boundaries, semantics }] = CityObjects.block.geometry;
    expect(semantics.values).toHaveLength(boundaries.length);
    const meanings = ['WallSurface', 'RoofSurface', 'Window', 'Door'].map((type) => ({ type }));
    expect(semantics.surfaces).toEqual(expect.arrayContaining(meanings));

    const rings: number[][] = IDS.flatMap((id) => {
      const [geometry] = CityObjects[id].geometry;
      return geometry.boundaries.flat(geometry.type === 'Solid' ? 2 : 1);
    });
    const at = (vertex: number): number[] =>
      vertices[vertex].map(
        (value: number, axis: number) => value * transform.scale[axis] + transform.translate[axis],
      );
    const fans = rings.flatMap((ring) =>
      ring.slice(2).flatMap((corner, i) => [ring[0], ring[i + 1], corner]),
    );
    expectSameShape(measure(turned(fans.flatMap(at))), await reference());
  });

  test('a mass with a courtyard is one closed solid', async () => {
    const [geometry] = (await cityJson(street(), 'masses')).CityObjects.block.geometry;
    expect(geometry).toMatchObject({ type: 'Solid', lod: '1' });
    const rings: number[][] = geometry.boundaries.flat(2);
    const edges = rings.flatMap((ring) => ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]]));
    expect(new Set(edges.map(String)).size).toBe(48);
    expect(new Set(edges.map(([a, b]) => String([b, a])))).toEqual(new Set(edges.map(String)));
  });

  test.each([
    ['EPSG:28992', [85_000, 446_000], '28992', [85_002, 446_005]],
    [
      '+proj=tmerc +lat_0=0 +lon_0=9 +k=1 +datum=WGS84 +units=m',
      [0, 5e6],
      '32632',
      [500_002, 0.9996 * 5_000_005],
    ],
  ])('a site on %s is written on a grid with a code', async (crs, [x, y], code, corner) => {
    const { metadata } = await cityJson(street([0, 0], { georeference: { crs, origin: [x, y] } }), 'masses');
    expect(metadata.referenceSystem).toBe(`https://www.opengis.net/def/crs/EPSG/0/${code}`);
    expect(metadata.geographicalExtent.slice(0, 2)).toEqual(
      corner.map((metres) => expect.closeTo(metres, 2)),
    );
  });

  test('an empty site has no objects', async () => {
    expect(await cityJson(empty())).toMatchObject({
      type: 'CityJSON',
      version: '2.0',
      CityObjects: {},
      vertices: [],
    });
  });
});

test('an id that is not there is refused', async () => {
  const { destination } = memoryDestination('city.glb');
  const outcome = await exportCity(street(), { format: 'gltf', only: ['left', 'lefft'] }, destination);
  expect(outcome).toMatchObject({ ok: false, problems: [{ code: 'export.unknownId', subject: 'lefft' }] });
});

test('a pen writes any number as JSON would read it', () => {
  const chunks: Uint8Array[] = [];
  const pen = new Pen({ write: (bytes) => void chunks.push(bytes.slice()) });
  const property = fc.property(fc.integer(), fc.nat(7), fc.nat(7), (digits, shift, decimals) => {
    const value = digits / 10 ** shift;
    pen.number(value, decimals).flush();
    const read = JSON.parse(new TextDecoder().decode(chunks.pop()));
    return Math.abs(read - value) <= 0.501 / 10 ** decimals + Math.abs(value) * 1e-15;
  });
  expect(fc.check(property, { seed: 5, numRuns: 2000 }).counterexample).toBeNull();
});

describe.skipIf(lacksReference('data/plans'))('real cities', () => {
  async function city(name: string): Promise<Work> {
    const { project } = await imported(fileOf(name, readFileSync(referencePath(`data/plans/${name}`))));
    return { project, files: NO_FILES };
  }

  test('Rome is valid glTF', async () => {
    const { bytes, summary } = await exported(await city('rome-esquilino.osm'), {
      format: 'gltf',
      instancing: 'gpu',
    });
    expect(summary.instances).toBeGreaterThan(10_000);
    expect(await complaintsAbout(bytes)).toEqual([]);
  }, 300_000);

  test.each([
    ['rome-esquilino.osm', 'masses'],
    ['munich-marienplatz.osm', 'full'],
  ] as const)(
    '%s as DXF in %s detail imports again',
    async (name, detail) => {
      expect((await expectSameFootprints(await city(name), detail)).buildings.length).toBeGreaterThan(100);
    },
    300_000,
  );
});
