import { describe, expect, test } from 'vitest';
import { grow } from '../geometry/regions.ts';
import { rectangle, solid, type Point } from '../geometry/shapes.ts';
import { keyOf, sequence } from '../maths/random.ts';
import { Atlas, atlasPages } from './atlas.ts';
import type { OccludingCity } from './city.ts';
import { PERSON, type Occlusion } from './occlusion.ts';
import { Surveyor } from './surveyor.ts';
import { isBlocked, type Spot } from './testing/rays.ts';
import { randomTown, townOf } from './testing/towns.ts';
import { UnpackedCell } from './unpack.ts';
import { finestCell, keyOfCell, ViewCells } from './view-cells.ts';

function looker(city: OccludingCity): (eye: Spot, finest?: boolean) => Occlusion | null {
  const [cells, surveyor, unpacked] = [new ViewCells(city), new Surveyor(city), new UnpackedCell(city)];
  return ([x, y, z], finest = false) => {
    const cell = cells.at(x, y, z, 0.1);
    return cell && unpacked.load(surveyor.survey(finest ? finestCell(cell, x, y) : cell));
  };
}

test.each([1, 2, 3, 4, 5, 6])('in random town %i, no ray reaches anything that is called hidden', (seed) => {
  const random = sequence(keyOf(seed, 'visibility'));
  const between = (low: number, high: number): number => low + random() * (high - low);
  const either = (low: number, high: number): number => (random() < 0.5 ? low : high);
  const origin: Point = seed % 2 ? [0, 0] : [683_000.4, 5_248_000.7];
  const city = randomTown(random, origin);
  const volumes = city.occluders.flatMap(({ cores }) => cores);
  const stored = ([x, y, z]: Spot): Spot => [x + origin[0], y + origin[1], z];
  const look = looker(city);
  const hidden = { people: 0, peopleFromAbove: 0, boxes: 0 };
  const leaks: Spot[][] = [];

  for (let view = 0; view < 60; view++) {
    // Often in the very corner of a cell, which is the worst place.
    const across = (): number =>
      view % 4 < 2 ? between(-120, 120) : 4 * Math.round(between(-30, 30)) + either(-1e-6, 0);
    const eye: Spot = [across(), across(), view % 3 ? between(0, 2.5) : between(2.5, 60)];
    const occlusion = look(eye, view % 2 === 0);
    if (!occlusion) continue;
    const check = (target: Spot): void => {
      if (!isBlocked(volumes, stored(eye), stored(target))) leaks.push([eye, target]);
    };
    // Those beside somebody in view, where a mistake would be.
    for (let i = 0, tried = 0; i < 4000 && tried < 40; i++) {
      const [x, y, turn] = [between(-120, 120), between(-120, 120), between(0, 2 * Math.PI)];
      const [dx, dy] = [Math.cos(turn), Math.sin(turn)];
      if (!occlusion.hidesPerson(x, y) || occlusion.hidesPerson(x + dx, y + dy)) continue;
      check([x + PERSON.radius * dx, y + PERSON.radius * dy, either(0, PERSON.height)]);
      hidden[eye[2] > 2.5 ? 'peopleFromAbove' : 'people']++;
      tried++;
    }
    for (let i = 0; i < 20; i++) {
      const [x, y, size, top] = [between(-120, 100), between(-120, 100), between(1, 30), between(1, 70)];
      if (!occlusion.hidesBox(x, y, x + size, y + size, top)) continue;
      check([either(x, x + size), either(y, y + size), top]);
      hidden.boxes++;
    }
  }
  expect(leaks).toEqual([]);
  for (const count of Object.values(hidden)) expect(count).toBeGreaterThan(10);
});

describe('behind a block 100 m wide and 20 m deep', () => {
  const site = rectangle(-100, -100, 100, 100);
  const block = { id: 'block', outline: rectangle(-50, 0, 50, 20), height: 15 };
  const eye: Spot = [0.5, -10, 1.7];

  test('people and lower buildings are hidden, and those before it and beside it are not', () => {
    const occlusion = looker(townOf([block], site))(eye)!;
    expect(occlusion.hidesPerson(0, 30)).toBe(true);
    expect(occlusion.hidesBox(-20, 70, 20, 90, 12)).toBe(true);
    expect(occlusion.hidesBox(-20, 70, 20, 90, 300)).toBe(false);
    expect(occlusion.hidesPerson(0, -2)).toBe(false);
    expect(occlusion.hidesPerson(90, 2)).toBe(false);
    expect(occlusion.hidesPerson(NaN, 5000)).toBe(false);
  });

  test('an eye above the roof sees the far ground, but not the ground just behind', () => {
    const occlusion = looker(townOf([block], site))([0.5, -10, 20], true)!;
    expect(occlusion.hidesPerson(0, 30)).toBe(true);
    expect(occlusion.hidesPerson(0, 99)).toBe(false);
  });

  test('people show through an archway, also to an eye that is in it', () => {
    const look = looker(
      townOf(
        [
          {
            ...block,
            passages: [
              {
                line: [
                  [0, -1],
                  [0, 21],
                ],
                width: 3,
              },
            ],
          },
        ],
        site,
      ),
    );
    for (const from of [eye, [0.5, 5, 1.7] satisfies Spot]) {
      const occlusion = look(from, true)!;
      expect(occlusion.hidesPerson(0, 60)).toBe(false);
      expect(occlusion.hidesPerson(60, 40)).toBe(true);
    }
  });

  test('people show under it if it is raised', () => {
    expect(looker(townOf([{ ...block, minHeight: 3 }], site))(eye)!.hidesPerson(0, 30)).toBe(false);
  });

  test('a terrace hides as much as one house', () => {
    const houses = Array.from({ length: 20 }, (_, i) => ({
      id: `house-${i}`,
      outline: rectangle(5 * i - 50, 0, 5 * i - 45, 20),
      height: 9 + i,
    }));
    expect(looker(townOf(houses, site))(eye)!.hidesPerson(0, 30)).toBe(true);
  });

  test('storeys add up, and one that is set back hides only what its own plan does', () => {
    const storey = (half: number, bottom: number) => ({
      plan: [solid(rectangle(-half, 0, half, 20))],
      bottom,
      top: bottom + 8,
    });
    const occluders = [{ cores: [storey(50, 0), storey(15, 8), storey(15, 16)], recess: 0, top: 24 }];
    const occlusion = looker({ occluders, boundary: site, origin: [0, 0] })([0.5, -30, 20], true)!;
    expect(occlusion.hidesPerson(0, 90)).toBe(true);
    expect(occlusion.hidesPerson(70, 90)).toBe(false);
  });

  test.each([0.4, 3])('a ray that only passes through recesses %f m deep is not stopped', (recess) => {
    const { occluders, ...town } = townOf([block], site);
    const look = looker({ ...town, occluders: [{ ...occluders[0], recess }] });
    const [core] = occluders[0].cores;
    const solidPart = [{ ...core, plan: grow(core.plan, -recess) }];
    const from: Spot = [49.99, -0.5, 1.7];
    const occlusion = look(from, true)!;
    const people = Array.from({ length: 2000 }, (_, i): Spot => [
      (i % 50) * 2 - 49.9,
      21 + 2 * Math.floor(i / 50),
      1,
    ]);
    const hidden = people.filter(([x, y]) => occlusion.hidesPerson(x - PERSON.radius, y));
    expect(hidden.length).toBeGreaterThan(500);
    expect(hidden.filter((person) => !isBlocked(solidPart, from, person))).toEqual([]);
  });

  test('nothing counts as hidden from inside it, from underground, or where the near plane cuts a wall', () => {
    const cells = new ViewCells(townOf([block], site));
    expect(cells.at(0, 10, 1.7, 0.1)).toBeNull();
    expect(cells.at(0, -10, -1, 0.1)).toBeNull();
    expect(cells.at(0, -2, 1.7, 2.5)).toBeNull();
    expect(cells.at(0, -2, 1.7, 0.1)).not.toBeNull();
  });
});

test('what is said of a square is what is said of everybody in it', () => {
  const random = sequence(keyOf(7, 'visibility'));
  const within = (metres: number): number => metres * (2 * random() - 1);
  const look = looker(randomTown(random, [0, 0]));
  const said = { all: 0, none: 0, some: 0 };
  let contradictions = 0;
  for (let view = 0; view < 20; view++) {
    const occlusion = look([within(100), within(100), view % 2 ? 1.7 : 30]);
    for (let i = 0; occlusion && i < 200; i++) {
      const [x, y, half] = [within(200), within(200), 15 * random()];
      const answer = occlusion.hidesPeople(x, y, half);
      said[answer]++;
      for (let tried = 0; answer !== 'some' && tried < 20; tried++) {
        if (occlusion.hidesPerson(x + within(half), y + within(half)) !== (answer === 'all'))
          contradictions++;
      }
    }
  }
  expect(contradictions).toBe(0);
  expect(Math.min(said.all, said.none)).toBeGreaterThan(200);
});

test('the atlas holds, once, the trees of every place in the streets', () => {
  const city = townOf([{ id: 'hall', outline: rectangle(-12, -9, 15, 14) }], rectangle(-41, -30, 50, 37));
  const [cells, surveyor, atlas] = [new ViewCells(city), new Surveyor(city), new Atlas()];
  const streets = [...cells.inStreets(300, 0)];
  for (const page of atlasPages(surveyor, streets)) atlas.add(page);
  expect(atlas.cells).toBe(streets.length);
  expect(new Set(streets.map(({ size }) => size))).toEqual(new Set([4, 8, 16]));
  for (let x = -40.5; x < 50; x += 5.3) {
    for (let y = -29.5; y < 37; y += 5.3) {
      const cell = cells.at(x, y, 1.7, 0.1);
      expect(cell && atlas.treesOf(keyOfCell(cell))).toEqual(cell && surveyor.survey(cell));
    }
  }
});
