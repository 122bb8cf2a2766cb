import { expect, test } from 'vitest';
import { side, totalArea } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { analyse } from './analyse.ts';
import { levelOf, LEVELS } from './levels.ts';
import { differenceMap, mapDifference } from './maps/difference.ts';
import { groundMap } from './maps/kinds.ts';
import { shapesByClass } from './maps/shapes.ts';
import { siteOf, standing, tracksOf, valuesAt } from './testing/tracks.ts';

const peakAt = ({ maps }, x, y) => valuesAt(maps, maps.peakDensity, x, y);
const fence = (from, to, thickness = 0) => ({ id: String([from, to]), line: [from, to], thickness });

test('an even crowd has its own density in the middle, along a wall and in a corner', () => {
  const analysis = analyse(tracksOf(standing(0, 0, 6, 6), 2), siteOf());
  for (const [x, y] of [
    [3, 3],
    [0, 3],
    [0, 0],
  ])
    expect(peakAt(analysis, x, y)).toEqual([4]);
  expect(peakAt(analysis, 8, 3)).toEqual([]);
  expect(analysis.crowding.critical.people).toBe(0);
});

test('in a passage, density is per walkable area', () => {
  const site = siteOf({ obstacles: [{ id: 'block', outline: rectangle(0, 0.8, 40, 20) }] });
  const file = Array.from({ length: 20 }, (_, i) => () => [0.25 + i / 2, 0.4]);
  expect(peakAt(analyse(tracksOf(file, 1), site), 5, 0.4)[0]).toBeCloseTo(2 / 0.8, 3);
});

test.each([0, 17, 45, 73])('nothing shows beyond a fence without thickness, turned by %i°', (degrees) => {
  const [from, to] = [-30, 30].map((along) => [
    10.13 + along * Math.sin((degrees * Math.PI) / 180),
    10 + along * Math.cos((degrees * Math.PI) / 180),
  ]);
  const people = standing(4, 4, 16, 16).filter((at) => side(from, to, at(0)) > 60 * 0.02);
  const { maps } = analyse(tracksOf(people, 1), siteOf({ walls: [fence(from, to)] }));
  const corners = shapesByClass(groundMap(maps, 'peakDensity'))
    .flat()
    .flatMap(({ outline }) => outline);
  const nearest = Math.min(...corners.map((corner) => side(from, to, corner) / 60));
  expect(nearest).toBeGreaterThan(0);
  expect(nearest).toBeLessThan(0.02);
  expect(Math.max(...maps.peakDensity)).toBeLessThan(4.6);
});

test('a gate is a wall only while it is closed', () => {
  const site = siteOf({ gates: [{ id: 'gate', line: fence([10, 0], [10, 20]).line }] });
  const until = (opens) =>
    analyse(
      tracksOf(standing(5, 5, 10, 15), 6, (seconds) => ({ closed: seconds < opens ? ['gate'] : [] })),
      site,
    );
  expect(peakAt(until(9), 9.9, 10)[0]).toBeCloseTo(4, 1);
  expect(peakAt(until(9), 10.1, 10)).toEqual([]);
  expect(peakAt(until(3), 10.1, 10)[0]).toBeCloseTo(8 / 5.25, 1);
});

test('time above 4 persons/m² is counted for the ground and for each person', () => {
  const { maps, crowding, journeys } = analyse(tracksOf(standing(0, 0, 4, 4, 2, 25), 50), siteOf());
  expect(valuesAt(maps, maps.criticalSeconds, 1, 1)).toEqual([25]);
  expect(valuesAt(maps, maps.meanDensity, 1, 1)).toEqual([4]);
  expect(valuesAt(maps, maps.sustainedDensity, 1, 1)).toEqual([8]);
  expect(journeys.criticalSeconds[0]).toBe(25);
  expect(crowding).toMatchObject({
    peak: { density: 8 },
    critical: { longestSeconds: 25 },
    levels: [0, 0, 0, 0, 0, 128 * 25],
  });
});

test('Fruin’s levels follow his table, on stairs too, and need a density that lasts', () => {
  const levels = (scale) =>
    [0.3, 0.4, 0.7, 1, 2.1, 2.2, 5.3].map((density) => LEVELS[levelOf(density, scale)]).join('');
  expect(['walkway', 'stair', 'queue'].map(levels)).toEqual(['ABCDEFF', 'AABCEEF', 'AAABDDF']);

  const site = siteOf({
    slopes: [{ id: 'stair', area: rectangle(0, 10, 10, 20), up: fence([0, 15], [10, 15]).line }],
  });
  const { maps } = analyse(tracksOf(standing(0, 5, 10, 15, 1, 6), 20), site);
  const { classes } = groundMap(maps, 'walkwayLevel');
  // 4 persons/m² for 6 s of 10 are 2.4.
  expect([7, 13].map((y) => LEVELS[valuesAt(maps, classes, 5, y)[0]])).toEqual(['F', 'E']);
});

test('congested places are ranked, named and kept apart by a wall', () => {
  const site = siteOf({
    walls: [fence([6, 0], [6, 20])],
    exits: [{ id: 'side', name: 'Side door', area: rectangle(8, 6, 9, 7) }],
  });
  const { congested } = analyse(
    tracksOf([...standing(2, 2, 6, 6, 3, 10), ...standing(6, 2, 10, 6, 3, 30)], 40),
    site,
  );
  expect(congested).toMatchObject([
    {
      bounds: [6, 2, 10, 6].map((edge) => expect.closeTo(edge, 1)),
      personSeconds: 192 * 30,
      toSeconds: 30,
      near: { title: 'Side door' },
    },
    { personSeconds: 192 * 10, toSeconds: 10 },
  ]);
  expect(congested[1].at[0]).toBeLessThan(6);
});

test('a difference lines up sites with other origins and other walls', () => {
  const a = analyse(tracksOf(standing(0, 0, 10, 6), 1), siteOf({ walls: [fence([2.2, 0], [2.2, 20])] })).maps;
  const moved = standing(5, 0, 15, 6, 2).map((at) => () => [at(0)[0] + 3, at(0)[1] + 1]);
  const b = analyse({ ...tracksOf(moved, 1), origin: [-3, -1] }, siteOf()).maps;
  const { patches, values } = mapDifference(a, b, 'peakDensity');
  expect([0.5, 7.5, 13].map((x) => valuesAt(patches, values, x, 2)[0])).toEqual([-4, 4, 8]);
  expect(valuesAt(patches, values, 2.2, 2)).toHaveLength(2);

  const same = shapesByClass(differenceMap(a, a, 'walkwayLevel')).map(totalArea);
  expect(same.map(Math.sign)).toEqual([0, 0, 0, 1, 0, 0, 0]);
});

test('tracks that miss the site are reported', () => {
  expect(analyse(tracksOf(standing(50, 0, 51, 1), 1), siteOf()).problems).toMatchObject([
    { code: 'analysis.offGround' },
  ]);
});
