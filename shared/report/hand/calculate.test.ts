import { expect, test } from 'vitest';
import { standingRoom, walkableGround } from '../../city/walkable.ts';
import { fenceWithDoor, hall, projectOf, turned, yard } from '../../drill/testing/projects.ts';
import { randomSite } from '../../drill/testing/random-site.ts';
import { boundsOf, polygonContains } from '../../geometry/measure.ts';
import { band, intersect, subtract } from '../../geometry/regions.ts';
import { rectangle, solid, type Point } from '../../geometry/shapes.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import { NO_FILES } from '../../project/files.ts';
import { calculate, type Limit } from './calculate.ts';

const crowd = (count, start, more = {}) => Array.from({ length: count }, () => ({ start, ...more }));
const spread = (count, x, more = {}) =>
  Array.from({ length: count }, (_, i) => ({ start: [x, 0.5 + (9 * i) / count], ...more }));

function hand(site, leavers, scenario = {}, rate = 60) {
  const project = projectOf(site, scenario);
  const found = calculate({ project, files: NO_FILES }, project.site, project.scenarios[0], leavers, rate);
  return found as { known: boolean; seconds: number; ground: Limit; doors: Limit };
}

const upright = (x, from, to) => [
  [x, from],
  [x, to],
];

/** A fence across the yard, with a gate in each gap. */
function fence(x, gaps, gate = {}) {
  const posts = [0, ...gaps.flat(), 10];
  return {
    walls: [...gaps, 0].map((_, i) => ({
      id: `w${x}-${i}`,
      line: upright(x, posts[2 * i], posts[2 * i + 1]),
      thickness: 0.1,
    })),
    gates: gaps.map(([from, to], i) => ({ id: `g${x}-${i}`, line: upright(x, from, to), ...gate })),
  };
}
const fenced = (...fences) =>
  yard({ walls: fences.flatMap(({ walls }) => walls), gates: fences.flatMap(({ gates }) => gates) });

test('164 people take a minute through 2 m at 82 a metre and minute', () => {
  const { seconds, ground } = hand(yard(fenceWithDoor(2)), spread(164, 5), {}, 82);
  expect(seconds).toBeCloseTo(60);
  expect(ground).toMatchObject({ people: 164, width: 2, openings: [{ title: 'door' }] });
});

test('gates side by side add up, and of gates in series only the narrowest counts', () => {
  const site = fenced(
    fence(10, [
      [1, 2],
      [6, 8],
    ]),
    fence(20, [[3, 7]]),
  );
  expect(hand(site, spread(300, 5)).ground).toMatchObject({ width: 3, seconds: 100 });
});

test('each ring has its own people: those beyond a narrow gate do not pass it', () => {
  const site = fenced(fence(10, [[4, 5]]), fence(20, [[3, 7]]));
  expect(hand(site, [...spread(100, 5), ...spread(100, 15)]).ground).toMatchObject({ people: 100, width: 1 });
  expect(hand(site, [...spread(100, 5), ...spread(700, 15)]).ground).toMatchObject({ people: 800, width: 4 });
});

test('a gate that closes for good does not count, and one that opens again does', () => {
  const site = fenced(
    fence(10, [
      [1, 2],
      [6, 8],
    ]),
  );
  const closes = { at: 20, close: 'g10-1' };
  expect(hand(site, spread(90, 5), { events: [closes] }).ground.width).toBeCloseTo(1);
  expect(hand(site, spread(90, 5), { events: [closes, { at: 30, open: 'g10-1' }] }).ground.width).toBeCloseTo(
    3,
  );
  expect(hand(site, spread(90, 5), { events: [{ at: 0, close: 'east' }] })).toMatchObject({ known: false });
});

test('the clear width counts, however long the gate is drawn, and a slit counts for nothing', () => {
  const { walls } = fence(10, [
    [1, 1.35],
    [6, 8],
  ]);
  const gates = [{ id: 'long', line: upright(10, 3, 9.5) }];
  expect(hand(yard({ walls, gates }), spread(90, 5)).ground.width).toBeCloseTo(2);
});

test('a corner that faces a wall is measured square to it, at any angle and far from the origin', () => {
  const tip = {
    id: 'tip',
    outline: [
      [9, 10],
      [13.3, 1.5],
      [21, 10],
    ],
  };
  for (const degrees of [0, 17, 133]) {
    const { site, start } = turned(
      { site: yard({ obstacles: [tip] }), start: [3, 5] },
      degrees,
      [500_000, 5_800_000],
    );
    expect(hand(site, crowd(90, start)).ground.width).toBeCloseTo(1.5, 2);
  }
});

test('an exit is as wide as its open sides', () => {
  const site = yard({ exits: [{ id: 'niche', area: rectangle(29.5, 4, 35, 6) }] });
  expect(hand(site, spread(300, 5)).ground.width).toBeCloseTo(3);
});

test('a turnstile passes its own rate, and a one-way gate only its way', () => {
  expect(hand(fenced(fence(10, [[4, 5]], { rate: 0.25 })), spread(50, 5)).seconds).toBeCloseTo(200);
  expect(hand(fenced(fence(10, [[4, 5]], { direction: 'leftToRight' })), spread(50, 5)).seconds).toBeCloseTo(
    50,
  );
  expect(hand(fenced(fence(10, [[4, 5]], { direction: 'rightToLeft' })), spread(50, 5)).known).toBe(false);
});

test('assigned exits and full assembly areas leave people fewer ways', () => {
  const site = fenced(fence(10, [[4, 5]]));
  const west = { id: 'west', area: rectangle(0, 0, 1, 10) };
  const twoExits = { ...site, exits: [...site.exits, west] };
  expect(hand(twoExits, spread(110, 5)).seconds).toBeCloseTo(10);
  expect(hand(twoExits, spread(110, 5, { exits: ['east'] })).seconds).toBeCloseTo(110);
  const muster = { ...site, assemblyAreas: [{ ...west, capacity: 30 }] };
  expect(hand(muster, spread(110, 5)).ground).toMatchObject({ people: 80, seconds: 80 });
});

test('a danger zone takes its ground away', () => {
  const events = [{ at: 0, incident: { centre: [10, 7], radius: 2 } }];
  expect(
    hand(
      fenced(
        fence(10, [
          [1, 2],
          [6, 8],
        ]),
      ),
      spread(90, 3),
      { events },
    ).ground.width,
  ).toBeCloseTo(1);
});

test('a building’s doors limit its occupants', () => {
  const project = projectOf(yard({ buildings: [hall({ entrances: [{ at: [7, 6], width: 1.2 }] })] }), {});
  const leavers = crowd(120, [7, 6.3], { building: project.site.buildings[0] });
  const { seconds, doors } = hand(project.site, leavers);
  expect(seconds).toBeCloseTo(100);
  expect(doors).toMatchObject({ width: 1.2, openings: [{ title: 'hall' }] });
});

test('on cluttered sites, walling the listed openings up shuts in exactly the listed people', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const whole = randomSite(seed).site;
    const site = { ...whole, exits: whole.exits.slice(0, 1) };
    const joinedToExit = (pieces) =>
      pieces.filter((piece) => intersect([piece], [solid(site.exits[0].area)]).length > 0);
    const on = (pieces) => (point: Point) => pieces.some((piece) => polygonContains(piece, ...point));
    const room = joinedToExit(standingRoom(walkableGround(site)));
    const [minX, minY, maxX, maxY] = boundsOf(site.boundary);
    const random = sequence(keyOf(seed, 'starts'));
    const starts = Array.from({ length: 200 }, (): Point => [
      minX + random() * (maxX - minX),
      minY + random() * (maxY - minY),
    ]).filter(on(room));
    if (starts.length === 0) continue;

    const { ground } = hand(
      site,
      starts.map((start) => ({ start })),
    );
    const walls = ground.openings.flatMap(({ lines }) => lines.flatMap((line) => band(line, 0)));
    const free = starts.filter(on(joinedToExit(subtract(room, walls))));
    expect(starts.length - free.length, `seed ${seed}`).toBe(ground.people);
  }
});
