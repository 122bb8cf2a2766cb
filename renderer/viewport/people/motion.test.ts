import { expect, test } from 'vitest';
import type { Snapshot } from '../../../shared/drill/result.ts';
import { strideOnFoot } from '../../../shared/figures/animation/gait.ts';
import { BUILDS } from '../../../shared/figures/builds.ts';
import { BUILD_NAMES, figureOf } from '../../../shared/figures/casting.ts';
import { statureOf } from '../../../shared/figures/wardrobe.ts';
import { mix } from '../../../shared/maths/blending.ts';
import { Cast } from './baking/cast.ts';
import { BEARING, CrowdMotion } from './motion.ts';
import { snapshotAt } from './testing/snapshots.ts';

const cast = new Cast([]);

function after(...arrivals: [now: number, Snapshot | null][]) {
  const motion = new CrowdMotion(cast);
  for (const [now, next] of arrivals) {
    motion.receive(next, now);
    motion.bear(0);
  }
  return motion;
}

const placesAt = ({ from, to }: CrowdMotion, share: number) =>
  [...to.places].map((end, i) => mix(from.places[i], end, share));

const headingOf = (motion: CrowdMotion) =>
  [BEARING.east, BEARING.north].map((part) => motion.bearingOf(0, part, 1));

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 1));

/** One person going north-west for `seconds`, with `rate` snapshots a second. */
const stroll = (speed: number, seconds: number, rate: number, more?: Partial<Snapshot>) =>
  Array.from({ length: seconds * rate + 1 }, (_, i): [number, Snapshot] => [
    (1000 * i) / rate,
    snapshotAt(i / rate, [(-0.6 * speed * i) / rate, (0.8 * speed * i) / rate], more),
  ]);

test('people glide to the newest snapshot and stop there', () => {
  const motion = after([0, snapshotAt(0, [0, 0])], [100, snapshotAt(1, [1, 2])]);
  expect([100, 160, 900].map((now) => placesAt(motion, motion.shareAt(now)))).toEqual([
    [0, 0],
    [0.5, 1],
    [1, 2],
  ]);
});

test('an early snapshot makes nobody jump', () => {
  const motion = after([0, snapshotAt(0, [0, 0])], [100, snapshotAt(1, [4, 0])]);
  const before = placesAt(motion, motion.shareAt(130));
  motion.receive(snapshotAt(2, [8, 0]), 130);
  expect(placesAt(motion, motion.shareAt(130))).toEqual(before);
});

test.each([
  ['a long step', snapshotAt(15, [2, 2])],
  ['a new start', snapshotAt(0, [2, 2])],
  ['another origin', snapshotAt(6, [2, 2], { origin: [100, 0] })],
  ['another crowd', snapshotAt(6, [2, 2, NaN, NaN])],
  ['more ground than anybody can run', snapshotAt(5.1, [2, 2])],
])('nobody glides across %s', (_, next) => {
  expect(placesAt(after([0, snapshotAt(5, [0, 0])], [100, next]), 0).slice(0, 2)).toEqual([2, 2]);
});

test('whoever steps outdoors appears in place', () => {
  expect(placesAt(after([0, snapshotAt(0, [NaN, NaN])], [100, snapshotAt(1, [7, 8])]), 0)).toEqual([7, 8]);
});

test.each([
  [0.5, 5],
  [1.34, 2],
  [1.34, 20],
  [4, 10],
])('at %f m/s and %i snapshots a second, a cycle of the gait takes one stride', (speed, rate) => {
  const motion = after(...stroll(speed, 10, rate));
  const [look] = motion.looks;
  const stride = strideOnFoot(BUILDS[BUILD_NAMES[figureOf(look)]], speed) * statureOf(look);
  expect(motion.bearingOf(0, BEARING.cycles, 1)).toBeCloseTo((10 * speed) / stride, 2);
});

test('people face the way they walk, and where they mean to go while they are only jostled', () => {
  const eastwards = { headings: Uint8Array.of(1) };
  expect(headingOf(after(...stroll(1.3, 1, 10, eastwards)))).toEqual(near([-0.6, 0.8]));
  expect(headingOf(after(...stroll(0.01, 1, 10, eastwards)))).toEqual(near([1, 0]));
});

test('somebody who comes into sight late is already walking the right way', () => {
  const motion = new CrowdMotion(cast);
  const northWest = { headings: Uint8Array.of(91), speeds: Uint8Array.of(65) };
  for (const [now, next] of stroll(1.3, 2, 10, northWest)) motion.receive(next, now);
  for (const share of [0, 1]) {
    const bearing = [BEARING.east, BEARING.north, BEARING.speed].map((part) =>
      motion.bearingOf(0, part, share),
    );
    expect(bearing).toEqual(near([-0.6, 0.8, 1.3]));
  }
});

test('scrubbing backwards runs the gait backwards, and turns nobody round', () => {
  const steps = stroll(1.3, 2, 5);
  const halfWay = after(...steps.slice(0, 6));
  const back = after(...steps, ...steps.slice(5, -1).reverse());
  expect(back.bearingOf(0, BEARING.cycles, 1)).toBeCloseTo(halfWay.bearingOf(0, BEARING.cycles, 1), 4);
  expect(headingOf(back)).toEqual(near([-0.6, 0.8]));
});

test('a held moment depends on its snapshots alone, however often it is asked for', () => {
  const [a, b, c] = stroll(1.3, 1, 2).map(([, snapshot]) => snapshot);
  const held = (...pairs: [Snapshot, Snapshot | null][]) => {
    const motion = new CrowdMotion(cast);
    for (const pair of pairs) {
      motion.hold(...pair);
      motion.bear(0);
    }
    return structuredClone([motion.from, motion.to]);
  };
  expect(held([a, b], [a, b], [b, c], [b, c])).toEqual(held([a, b], [b, c]));
  expect(held([a, b], [b, c], structuredClone([b, c]))).toEqual(held([a, b], [b, c]));
  expect(held([a, b], [structuredClone(b), c])[0]).toEqual(held([a, b])[1]);
  expect(held([c, null], [a, b])).toEqual(held([a, b]));
  expect(held([b, c], [a, b], [b, null])).toEqual(held([a, b], [b, null]));
});
