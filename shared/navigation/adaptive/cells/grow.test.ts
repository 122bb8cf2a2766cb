import { expect, test } from 'vitest';
import { drawnMap, randomMap } from '../testing/maps.ts';
import { CONFIGURATIONS, type Configuration } from './configuration.ts';
import { gatesOf } from './cover.ts';
import { growRectangles } from './grow.ts';
import { inReadingOrder, seedsAmong } from './seeds.ts';

test.each(Array.from({ length: 12 }, (_, seed) => seed))(
  'on random map %i every configuration covers the walkable cells exactly once',
  (seed) => {
    const map = randomMap(seed);
    const longestSide = [1000, 5, 16][seed % 3];
    const faulty = CONFIGURATIONS.filter((configuration) => {
      const { boxes, owner } = growRectangles(map, configuration, longestSide);
      const covered = new Uint8Array(map.walkable.length);
      let sound = true;
      boxes.forEach(([west, south, east, north], rectangle) => {
        sound &&=
          west >= 0 && west < east && east <= map.columns && south >= 0 && south < north && north <= map.rows;
        sound &&= Math.max(east - west, north - south) <= longestSide;
        for (let row = south; row < north; row++) {
          for (let cell = row * map.columns + west; cell < row * map.columns + east; cell++) {
            covered[cell]++;
            sound &&= owner[cell] === rectangle;
          }
        }
      });
      return !sound || covered.some((times, cell) => times !== map.walkable[cell]);
    });
    expect(faulty).toEqual([]);
  },
);

test('there are 132 configurations, and each choice bears on the rectangles', () => {
  expect(CONFIGURATIONS).toHaveLength(132);
  const map = {
    columns: 140,
    rows: 140,
    cell: 1,
    walkable: new Uint8Array(140 * 140).map((_, cell) => Number(cell % 211 !== 7)),
  };
  const usual: Configuration = { seeding: 'random10', container: 'queue', expansion: 'inTurn' };
  for (const [choice, options] of [
    ['seeding', 11],
    ['container', 4],
    ['expansion', 3],
  ] as const) {
    const covers = [...new Set(CONFIGURATIONS.map((configuration) => configuration[choice]))].map((option) =>
      growRectangles(map, { ...usual, [choice]: option }, 1000).boxes.join(),
    );
    expect(new Set(covers).size).toBe(options);
  }
});

test('one side at a time runs east first, while sides in turn grow a square', () => {
  const map = drawnMap('.....', '.....', '...##', '...##');
  const first = (expansion: Configuration['expansion']) =>
    growRectangles(map, { seeding: 'single', container: 'queue', expansion }, 100).boxes[0];
  expect(first('oneSide')).toEqual([0, 2, 5, 4]);
  expect(first('inTurn')).toEqual([0, 0, 3, 4]);
});

test('the first seeds lie where the seeding says', () => {
  const map = drawnMap('#####', '#...#', '#...#', '#...#', '#####');
  const seeds = (seeding: Configuration['seeding']) => [...seedsAmong(inReadingOrder(map), 5, seeding)];
  expect(seeds('single')).toEqual([16]);
  expect(seeds('border')).toEqual([16, 17, 18, 11, 13, 6, 7, 8]);
  expect(seeds('random50')).toHaveLength(9);
  expect(seeds('sampled8')).toEqual([]);
});

test('rectangles that share a side have a gate, and those that share a corner have none', () => {
  const cover = growRectangles(drawnMap('...#', '..##', '##..'), CONFIGURATIONS[0], 100);
  expect(cover.boxes).toHaveLength(3);
  expect(gatesOf(cover).map(({ ends }) => ends)).toEqual([[0, 2, 2, 2]]);
});
