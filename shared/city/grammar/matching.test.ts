import { expect, test } from 'vitest';
import { demandOf, meets, NOTHING_CARRIED, settingOf } from './matching.ts';

test.each([
  ['1 1', '+', true],
  ['0 0', '+', false],
  ['0 1', '+', true],
  ['0 0', '0 0', true],
  ['1 1', '0 0', false],
  ['2', '1 3', true],
  ['4 6', '1 3', false],
  ['9', '2 +', true],
  ['-1', '-', true],
  ['0', '-', false],
  ['+', '1 1', true],
  ['+', '0 0', false],
  ['0 0', '*', true],
  ['brick', '*', true],
  ['brick', 'stone brick', true],
  ['brick', 'stone', false],
  ['brick', '+', false],
])('a shape that carries %j meets a rule that asks for %j: %s', (carried, asked, expected) => {
  expect(meets(new Map([['a', settingOf(carried)]]), [demandOf('a', asked)])).toBe(expected);
});

test('a shape forbids nothing that it does not carry', () => {
  expect(meets(NOTHING_CARRIED, [demandOf('window', '+'), demandOf('balcony', '0 0')])).toBe(true);
});
