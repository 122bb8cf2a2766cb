import { expect, test } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { completeProject } from '../../project/project.ts';
import { positionsOf } from '../testing/projects.ts';
import { ActiveDrill } from './active-drill.ts';

/** 3 km across, with 3,364 blocks. */
const starts = Array.from({ length: 58 }, (_, i) => 12 + 52 * i);
const site = {
  boundary: rectangle(0, 0, 3028, 3028),
  buildings: starts.flatMap((y) =>
    starts.map((x) => ({ id: `${x} ${y}`, outline: rectangle(x, y, x + 40, y + 40) })),
  ),
};

function preview(more = {}) {
  const project = completeProject({
    format: 1,
    site,
    scenarios: [{ id: 'day', dailyLife: { count: 60_000 }, ...more }],
  });
  const drill = ActiveDrill.start(project, {}, [1500, 1500], {}).value;
  const play = (seconds) => {
    for (let tick = 0; tick < 20 * seconds && !drill.finished; tick++) drill.step();
    return positionsOf(drill);
  };
  return { drill, play };
}

const spanOf = (positions) =>
  [Math.min, Math.max].map((end) => end(...[...positions.values()].map(([x]) => x)));

test('people come and go in a square round the camera, and nobody near it notices a move', () => {
  const { drill, play } = preview();
  expect(drill.headCount().placed).toBe(377);
  const earlier = play(20);
  const before = play(1);
  expect(drill.headCount().out).toBeGreaterThan(3);
  expect(spanOf(before).map((x) => Math.round(x / 20))).toEqual([69, 81]);

  drill.follow([1520, 1500]);
  expect(positionsOf(drill)).toEqual(before);
  drill.follow([1560, 1500]);
  const near = (positions) =>
    new Map(
      [...positions]
        .filter(([, [x]]) => x > 1445 && x < 1615)
        .map(([id, at]) => [id, at.map((value) => value.toFixed(6))]),
    );
  const moved = positionsOf(drill);
  expect([...near(before)].filter(([id, at]) => String(near(moved).get(id)) !== String(at))).toEqual([]);
  expect(near(moved).size - near(before).size).toBeLessThan(8);
  expect(spanOf(moved).map((x) => Math.round(x / 20))).toEqual([72, 84]);
  const newcomer = [...moved].find(([, [x]]) => x > 1630)[0];
  expect(drill.snapshot().positions[2 * newcomer - 2]).toBeNaN();

  const later = play(1);
  const onward = [...near(before).keys()].flatMap((id) => {
    const [a, b, c] = [earlier, before, later].map((positions) => positions.get(id));
    return a && c && Math.hypot(b[0] - a[0], b[1] - a[1]) > 0.5
      ? [(b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]) > 0]
      : [];
  });
  expect(onward.filter(Boolean).length / onward.length).toBeGreaterThan(0.85);
});

test('from an incident people flee to its border, and no time comes of it', () => {
  const { drill, play } = preview({
    events: [{ at: 2, incident: { centre: [1514, 1514], radius: 5 } }],
    response: { alarmSpeed: 100 },
  });
  play(600);
  expect(drill.finished).toBe(true);
  expect(drill.result()).toMatchObject({
    status: 'stopped',
    clearanceSeconds: null,
    preview: true,
    people: { out: 377 },
  });
});
