import { expect, test } from 'vitest';
import { parseCount, parseLength } from './lengths.ts';

test.each([
  ['12', 12],
  ['12,5', 12.5],
  ['12.5m', 12.5],
  [' 12.5 Metres ', 12.5],
  ['~12 m.', 12],
  ['90 cm', 0.9],
  ['41 feet', 12.4968],
  ['41’', 12.4968],
  [`7'4"`, 2.2352],
  ['7 ft 4 in', 2.2352],
  ['9; 14', 14],
])('%s is %f m', (text, metres) => {
  expect(parseLength(text)).toBeCloseTo(metres, 6);
});

test.each(['', 'tall', '-3', '12 floors', '1.2.3', '9;x'])('"%s" is no length', (text) => {
  expect(parseLength(text)).toBeUndefined();
});

test('storeys are plain numbers', () => {
  expect(['4', '2,5', '3;5', '4 m'].map(parseCount)).toEqual([4, 2.5, 5, undefined]);
});
