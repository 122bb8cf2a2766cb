import { expect, test } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { completeProject } from '../../project/project.ts';
import { positionsOf } from '../testing/projects.ts';
import { ActiveDrill } from './active-drill.ts';

/** Blocks of 40 m between streets of 12 m. */
function cityOf(blocks) {
  const starts = Array.from({ length: blocks }, (_, i) => 12 + 52 * i);
  return {
    boundary: rectangle(0, 0, 12 + 52 * blocks, 12 + 52 * blocks),
    buildings: starts.flatMap((y) =>
      starts.map((x) => ({ id: `${x} ${y}`, outline: rectangle(x, y, x + 40, y + 40) })),
    ),
  };
}

function preview({ blocks = 12, count = 3000, at = [318, 318], ...more } = {}) {
  const project = completeProject({
    format: 1,
    site: cityOf(blocks),
    scenarios: [{ id: 'day', dailyLife: { count }, ...more }],
  });
  const drill = ActiveDrill.start(project, {}, at, {}).value;
  const play = (seconds) => {
    for (let tick = 0; tick < 20 * seconds && !drill.finished; tick++) drill.step();
    return positionsOf(drill);
  };
  return { drill, play };
}

/** Metres to the nearest block; negative inside one. */
const offBlocks = ([x, y]) => Math.max(...[x, y].map((value) => Math.abs(((value - 6) % 52) - 26) - 20));
const offMiddle = ([x, y], [east, north] = [318, 318]) => Math.max(Math.abs(x - east), Math.abs(y - north));

/** Per m² of ground and buildings. */
const densityBetween = (positions, inner, outer, middle?) =>
  [...positions.values()].filter((at) => offMiddle(at, middle) >= inner && offMiddle(at, middle) < outer)
    .length /
  (4 * (outer ** 2 - inner ** 2));

/** Where figures came, went or jumped from one moment to the next, other than at a door. */
function seamsBetween(before, after) {
  const gone = [...before].filter(([id]) => !after.has(id));
  const come = [...after].filter(([id]) => !before.has(id));
  const jumped = [...after].filter(
    ([id, [x, y]]) => Math.hypot(x - before.get(id)?.[0], y - before.get(id)?.[1]) > 1,
  );
  return [...[...gone, ...come].filter(([, at]) => offBlocks(at) > 2), ...jumped];
}

test('the streets are as busy beyond the square as in it, and people walk over its border unbroken', () => {
  const { drill, play } = preview();
  let before = positionsOf(drill);
  const simulatedAtFirst = new Set([...before.keys()].filter((id) => offMiddle(before.get(id)) < 120));
  expect(before.size).toBe(3000);
  while (drill.seconds < 60) {
    const after = play(0.25);
    expect(seamsBetween(before, after)).toEqual([]);
    before = after;
  }
  expect([...before.values()].filter((at) => offBlocks(at) < 0)).toEqual([]);
  const ratio = densityBetween(before, 68, 120) / densityBetween(before, 120, 172);
  expect(Math.abs(ratio - 1)).toBeLessThan(0.25);

  const within = [...before.keys()].filter((id) => offMiddle(before.get(id)) < 115);
  const newcomers = within.filter((id) => !simulatedAtFirst.has(id));
  expect(newcomers.length).toBeGreaterThan(30);
  expect(within.filter((id) => drill.person(id)?.id !== id)).toEqual([]);
  const leavers = [...simulatedAtFirst].filter((id) => before.has(id) && offMiddle(before.get(id)) > 125);
  expect(leavers.length).toBeGreaterThan(30);
  expect(leavers.filter((id) => drill.person(id))).toEqual([]);
  expect(drill.snapshot().positions.filter((value) => !Number.isNaN(value))).toHaveLength(2 * before.size);
});

test('nobody is seen to notice a move of the square', () => {
  const { drill, play } = preview();
  const [earlier, before] = [play(10), play(1)];
  expect([drill.wouldMove([338, 318]), drill.wouldMove([378, 318])]).toEqual([false, true]);
  drill.follow([378, 318]);
  expect(seamsBetween(before, positionsOf(drill))).toEqual([]);
  expect(seamsBetween(before, play(0.25))).toEqual([]);

  const later = play(1);
  const onward = [...before].flatMap(([id, b]) => {
    const [a, c] = [earlier.get(id), later.get(id)];
    const walked = a && c && offMiddle(b, [378, 318]) < 120 && Math.hypot(b[0] - a[0], b[1] - a[1]) > 0.5;
    return walked ? [(b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]) > 0] : [];
  });
  expect(onward.filter(Boolean).length / onward.length).toBeGreaterThan(0.85);
  const simulated = [...later].filter(([id]) => drill.person(id)).map(([, [x]]) => x);
  expect([Math.min(...simulated), Math.max(...simulated)].map((x) => Math.round(x / 20))).toEqual([13, 25]);
});

test('a crowd too large to show thins out far from the square, and keeps up with it', () => {
  const { drill } = preview({ blocks: 58, count: 200_000, at: [900, 1500] });
  const usual = 200_000 / 3028 ** 2;
  drill.follow([2100, 1500]);
  const positions = positionsOf(drill);
  const shareAt = (inner, outer) => densityBetween(positions, inner, outer, [2100, 1500]) / usual;
  expect(positions.size).toBeLessThanOrEqual(60_000);
  for (const share of [shareAt(0, 120), shareAt(120, 500)]) expect(Math.abs(share - 1)).toBeLessThan(0.2);
  expect(Math.abs(shareAt(780, 860) - 0.4)).toBeLessThan(0.2);
});

test('from an incident people flee to its border and on, and no time comes of it', () => {
  const { drill, play } = preview({
    events: [{ at: 2, incident: { centre: [318, 318], radius: 5 } }],
    response: { alarmSpeed: 100 },
  });
  const { placed } = drill.headCount();
  const positions = play(600);
  expect(drill.finished).toBe(true);
  expect(drill.result()).toMatchObject({
    status: 'stopped',
    clearanceSeconds: null,
    preview: true,
    people: { inside: 0 },
  });
  expect(drill.result().people.out).toBeGreaterThanOrEqual(placed);
  expect(densityBetween(positions, 0, 117)).toBe(0);
  expect(positions.size).toBe(3000);
});
