import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fenceWithDoor, projectOf, turned, yard } from '../drill/testing/projects.ts';
import { importPlan } from '../importing/import-plan.ts';
import { growRectangles } from '../navigation/adaptive/cells/grow.ts';
import { DEFAULT_SETTINGS } from '../navigation/adaptive/settings.ts';
import { drawnMap, randomMap } from '../navigation/adaptive/testing/maps.ts';
import { valueOf } from '../project/testing/samples.ts';
import { lacksReference, referencePath } from '../testing/reference.ts';
import { courseOn } from './course.ts';
import { labGround } from './lab.ts';
import { metricsOf } from './metrics.ts';
import { pictureOf } from './picture.ts';
import { quadtreeOf } from './quadtree.ts';
import { mapOf, rankConfigurations } from './ranking.ts';
import { shortestTo } from './shortest.ts';

test('a quadtree has the largest aligned squares, and covers the walkable cells', () => {
  expect(quadtreeOf(drawnMap('....', '....', '....', '....')).boxes).toEqual([[0, 0, 4, 4]]);
  expect(quadtreeOf(drawnMap('#...', '....', '....', '....')).boxes).toHaveLength(6);
  const map = randomMap(3);
  expect(Uint8Array.from(quadtreeOf(map).owner, (leaf) => Number(leaf >= 0))).toEqual(map.walkable);
});

test('the shortest way runs at any angle, and round a wall', () => {
  const open = '.'.repeat(21);
  const walled = Array.from({ length: 10 }, () => '..........#..........');
  const metres = shortestTo(drawnMap(open, ...walled), 0);
  expect(metres[3 * 21 + 9]).toBeCloseTo(Math.hypot(9.5, 3.5), 1);
  expect(metres[20]).toBeCloseTo(Math.hypot(10, 10) + 1 + Math.hypot(9.5, 9.5), 1);
});

test('no cell that a thin, slanted fence runs through is walkable', () => {
  const { mesh } = labGround(turned(projectOf(yard(fenceWithDoor(0.3, 0.01)), {}), 30).site);
  const map = mapOf(mesh, { ...DEFAULT_SETTINGS, resolution: 24 });
  const walkable = map.walkable.reduce((sum, open) => sum + open, 0);
  expect(walkable).toBeGreaterThan(80);
  expect(courseOn(map)?.cells.length).toBeLessThan(0.6 * walkable);
});

test('the ranking puts the fewest rectangles with short paths first, and no path beats the shortest', () => {
  const { mesh } = labGround(turned(projectOf(yard(fenceWithDoor(2)), {}), 20).site);
  const { configurations, quadtree, map } = valueOf(
    rankConfigurations(mesh, { ...DEFAULT_SETTINGS, resolution: 64 }),
  );
  expect(configurations).toHaveLength(132);
  const allowed = configurations.filter(({ detour }) => detour <= 0.1);
  expect(configurations[0].rectangles).toBe(Math.min(...allowed.map(({ rectangles }) => rectangles)));
  for (const { rectangles, meanSize, detour, meanSquareError } of [...configurations, quadtree]) {
    expect(rectangles * meanSize).toBeCloseTo(map.walkable);
    expect(detour).toBeGreaterThan(-0.005);
    expect(meanSquareError.manhattan).toBeGreaterThan(0);
  }
});

test.each(['adaptive', 'field'] as const)('the picture of %s shows the way to the exit', (router) => {
  const picture = valueOf(
    pictureOf(labGround(projectOf(yard(), {}).site), { settings: DEFAULT_SETTINGS, router, target: null }),
  );
  expect(picture.vectors.length).toBeGreaterThan(500);
  expect(picture.vectors.every(([tail, tip]) => tip[0] > tail[0])).toBe(true);
  expect(picture.bandMetres).toBe(3);
  const [near, far] = [picture.potential[1], picture.potential[8]].map((band) => band.flat().map(([x]) => x));
  expect(Math.min(...near)).toBeGreaterThan(Math.max(...far) + 10);
});

// The benchmark ranks all of them.
test.skipIf(lacksReference('data/plans'))(
  'on Rome a configuration needs under half the cells of a quadtree, with paths within 10 % of the shortest',
  async () => {
    const name = 'rome-esquilino.osm';
    const { project } = valueOf(
      await importPlan({ name, bytes: readFileSync(referencePath(`data/plans/${name}`)) }, {}, null),
    );
    const map = mapOf(labGround(project.site).mesh, DEFAULT_SETTINGS);
    const course = courseOn(map);
    const metrics =
      course &&
      metricsOf(
        growRectangles(map, DEFAULT_SETTINGS, DEFAULT_SETTINGS.longestSide),
        course,
        DEFAULT_SETTINGS,
      );
    expect([map.columns, map.rows]).toEqual([512, 512]);
    expect(metrics?.rectangles).toBeLessThanOrEqual(quadtreeOf(map).boxes.length / 2);
    expect(metrics?.detour).toBeLessThanOrEqual(0.1);
  },
  180_000,
);
