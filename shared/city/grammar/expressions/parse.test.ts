import { expect, test } from 'vitest';
import { parseExpression } from './parse.ts';
import type { Scope } from './scope.ts';

const scope: Scope = {
  building: {
    height: 12,
    area: 200,
    levels: 0,
    hasEntrances: false,
    tag: (key) => (key === 'width' ? '7 m' : ''),
    valueOf: () => 3,
  },
  facade: { width: 20, side: 'street', front: true, facing: 'south', floors: 4 },
  x: 0,
  y: 3,
  width: 4,
  height: 3,
  floor: 1,
  column: 2,
  columns: 5,
  row: 0,
  rows: 1,
  dice: 1,
};

const source = { file: 'a.xml', line: 1, column: 1 };
const valueOf = (text: string, dice = 1) =>
  parseExpression(text, { source, reach: 'shape', names: new Set(['bay']), salt: 0 })({ ...scope, dice });

test.each([
  ['1 + 2 * 3 - 4 / 8', 6.5],
  ['10 - 3 - 2', 5],
  ['-bay + .5e1', 2],
  ['0.4m', 0.4],
  ['not floor == 0 and middle', true],
  ['ground || top', false],
  ['width < 2 ? 1 : width < 5 ? 2 : 3', 2],
  ['column == floor(columns / 2)', true],
  ["tag('width') > 6", true],
  ["tag('roof') or 'flat'", 'flat'],
  ["oneOf(side, 'party', 'street')", true],
  ["colour(tag('colour'), 'nonsense', #abc)", '#abc'],
  ['mix(#000, #fff, 0.2)', '#333333'],
  ['clamp(area, 1, max(2, buildingHeight))', 12],
])('%s is %j', (text, value) => {
  expect(valueOf(text)).toBe(value);
});

test('two draws in one expression are independent, and each is repeatable', () => {
  const differences = Array.from({ length: 400 }, (_, dice) =>
    Number(valueOf('random(0, 1) - random(0, 1)', dice)),
  );
  expect(differences.filter((difference) => difference > 0).length / 400).toBeCloseTo(0.5, 1);
  expect(valueOf('random(0, 1)', 5)).toBe(valueOf('random(0, 1)', 5));
});

test.each([
  ['1 + widht', 5, 'Did you mean "width"?'],
  ['2,5', 2, 'Write decimals with a point, as in 2.5.'],
  ['(1 + 2', 7, 'Mend the expression.'],
  ['abs(1, 2)', 1, 'Write it as abs(a).'],
  ['constructor', 1, expect.stringContaining('<Parameter>')],
  ['toString()', 1, expect.stringContaining('min, max')],
  ['('.repeat(5000), 1, 'Name its parts with <Let>.'],
])('%#: a faulty expression is refused at its column', (text, column, remedy) => {
  expect(() => valueOf(text)).toThrow(
    expect.objectContaining({ problem: expect.objectContaining({ column, remedy }) }),
  );
});
