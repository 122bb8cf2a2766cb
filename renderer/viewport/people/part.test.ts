import {
  InstancedBufferGeometry,
  Mesh,
  PerspectiveCamera,
  Ray,
  Vector2,
  Vector3,
  type Object3D,
  type Points,
} from 'three';
import { expect, test } from 'vitest';
import type { Snapshot } from '../../../shared/drill/result.ts';
import { BUILDS } from '../../../shared/figures/builds.ts';
import { ENTRY, SHEET_WIDTH } from '../../../shared/figures/impostors/bake.ts';
import { VIEWS } from '../../../shared/figures/impostors/views.ts';
import { makeFigure } from '../../../shared/figures/make-figure.ts';
import { fail } from '../../../shared/problems/problem.ts';
import { completeProject } from '../../../shared/project/project.ts';
import { noCounts } from '../frame/counts.ts';
import { Culler } from '../frame/culler.ts';
import { EVERYBODY, type Content, type Frame, type PartHost } from '../frame/part.ts';
import { DEFAULT_SETTINGS, type Techniques } from '../frame/settings.ts';
import { createLightUniforms } from '../light/uniforms.ts';
import { PALETTES } from '../palette.ts';
import { People } from './part.ts';
import { snapshotAt, throng } from './testing/snapshots.ts';

const figures = new Map(Object.entries(BUILDS).map(([name, build]) => [name, makeFigure(build)]));

interface Shot extends Partial<Pick<Frame, 'share' | 'towards' | 'detail'>> {
  snapshot: Snapshot;
  techniques?: Partial<Techniques>;
  hides?: (x: number, y: number) => boolean;
}

/** People seen from the origin, looking north, with blank sheets for impostors and no WebGL. */
function setUp() {
  const jobs: string[] = [];
  const light = createLightUniforms();
  light.toSun.value.set(-0.9, 0, 0.3).normalize();
  const host = { renderer: { extensions: { has: () => true } }, light, wake() {} } as unknown as PartHost;
  const people = new People(host, {
    make: async (build) => (jobs.push(`make ${build}`), figures.get(build) ?? makeFigure(BUILDS[build])),
    read: async () => fail([]),
    async bake({ reel }) {
      jobs.push('bake');
      return {
        height: 4,
        bytes: new Uint8Array(4 * SHEET_WIDTH),
        index: new Float32Array(ENTRY * VIEWS * reel.frames),
      };
    },
    close() {},
  });
  const camera = new PerspectiveCamera(50, 16 / 9, 0.1, 5000);
  camera.position.set(0, 0, 1.7);
  camera.rotation.x = Math.PI / 2;
  camera.updateMatrixWorld();
  const project = completeProject({ format: 1, site: { boundary: [[0, 0], [9, 0], [9, 9]] } }); // prettier-ignore

  function prepare({ techniques, hides, ...shot }: Shot) {
    const settings = { ...DEFAULT_SETTINGS, techniques: { ...DEFAULT_SETTINGS.techniques, ...techniques } };
    const content = {
      project,
      files: new Map(),
      stage: { origin: [0, 0] },
      palette: PALETTES.light,
      settings,
    } as Content;
    const culler = new Culler();
    culler.aim(camera, 1080);
    culler.begin(settings.techniques);
    if (hides) culler.occlusion = { hidesPerson: hides, hidesPeople: () => 'some', hidesBox: () => false };
    const counts = noCounts();
    const fixed = { size: new Vector2(1920, 1080), pixelRatio: 1, now: null, detail: 1, smooth: true };
    people.show(content);
    people.prepare({
      content,
      camera,
      culler,
      counts,
      towards: null,
      share: EVERYBODY,
      ...fixed,
      ...shot,
    } as Frame);
    return counts.people;
  }
  async function develop(shot: Shot) {
    prepare(shot);
    await people.ready();
    return prepare(shot);
  }
  return { people, jobs, prepare, develop };
}

function trianglesOf(object: Object3D | undefined): number {
  if (!(object instanceof Mesh) || !object.visible) return 0;
  const { geometry } = object;
  return (
    (geometry instanceof InstancedBufferGeometry
      ? geometry.instanceCount * (geometry.index?.count ?? 0)
      : geometry.drawRange.count) / 3
  );
}

const shadowsOf = ({ crowd }: People) => trianglesOf(crowd.getObjectByName('shadows')) / 2;

function dotsOf({ crowd }: People): number[] {
  const { index, drawRange } = (crowd.getObjectByName('swarm') as Points).geometry;
  return [...index!.array.subarray(0, drawRange.count)].sort((a, b) => a - b);
}

test('people are meshes, then impostors, then dots, as they get farther away', async () => {
  const snapshot = snapshotAt(0, [0, 5, 0, 80, 0, 900, 0, -20, NaN, NaN]);
  expect(await setUp().develop({ snapshot })).toEqual({
    total: 4,
    outsideView: 1,
    occluded: 0,
    meshes: 1,
    impostors: 1,
    dots: 1,
  });
});

test('nothing is made for dots, and others are dots until their impostors are baked', async () => {
  const { people, jobs, prepare } = setUp();
  prepare({ snapshot: snapshotAt(0, [0, 900]) });
  await people.ready();
  expect(jobs).toEqual([]);

  const snapshot = snapshotAt(0, [0, 80], { builds: Uint8Array.of(1) });
  expect(prepare({ snapshot })).toMatchObject({ dots: 1 });
  await people.ready();
  expect(prepare({ snapshot })).toMatchObject({ impostors: 1 });
  expect(jobs).toEqual(['make child', 'bake']);
});

test.each([
  ['packed together', 160],
  ['spread out', 600],
])('100,000 people %s stay within the budget', async (_, side) => {
  const { people, develop } = setUp();
  const { total, ...levels } = await develop({ snapshot: throng(100_000, side) });
  const drawn: Object3D[] = [];
  people.crowd.traverseVisible((object) => 'geometry' in object && drawn.push(object));
  expect(Object.values(levels).reduce((sum, count) => sum + count)).toBe(total);
  expect(levels.meshes).toBeGreaterThan(100);
  expect(drawn.length).toBeLessThanOrEqual(24);
  expect(drawn.reduce((sum, object) => sum + trianglesOf(object), 0)).toBeLessThan(1_200_000);
});

test('occlusion changes neither the shadows nor the level of whoever is left', async () => {
  const { people, develop } = setUp();
  const snapshot = throng(20_000, 70);
  const all = await develop({ snapshot });
  const shadows = shadowsOf(people);
  const west = await develop({ snapshot, hides: (x) => x >= 0 });
  expect(shadowsOf(people)).toBe(shadows);
  const east = await develop({ snapshot, hides: (x) => x < 0 });
  expect(Math.min(west.occluded, all.impostors)).toBeGreaterThan(1000);
  expect([west.meshes + east.meshes, west.impostors + east.impostors]).toEqual([all.meshes, all.impostors]);
});

test('shares of the crowd add up to the whole, level by level', async () => {
  const { develop } = setUp();
  const snapshot = throng(20_000, 70);
  const [even, odd] = [
    await develop({ snapshot, share: { index: 0, of: 2 } }),
    await develop({ snapshot, share: { index: 1, of: 2 } }),
  ];
  expect(await develop({ snapshot })).toMatchObject({
    total: 2 * even.total,
    meshes: even.meshes + odd.meshes,
  });
});

test.each<[string, Partial<Shot>]>([
  ['as usual', {}],
  ['with occlusion', { hides: (x, y) => Math.sin(x / 7) + Math.cos(y / 5) > 0 }],
  ['without the frustum', { techniques: { frustum: false } }],
  ['without impostors', { techniques: { impostors: false } }],
])('settling people by the square draws whom a look at each would, %s', async (_, more) => {
  const { people, develop } = setUp();
  const snapshot = throng(30_000, 1200);
  const positions = snapshot.positions.map((metres, i) => (i % 50 < 2 ? NaN : metres + 8 * Math.sin(i)));
  const shot = {
    snapshot,
    towards: { snapshot: { ...snapshot, seconds: 1, positions }, share: 0.1 },
    ...more,
  };
  const bySquare = [await develop(shot), dotsOf(people)] as const;
  // Shares of the crowd are taken one by one.
  const even = [await develop({ ...shot, share: { index: 0, of: 2 } }), dotsOf(people)] as const;
  const odd = [await develop({ ...shot, share: { index: 1, of: 2 } }), dotsOf(people)] as const;
  expect(bySquare[1].length).toBeGreaterThan(2000);
  expect(bySquare[1]).toEqual([...even[1], ...odd[1]].sort((a, b) => a - b));
  for (const [level, count] of Object.entries(bySquare[0]) as [keyof (typeof even)[0], number][]) {
    expect(count, level).toBe(even[0][level] + odd[0][level]);
  }
});

test('while frames are slow, dots that lie many deep are thinned, and whoever is alone is not', async () => {
  const { people, develop } = setUp();
  const positions = throng(50_000, 100).positions.map((metres, i) => metres + (i % 2) * 3000);
  positions.set([300, 3000]);
  const snapshot = snapshotAt(0, [], { positions, speeds: new Uint8Array(50_000) });
  expect(await develop({ snapshot })).toMatchObject({ dots: 50_000 });
  expect(dotsOf(people)).toHaveLength(50_000);
  expect(await develop({ snapshot, detail: 0.5 })).toMatchObject({ dots: 50_000, occluded: 0 });
  expect(dotsOf(people).length).toBeLessThan(10_000);
  expect(dotsOf(people)).toContain(0);
});

test('somebody out of view casts a shadow into it, but not away from it', async () => {
  const { people, develop } = setUp();
  expect(await develop({ snapshot: snapshotAt(0, [-38, 40, 38, 40]) })).toMatchObject({ outsideView: 2 });
  expect(shadowsOf(people)).toBe(1);
});

test('the switches take levels and shadows away', async () => {
  const { people, develop } = setUp();
  const snapshot = snapshotAt(0, [0, 80, 0, 900, 0, -9]);
  const techniques = { impostors: false, peopleShadows: false };
  expect(await develop({ snapshot, techniques })).toMatchObject({ meshes: 1, impostors: 0, dots: 1 });
  expect(shadowsOf(people)).toBe(0);
  expect(await develop({ snapshot, techniques: { peopleLevels: false, frustum: false } })).toMatchObject({
    meshes: 3,
  });
});

test('a ray picks the nearest person whom it hits, where they are drawn between two snapshots', async () => {
  const { people, develop } = setUp();
  const snapshot = snapshotAt(0, [0, 20, -0.5, 10, 3, 5]);
  await develop({ snapshot, towards: { snapshot: snapshotAt(1, [0, 20, 0.5, 10, 3, 5]), share: 0.5 } });
  const pick = (x: number, z: number) =>
    people.pickPerson(new Ray(new Vector3(x, 0, z), new Vector3(0, 1, 0)), () => 0.01);
  expect(pick(0, 1.2)).toEqual({ person: 1, metres: 10 });
  expect([pick(0.6, 1.2), pick(0, 2.2)]).toEqual([null, null]);
});
