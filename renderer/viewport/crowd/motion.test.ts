import { expect, test } from 'vitest';
import type { Snapshot } from '../../../shared/drill/result.ts';
import { CrowdMotion } from './motion.ts';

const snapshot = (seconds: number, positions: number[]): Snapshot => ({
  seconds,
  people: { placed: 0, out: 0, sheltered: 0, inside: 0, trapped: 0, staying: 0 },
  origin: [0, 0],
  positions: new Float32Array(positions),
  speeds: new Uint8Array(positions.length / 2).map((_, i) => 50 * i),
  exits: {},
  gates: {},
  closed: [],
});

function after(...arrivals: [now: number, Snapshot | null][]) {
  const motion = new CrowdMotion();
  for (const [now, next] of arrivals) motion.receive(next, now);
  return { motion, at: (now: number) => [...motion.people.subarray(0, 3 * motion.sample(now))] };
}

test('people glide to the newest snapshot and stop there', () => {
  const { motion, at } = after([0, snapshot(0, [0, 0])], [100, snapshot(0.1, [12, 24])]);
  expect([at(100), at(160), at(900)]).toEqual([
    [0, 0, 0],
    [6, 12, 0],
    [12, 24, 0],
  ]);
  expect([motion.isMoving(160), motion.isMoving(900)]).toEqual([true, false]);
});

test('an early snapshot makes nobody jump', () => {
  const { motion, at } = after([0, snapshot(0, [0, 0])], [100, snapshot(0.1, [12, 0])]);
  const before = at(130);
  motion.receive(snapshot(0.2, [24, 0]), 130);
  expect(at(130)).toEqual(before);
});

test('whoever leaves is gone, and whoever steps outdoors appears in place at their own speed', () => {
  const { at } = after([0, snapshot(0, [1, 1, NaN, NaN])], [100, snapshot(0.1, [NaN, NaN, 7, 8])]);
  expect(at(110)).toEqual([7, 8, 1]);
});

test.each([
  ['a long step', snapshot(15, [9, 9])],
  ['a new start', snapshot(0, [9, 9])],
  ['another origin', { ...snapshot(5.1, [9, 9]), origin: [100, 0] } satisfies Snapshot],
  ['another crowd', snapshot(5.1, [9, 9, NaN, NaN])],
])('nobody glides across %s', (_, next) => {
  expect(after([0, snapshot(5, [0, 0])], [100, next]).at(100)).toEqual([9, 9, 0]);
});

test('without a drill there is nobody', () => {
  expect(after([0, snapshot(0, [1, 1])], [100, null]).at(100)).toEqual([]);
});
