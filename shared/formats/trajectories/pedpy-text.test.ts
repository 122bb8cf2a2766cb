import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pedpyTextWriter } from './pedpy-text.ts';

type Row = [id: number, frame: number, x: number, y: number];

function chunksOf(rows: Row[]) {
  const chunks: string[] = [];
  const writer = pedpyTextWriter(10, (bytes) => chunks.push(new TextDecoder().decode(bytes)));
  for (const row of rows) writer.row(...row);
  writer.flush();
  return chunks;
}

const linesOf = (rows: Row[]) => chunksOf(rows).join('').split('\n').slice(2, -1);

test('the header gives the frame rate and the unit', () => {
  expect(chunksOf([[1, 0, 27, 30]])).toEqual([
    '# framerate: 10\n# id frame x/m y/m z/m\n1 0 27.000 30.000 0.000\n',
  ]);
});

test('rounding carries, and leaves no negative zero', () => {
  expect(
    linesOf([
      [10, 100, 9.9996, -0.0004],
      [1_000_000, 72_000, -0.05, 5_412_345.0071],
    ]),
  ).toEqual(['10 100 10.000 0.000 0.000', '1000000 72000 -0.050 5412345.007 0.000']);
});

test('any coordinate is written to the millimetre', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e13, max: 1e13 }), (millimetres) => {
      const x = millimetres / 1000;
      expect(linesOf([[1, 0, x, 0]])).toEqual([`1 0 ${x.toFixed(3)} 0.000 0.000`]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('many rows come in bounded chunks of whole rows, and none is lost', () => {
  const rows = Array.from({ length: 50_000 }, (_, i): Row => [i + 1, i, -1e10 + i, i / 8]);
  const chunks = chunksOf(rows);
  expect(chunks.length).toBeGreaterThan(5);
  expect(chunks.every((chunk) => chunk.endsWith('\n'))).toBe(true);
  expect(linesOf(rows)).toEqual(
    rows.map(([id, n, x, y]) => `${id} ${n} ${x.toFixed(3)} ${y.toFixed(3)} 0.000`),
  );
});

test('a position that is not a number is never written', () => {
  expect(() => linesOf([[1, 0, Number.NaN, 0]])).toThrow(RangeError);
});
