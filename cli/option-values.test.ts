import { expect, test } from 'vitest';
import { epsgCode, layerRole, seconds, wholeNumber } from './option-values.ts';

const NOT_NUMBERS = ['', ' ', '2k', '1,500', '1e3', '0x10', 'Infinity', 'NaN', '5 ', '-1'];

test.each([...NOT_NUMBERS, '2.5', '20.000', '0', '100001'])('%j is no count of 1 to 100,000', (text) => {
  expect(() => wholeNumber(1, 100_000)(text)).toThrow('whole number');
});

test.each([...NOT_NUMBERS, '1:30', '90s', '.', '9'.repeat(400)])('%j is no time', (text) => {
  expect(() => seconds(text)).toThrow('seconds');
});

test('plain numbers are read', () => {
  expect(['0', '12.5', '.5'].map(seconds)).toEqual([0, 12.5, 0.5]);
  expect(['-7', '007'].map(wholeNumber(-9, 9))).toEqual([-7, 7]);
});

test('an EPSG code may be in lower case, but needs its prefix', () => {
  expect(epsgCode('epsg:28992')).toBe('EPSG:28992');
  expect(() => epsgCode('28992')).toThrow('EPSG:');
});

test("layers add up, and a layer's name may hold =", () => {
  expect(layerRole('leisure=park=walkable', layerRole('0=wall'))).toEqual([
    { name: '0', role: 'wall' },
    { name: 'leisure=park', role: 'walkable' },
  ]);
});

test.each(['wall', '=wall', 'A=', 'A=exit'])('after A=wall, the layer %j is refused', (text) => {
  expect(() => layerRole(text, [{ name: 'A', role: 'wall' }])).toThrow(/role/i);
});
