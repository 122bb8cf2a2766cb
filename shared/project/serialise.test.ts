import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRecord } from './field-path.ts';
import { parseProject, validateProject } from './parse.ts';
import { serialiseProject } from './serialise.ts';
import { fixtureText, valueOf, yardWith } from './testing/samples.ts';

const saved = (document: unknown) => serialiseProject(valueOf(validateProject(document)));

test('unknown fields survive in every object, at every depth', () => {
  let marks = 0;
  const marked = JSON.parse(fixtureText('format-1'), (key, value) =>
    isRecord(value) && key !== 'tags' ? { ...value, ours: { mark: marks++, more: [null, {}, []] } } : value,
  );
  expect(marks).toBeGreaterThan(20);
  expect(JSON.parse(saved(marked))).toMatchObject(marked);
});

test('any JSON value survives as an unknown field', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (ours) => {
      const reopened = valueOf(parseProject(saved(yardWith({ ours }))));
      expect(JSON.stringify(reopened.ours)).toBe(JSON.stringify(ours));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('saving again changes nothing', () => {
  const once = saved(yardWith());
  expect(serialiseProject(valueOf(parseProject(once)))).toBe(once);
});

test('a short ring takes one line, and a long one a line per point, with every digit', () => {
  const ring = Array.from({ length: 40 }, (_, i) => [500000.123456789 + i, 6000000 + i * i]);
  const lines = saved(yardWith({ 'site.boundary': ring })).split('\n');
  expect(lines).toContain('        "outline": [[5, 5], [25, 5], [25, 20], [5, 20]],');
  expect(lines).toContain('      [500001.123456789, 6000001],');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(110);
});

test('changing one value changes one line', () => {
  const before = saved(yardWith()).split('\n');
  const after = saved(yardWith({ 'site.buildings.0.height': 15 })).split('\n');
  expect(after.filter((line, i) => line !== before[i])).toEqual(['        "height": 15,']);
});
