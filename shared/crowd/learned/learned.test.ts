import { expect, test } from 'vitest';
import { projectOf, yard } from '../../drill/testing/projects.ts';
import { runWatched } from '../../drill/testing/watch.ts';
import { distance } from '../../geometry/measure.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { writeKnowledge } from '../../learning/steering/knowledge.ts';
import { learn } from '../../learning/steering/learn.ts';
import { madeUp } from '../../learning/steering/testing/tracks.ts';
import { median } from '../../maths/numbers.ts';
import { sequence } from '../../maths/random.ts';
import { Memory, treeOf } from './memory.ts';

const walkingBy = (knowledge, crowds, onTick?, router = 'field') =>
  runWatched(
    projectOf(yard(), { walker: 'learned', router, walkerFiles: { learned: 'own.mkb' }, crowds }),
    { files: new Map([['own.mkb', writeKnowledge(knowledge)]]), until: 120 },
    onTick,
  );

test('the tree finds the same examples as a look at every one', () => {
  const random = sequence(5);
  const whole = (from, to) => from + Math.floor((to - from) * random());
  const examples = Array.from({ length: 2000 }, () =>
    [
      [0, 1500],
      [-500, 500],
      [0, 1000],
      [0, 256],
      [-300, 300],
      [-300, 300],
    ].map(([from, to]) => whole(from, to)),
  );
  const memory = new Memory(treeOf({ examples }), 5);
  const weights = [0.05, 0.07, 0.1, 0.12, 0.12, 0.1, 0.07, 0.05];
  for (let trial = 0; trial < 100; trial++) {
    const [ahead, left, code] = [whole(-4, 30) / 16, whole(-9, 9) / 16, whole(0, 256)];
    const away = ([a, l, closeness, other]) =>
      Math.hypot(
        a / 1000 - ahead,
        l / 1000 - left,
        0.15 * (closeness / 1000 - 0.5),
        ...weights.map((weight, bit) => weight * (((code ^ other) >> bit) & 1)),
      );
    const ranked = examples.map((one) => [away(one), one[4]]).sort((a, b) => a[0] - b[0]);
    memory.recall(ahead, left, 0.5, code);
    expect(5000 * memory.ahead).toBeCloseTo(
      ranked.slice(0, 5).reduce((sum, [, action]) => sum + action, 0),
      2,
    );
  }
});

test.each([1, -1])('people pass someone on the side that their teachers did (%d)', (side) => {
  const swerve = (x) => side * 0.7 * Math.max(0, Math.min(1, (x - 4.2) / 1.2, (10 - x) / 3));
  const ways = Array.from({ length: 60 }, (_, i) => [
    (t) => [1.2 * t + i / 125, 10 * i + swerve(1.2 * t + i / 125)],
    () => [6, 10 * i + 0.01 * ((i % 3) - 1)],
  ]);
  const crowds = [
    { id: 'walker', positions: [[3, 5]], speed: 1.2 },
    { id: 'post', positions: [[12, 5 + 0.02 * side]], delay: 30 },
  ];
  let aside = 0;
  walkingBy(learn([madeUp(ways.flat(), 10)]).value, crowds, (_, positions) => {
    const [x, y] = positions.get(1) ?? [];
    if (x < 12) aside = y - 5;
  });
  expect(side * aside).toBeGreaterThan(0.4);
});

test.each(['field', 'adaptive'])(
  'even a knowledge base of nonsense lets everybody out, with %s',
  (router) => {
    const examples = [
      [1000, 0, 500, 0, 0, 0],
      [500, 0, 500, 255, -3000, 3000],
      [0, 0, 0, 0, -3000, 0],
    ];
    const knowledge = {
      synthetic: true,
      sources: [],
      examples: examples.flatMap((one) => Array(48).fill(one)),
    };
    const crowds = [{ id: 'all', count: 15, area: rectangle(20, 1, 25, 9) }];
    expect(walkingBy(knowledge, crowds, undefined, router).status).toBe('cleared');
  },
);

test('pairs walk abreast, 0.6 to 1 m apart, because of the group forces', () => {
  function pairs(parameters) {
    const [gaps, leads] = [[], []];
    const crowds = [{ id: 'pairs', count: 12, groupSize: { min: 2, max: 2 }, area: rectangle(1, 1, 10, 9) }];
    runWatched(
      projectOf(yard(), { walker: 'learned', parameters: { learned: parameters }, crowds }),
      { until: 14 },
      (seconds, at) => {
        for (let id = 1; id < 12 && seconds > 8; id += 2) {
          if (!at.has(id) || !at.has(id + 1)) continue;
          gaps.push(distance(at.get(id), at.get(id + 1)));
          leads.push(Math.abs(at.get(id)[0] - at.get(id + 1)[0]));
        }
      },
    );
    return { gap: median(gaps), lead: median(leads) };
  }
  const { gap, lead } = pairs({});
  expect(Math.abs(gap - 0.8)).toBeLessThan(0.2);
  expect(lead).toBeLessThan(0.15);
  expect(pairs({ gaze: 0 }).lead).toBeGreaterThan(2 * lead);
});
