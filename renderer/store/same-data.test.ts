import { expect, test } from 'vitest';
import { sameData } from './same-data.ts';

test('the order of fields does not matter', () => {
  expect(sameData({ a: [1, { b: 2 }], c: null }, { c: null, a: [1, { b: 2 }] })).toBe(true);
});

test.each([
  [
    [1, 2],
    [2, 1],
  ],
  [{ a: 1 }, { a: 1, b: 2 }],
  [[], {}],
  [null, {}],
  [JSON.parse('{"__proto__": {}}'), { other: {} }],
])('%j differs from %j', (a, b) => {
  expect([sameData(a, b), sameData(b, a)]).toEqual([false, false]);
});
