import { expect, test } from 'vitest';
import { readQuantity, type Quantity } from './quantity.ts';

const length: Quantity = { unit: 'm', min: 0, aboveMin: true, max: 2000 };
const people: Quantity = { unit: 'people', min: 0, max: 1e7, whole: true };
const time: Quantity = { unit: 's', min: 0, max: 1e6 };

test.each<[string, Quantity, number]>([
  [' 12.5 ', length, 12.5],
  ['12,5', length, 12.5],
  ['0,125', length, 0.125],
  ['.5', length, 0.5],
  ['1.250', length, 1.25],
  ['1,250.5', length, 1250.5],
  ['12 m', length, 12],
  ['35cm', length, 0.35],
  ['10 FT', length, 3.048],
  ['2.5 min', time, 150],
  ['2:30', time, 150],
  ['1:02:03', time, 3723],
  ['40,000', people, 40_000],
  ['40 000 people', people, 40_000],
  ['1,000,000', people, 1e6],
  ['-0', people, 0],
  ['720/h', { unit: '/s', min: 0, max: 10 }, 0.2],
  ['2,5 /m²', { unit: '/m²', min: 0, max: 100 }, 2.5],
])('"%s" is read', (text, quantity, value) => {
  expect(readQuantity(text, quantity)).toEqual({ value });
});

test.each<[string, Quantity, RegExp]>([
  ['', length, /Type a number/],
  ['tall', length, /Type a number/],
  ['.', length, /Type a number/],
  ['1 2', length, /Type a number/],
  ['1.2.3', length, /Type a number/],
  ['0x10', length, /Type a number/],
  ['Infinity', length, /Type a number/],
  ['2:30', length, /Type a number/],
  ['2:75', time, /Type a number/],
  ['5 s', length, /in m/],
  ['5 m', time, /in s/],
  ['5 constructor', length, /in m/],
  ['0', length, /more than 0 m/],
  ['-1', time, /at least 0 s/],
  ['3 km', length, /at most 2,000 m/],
  ['2.5', people, /whole/],
  ['1,250', length, /thousands or decimals/],
  ['40.000', people, /thousands or decimals/],
])('"%s" is refused', (text, quantity, complaint) => {
  expect(readQuantity(text, quantity)).toEqual({ complaint: expect.stringMatching(complaint) });
});
