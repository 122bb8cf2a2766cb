import { Ray, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { rectangle, type Point } from '../../../shared/geometry/shapes.ts';
import { completeProject, type Project } from '../../../shared/project/project.ts';
import type { Viewpoint } from '../../../shared/project/views.ts';
import { MOST_SECTORS, sectorsOver } from './derive/grid.ts';
import { CityBench, rulesFile } from './testing/city-bench.ts';

/** Twelve houses in a row, 100 m apart. */
const row = (rules: string, [east, north]: Point = [0, 0]): Project =>
  completeProject({
    format: 1,
    site: {
      boundary: rectangle(east, north, east + 1200, north + 100),
      buildings: Array.from({ length: 12 }, (_, i) => ({
        id: `house-${i}`,
        outline: rectangle(east + 100 * i + 40, north + 60, east + 100 * i + 55, north + 70),
        rules,
      })),
    },
  });

const ALONG: Viewpoint = { eye: [0, 50, 2], look: [100, 55, 2], fov: 50 };

const facade = (shape: string) => rulesFile(`<Rules>\n<Floor>\n<${shape}/></Floor></Rules>`);

test.each<Point>([
  [0, 0],
  [4_500_000, 5_300_000],
])('near houses get facades and far ones masses, from %d, %d', async (east, north) => {
  const bench = new CityBench();
  await bench.show(row('builtin:old-town', [east, north]));
  const along: Viewpoint = { eye: [east, north + 50, 2], look: [east + 100, north + 55, 2], fov: 50 };
  const levelled = await bench.look(along);
  expect(levelled).toMatchObject({ total: 12, facades: 3, masses: 9 });
  const full = await bench.look(along, { buildingLevels: false });
  expect(full).toMatchObject({ facades: 12, masses: 0 });
  expect(full.triangles).toBeGreaterThan(2 * levelled.triangles);
});

test('what is behind the camera or hidden is not drawn, and the rest keeps its level', async () => {
  const bench = new CityBench();
  await bench.show(row('builtin:old-town'));
  const midway: Viewpoint = { eye: [600, 50, 2], look: [700, 55, 2], fov: 50 };
  expect(await bench.look(midway)).toMatchObject({ outsideView: 6, facades: 3, masses: 3 });
  expect(await bench.look(midway, { frustum: false })).toMatchObject({ outsideView: 0 });
  const hidesFirst = {
    hidesPerson: () => false,
    hidesPeople: () => 'none' as const,
    hidesBox: (west: number) => west < 100,
  };
  expect(await bench.look(midway, {}, hidesFirst)).toMatchObject({ occluded: 1, facades: 2, masses: 3 });
});

test('facades that come late fade in, and then no more pictures are asked for', async () => {
  const bench = new CityBench();
  await bench.show(row('builtin:old-town'));
  expect(bench.glance(ALONG, 0)).toMatchObject({ facades: 0 });
  await bench.part.ready();
  const shares = [];
  for (let now = 5000, asked = -1; asked < bench.redraws && now < 9000; now += 20) {
    asked = bench.redraws;
    bench.glance(ALONG, now);
    shares.push(bench.facadeShare);
  }
  expect(shares.length).toBeLessThan(30);
  expect(shares.at(-1)).toBe(1);
  expect(Math.max(...shares.map((share, i) => share - (shares[i - 1] ?? 0)))).toBeLessThan(0.06);
});

test('what comes into view is at its level at once', async () => {
  const bench = new CityBench();
  await bench.show(row('builtin:old-town'));
  await bench.look(ALONG);
  await bench.look({ ...ALONG, eye: [-900, 50, 2] });
  expect(bench.facadeShare).toBe(0);
  for (const now of [0, 20]) bench.glance({ ...ALONG, look: [-100, 50, 2] }, now);
  bench.glance(ALONG, 40);
  expect([bench.facadeShare, bench.redraws]).toEqual([1, 0]);
});

test('an edit sends one building and rebuilds one sector, and other edits keep the occluders', async () => {
  const [bench, project] = [new CityBench(), row('builtin:old-town')];
  await bench.show(project);
  const { occluders } = bench.part;
  expect(occluders).toHaveLength(12);

  const furniture = [{ id: 'oak', kind: 'tree' as const, at: [5, 5] as Point, rotation: 0 }];
  await bench.show({ ...project, site: { ...project.site, furniture } });
  expect(bench.part.occluders).toBe(occluders);

  const buildings = project.site.buildings.with(7, { ...project.site.buildings[7], height: 30 });
  await bench.show({ ...project, site: { ...project.site, furniture, buildings } });
  expect(bench.changes[0].site.buildings.filter((item) => typeof item !== 'number')).toEqual([buildings[7]]);
  expect(bench.built).toHaveLength(1);
  expect(bench.part.occluders?.filter(({ top }) => top > 20)).toHaveLength(1);
});

test('occluders allow for a deep recess as soon as its facade is drawn', async () => {
  const bench = new CityBench();
  const loggia = rulesFile('<Rules><Floor><Extrude depth="-2"><Wall/></Extrude></Floor></Rules>');
  await bench.show(row('rules/own.xml'), loggia);
  const { facades } = await bench.look(ALONG);
  expect(facades).toBeGreaterThan(0);
  expect(bench.part.occluders?.filter(({ recess }) => recess === 2).length).toBeGreaterThanOrEqual(facades);
});

test('a fault in the rules is reported once, and the last good model stays until it is mended', async () => {
  const [bench, project] = [new CityBench(), row('rules/own.xml')];
  await bench.show(project, facade('Window'));
  expect(bench.status.problems).toEqual([]);
  const good = await bench.look(ALONG);

  await bench.show(project, facade('Windwo'));
  expect(await bench.look(ALONG)).toEqual(good);
  expect(bench.status.problems).toMatchObject([{ severity: 'error', file: 'rules/own.xml', line: 3 }]);
  expect(bench.status.kept.size).toBe(12);

  await bench.show(project, facade('Wall'));
  expect((await bench.look(ALONG)).triangles).toBeLessThan(good.triangles);
  expect(bench.status).toMatchObject({ problems: [], kept: new Set(), busy: false });
});

test('orders that are overtaken are dropped, and the last one is what shows', async () => {
  const [bench, project] = [new CityBench(), row('builtin:old-town')];
  const fewer = (count: number) => ({
    ...project,
    site: { ...project.site, buildings: project.site.buildings.slice(0, count) },
  });
  await Promise.all([12, 9, 5].map((count) => bench.show(fewer(count))));
  expect(bench.changes).toHaveLength(1);
  expect(await bench.look(ALONG)).toMatchObject({ total: 5 });
});

test('a building shown alone has its facade at any distance, and a ray finds it', async () => {
  const bench = new CityBench();
  await bench.show(row('builtin:old-town'), new Map(), 'house-11');
  expect(await bench.look(ALONG)).toMatchObject({ total: 1, facades: 1 });
  const down = (x: number) => bench.part.pickSolid(new Ray(new Vector3(x, 15, 50), new Vector3(0, 0, -1)));
  expect(down(547)?.subject).toEqual({ kind: 'building', id: 'house-11' });
  expect(down(447)).toBeNull();
});

test('a deriver that fails says so, and the next edit starts another', async () => {
  const bench = new CityBench();
  bench.fault = new Error('Out of memory.');
  await bench.show(row('builtin:old-town'));
  expect(bench.status).toMatchObject({ busy: false, problems: [{ code: 'viewport.cannotDerive' }] });
  bench.fault = null;
  await bench.show(row('builtin:old-town'));
  expect(await bench.look(ALONG)).toMatchObject({ total: 12 });
  expect(bench.status.problems).toEqual([]);
});

test.each([
  [60, 40],
  [1500, 1100],
  [9000, 9000],
  [20_000, 30],
  [30, 20_000],
])('a site of %d by %d m has few sectors', (width, depth) => {
  const sectorAt = sectorsOver(rectangle(0, 0, width, depth));
  const places = Array.from({ length: 3600 }, (_, i): Point => [
    ((i % 60) / 50 - 0.1) * width,
    (i / 3000 - 0.1) * depth,
  ]);
  expect(new Set(places.map(sectorAt)).size).toBeLessThanOrEqual(MOST_SECTORS);
});
