import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unitAt } from '../../maths/angles.ts';
import { readKnowledge, writeKnowledge } from './knowledge.ts';
import { learn } from './learn.ts';
import { sectorBit } from './obstacle-code.ts';
import { madeUp } from './testing/tracks.ts';
import { walksOf } from './walks.ts';

const examplesOf = (...parts) => learn([madeUp(...parts)]).value.examples;

test('the sectors run from right to left, reach farthest ahead, and leave out whoever is behind', () => {
  const bitAt = (degrees, metres) => sectorBit(...unitAt(degrees).map((part) => part * metres));
  const middles = Array.from({ length: 8 }, (_, sector) => -78.75 + 22.5 * sector);
  expect(middles.map((degrees) => bitAt(degrees, 0.9))).toEqual([1, 2, 4, 8, 16, 32, 64, 128]);
  expect(middles.map((degrees) => bitAt(degrees, 1.9))).toEqual([0, 0, 0, 8, 16, 0, 0, 0]);
  expect([bitAt(100, 0.5), bitAt(180, 0.5)]).toEqual([0, 0]);
});

test('a steady walk is all of the free speed and no action, while the closeness grows', () => {
  expect(examplesOf([(t) => [3 - 0.6 * t, 0.8 * t]], 2)).toEqual(
    [200, 400, 600, 800].map((closeness) => [1000, 0, closeness, 0, 0, 0]),
  );
});

test.each([90, 200, -35])('a scene that is turned by %d° teaches the same', (degrees) => {
  const ways = [(t) => [1.2 * t, 0.5 * Math.sin(t)], (t) => [9 - t, 0.27]];
  const [cos, sin] = unitAt(degrees);
  const turn = ([x, y]) => [cos * x - sin * y + 5e5, sin * x + cos * y];
  const examples = examplesOf(ways, 8);
  expect(examples.some(([, left, , code]) => Math.abs(left) > 100 && code > 0)).toBe(true);
  expect(
    examplesOf(
      ways.map((way) => (t) => turn(way(t))),
      8,
    ),
  ).toEqual(examples);
});

test('a track round a corner has two goals, and a companion is no obstacle', () => {
  const { moments } = walksOf(madeUp([(t) => [Math.min(t, 6), Math.max(0, t - 6)]], 12).measurements);
  expect([2, 25].map((step) => moments[step][0].bearing)).toEqual([
    { heading: [1, 0], remaining: 11.2 },
    { heading: [0, 1], remaining: 2 },
  ]);
  const inFile = [(t) => [t, 0], (t) => [t + 0.8, 0.1]];
  const codes = (groups) => new Set(examplesOf(inFile, 4, { groups }).map(([, , , code]) => code));
  expect([codes([]), codes([[1, 2]])]).toEqual([new Set([0, 16]), new Set([0])]);
});

test('whoever only stands about teaches nothing', () =>
  expect(learn([madeUp([() => [1, 1]], 20)]).problems).toMatchObject([{ code: 'learn.nothing' }]));

const stored = readFileSync(new URL('fixtures/version-1.mkb', import.meta.url), 'utf8');

test('a file of version 1 is read, and written as it was', () => {
  const { value } = readKnowledge(Buffer.from(`\uFEFF${stored}`), 'old.mkb');
  expect(value.examples[1]).toEqual([900, -50, 250, 24, -100, 40]);
  expect(Buffer.from(writeKnowledge(value)).toString()).toBe(stored);
});

test.each([
  [stored.slice(0, -20), 'knowledge.damaged'],
  [stored.replace(',24,', ',256,'), 'knowledge.damaged'],
  [stored.replace('"version":1', '"version":2'), 'knowledge.tooNew'],
  ['1 0 2.5 3.5', 'knowledge.notKnowledge'],
])('bad file %# is refused', (text, code) =>
  expect(readKnowledge(Buffer.from(text), 'bad.mkb').problems).toMatchObject([{ code, file: 'bad.mkb' }]),
);
