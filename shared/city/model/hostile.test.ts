// Whatever is typed or drawn, the answer is a model or a problem, and never an internal fault.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUILTIN_RULES, builtinText } from '../grammar/builtin.ts';
import { flatten } from './flatten.ts';
import { cityOf, house, PAPER, RULES } from './testing/cities.ts';

const PATHS = BUILTIN_RULES.map(({ path }) => path);
const RUNS = 50;

test('damaged rules give problems with lines, or a building', () => {
  const texts = [PAPER, ...PATHS.map((path) => builtinText(path) ?? '')];
  const scraps = fc.constantFrom(
    '',
    '0',
    '-',
    '"',
    '<',
    '/',
    '9999',
    ' * 0',
    '<Floor/>',
    '<Wall/>',
    'e9',
    '(',
    '&',
  );
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.nat(1e6), fc.nat(3), scraps, (text, place, length, scrap) => {
      const at = Math.imul(place, 2654435761 >>> 1) & 0xfffff;
      const city = cityOf(text.slice(0, at % text.length) + scrap + text.slice((at % text.length) + length));
      const model = city.derive(city.site.buildings[0]);
      const errors = [...city.problems, ...model.problems].filter(({ severity }) => severity === 'error');
      expect(errors.filter(({ line, column }) => !(Number(line) > 0 && Number(column) > 0))).toEqual([]);
      expect(model.ruled).toBe(errors.length === 0);
    }),
    { seed: 1, numRuns: RUNS },
  );
});

test('any scribble of outlines, parts and passages derives to finite triangles', () => {
  const point = fc
    .tuple(fc.nat(12), fc.nat(12))
    .map(([x, y]): [number, number] => [2.5 * x, 2.5 * y + 0.001 * x]);
  const ring = fc.array(point, { minLength: 3, maxLength: 7 });
  const metres = fc.constantFrom(0.1, 1.9, 2.2, 3, 7.5, 20);
  const building = fc.record({
    outline: ring,
    holes: fc.array(ring, { maxLength: 1 }),
    height: metres,
    minHeight: fc.constantFrom(0, 0, 0, 1, 5),
    levels: fc.constantFrom(undefined, 0, 1.5, 12),
    parts: fc.array(fc.record({ outline: ring, height: metres, minHeight: fc.constantFrom(0, 3) }), {
      maxLength: 2,
    }),
    passages: fc.array(fc.record({ line: fc.tuple(point, point) }), { maxLength: 1 }),
    entrances: fc.array(fc.record({ at: point, width: metres }), { maxLength: 2 }),
    rules: fc.constantFrom(RULES, undefined, ...PATHS),
  });
  fc.assert(
    fc.property(building, building, (first, second) => {
      const city = cityOf(PAPER, [house(first), house({ ...second, id: 'second' })]);
      for (const model of [city.derive(city.site.buildings[0]), city.distant(city.site.buildings[0])]) {
        expect(model.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
        const isFinite = flatten(model).every(({ positions, normals, uvs }) =>
          [positions, normals, uvs].every((numbers) => numbers.every(Number.isFinite)),
        );
        expect(isFinite).toBe(true);
      }
    }),
    { seed: 1, numRuns: RUNS },
  );
});
