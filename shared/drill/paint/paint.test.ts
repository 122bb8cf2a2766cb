import { describe, expect, test } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { sequence } from '../../maths/random.ts';
import { createDrill } from '../create.ts';
import { coat, field, painted, tracked, walker, within } from '../testing/paint.ts';
import { positionsOf, run, start } from '../testing/projects.ts';

const crowd = (count, ...box) => ({ id: 'crowd', count, area: rectangle(...box) });
const runOf = ({ project, files }, options = {}) => run(project, { ...options, files });

describe('solid paint', () => {
  test.each([0.1, 0.5, 1])('keeps everybody off random blots, with pixels of %d m', (cell) => {
    const random = sequence(cell * 10);
    const blots = Array.from({ length: 14 }, () => [10 + 26 * random(), 20 * random(), 0.6 + 1.6 * random()]);
    const centre = (value) => (Math.floor(value / cell) + 0.5) * cell;
    const solid = (x, y) =>
      blots.some(([bx, by, radius]) => Math.hypot(centre(x) - bx, centre(y) - by) < radius);
    const work = painted(
      field(40, 20),
      { crowds: [{ ...crowd(80, 1, 1, 30, 19), reachableOnly: true }] },
      coat('collision', [40, 20], solid, { cell }),
    );
    const { result, points } = tracked(work);
    expect(result.status).toBe('cleared');
    expect(points.filter(([x, y]) => solid(x, y))).toEqual([]);
  });

  test('holds as a diagonal line of single pixels, and passes people through a gap of one metre', () => {
    const line = (x, y) => Math.abs(x - 10 - y) < 0.01;
    const work = (paint) =>
      painted(field(30, 10), { crowds: [crowd(10, 1, 1, 8, 9)] }, coat('collision', [30, 10], paint));
    expect(runOf(work(line)).people.trapped).toBe(10);
    expect(runOf(work((x, y) => within(x, y, [15, 0, 16, 10]) && !within(x, y, [15, 4, 16, 5]))).status).toBe(
      'cleared',
    );
  });

  test('has its top row in the north, and lies where its origin says, also far from zero', () => {
    const [east, north] = [500_000, 5_000_000];
    const box = (...ends) => rectangle(east + ends[0], north + ends[1], east + ends[2], north + ends[3]);
    const site = { boundary: box(0, 0, 30, 10), exits: [{ id: 'east', area: box(29, 0, 30, 10) }] };
    const wall = coat('collision', [2, 10], (_, y) => y < north + 8, { origin: [east + 14, north] });
    const { points } = tracked(painted(site, { crowds: [walker(east + 2, north + 1)] }, wall));
    expect(points.find(([x]) => x > east + 15)![1] - north).toBeGreaterThan(8);
  });

  test('begins at half white', () => {
    const grey = (level) =>
      painted(
        field(30, 10),
        { crowds: [walker(2, 5)] },
        coat('collision', [30, 10], (x) => (x > 15 && x < 16 ? level : 0)),
      );
    expect([0.49, 0.51].map((level) => runOf(grey(level)).status)).toEqual(['cleared', 'trapped']);
  });
});

describe('a height map', () => {
  const terrace = (height) =>
    painted(
      field(30, 10),
      { crowds: [walker(2, 5)] },
      coat('height', [30, 10], (x) => height(x) / 2, { range: 2, step: 0.3 }),
    );

  test.each([
    ['a step below the threshold', (x) => (x > 15 ? 0.29 : 0), 'cleared'],
    ['a step of just the threshold', (x) => (x > 15 ? 0.3 : 0), 'cleared'],
    ['a step above it', (x) => (x > 15 ? 0.31 : 0), 'trapped'],
    ['a drop above it', (x) => (x < 15 ? 1 : 0.6), 'trapped'],
    ['a flight of low steps', (x) => Math.min(2, Math.max(0, Math.floor(x - 10) * 0.25)), 'cleared'],
  ])('with %s', (_, height, status) => expect(runOf(terrace(height)).status).toBe(status));

  test('sends people round by the ramp', () => {
    const height = (x, y) => (y > 7 ? Math.min(1, Math.max(0, (x - 10) / 5)) : Number(x > 15)) / 2;
    const { result, points } = tracked(
      painted(field(30, 10), { crowds: [walker(12, 1)] }, coat('height', [30, 10], height)),
    );
    expect(result.status).toBe('cleared');
    expect(points.find(([x]) => x > 15)![1]).toBeGreaterThan(7);
  });
});

describe('discomfort', () => {
  /** Straight on through a strip, or round its end: the detour is known, and so is the strip's price. */
  function crosses(strip, level, detourShare, cell) {
    const price = 9 * level * strip;
    const half = 20 - strip / 2;
    const end = Math.sqrt((half + (detourShare * price) / 2) ** 2 - half ** 2);
    const site = {
      boundary: rectangle(0, 0, 46, 60),
      exits: [{ id: 'goal', area: rectangle(42, 1.8, 42.4, 2.2) }],
    };
    const paint = (x, y) => (within(x, y, [22 - strip / 2, 0, 22 + strip / 2, 2 + end]) ? level : 0);
    const { points } = tracked(
      painted(site, { crowds: [walker(2, 2)] }, coat('discomfort', [46, 60], paint, { cell })),
    );
    return points.find(([x]) => x > 22)![1] < 2 + end / 2;
  }

  test.each([
    [2, 1, 0.5],
    [4, 0.5, 0.25],
    [1, 1, 0.1],
    [6, 0.2, 0.2],
  ])(
    'a strip of %d m at brightness %d costs nine metres more for each metre of white',
    (strip, level, cell) => {
      expect([0.88, 1.12].map((share) => crosses(strip, level, share, cell))).toEqual([false, true]);
    },
  );

  test('is avoided where it fades in gradually, and slows nobody who must cross it', () => {
    const blot = (x, y) => Math.max(0, 1 - Math.hypot(x - 20, y - 10) / 6);
    const { points } = tracked(
      painted(field(40, 20), { crowds: [walker(2, 10.3)] }, coat('discomfort', [40, 20], blot)),
    );
    expect(Math.max(...points.map(([x, y]) => blot(x, y)))).toBeLessThan(0.1);
    const everywhere = painted(
      field(40, 20),
      { crowds: [walker(2, 10)] },
      coat('discomfort', [40, 20], () => 1),
    );
    expect(runOf(everywhere).clearanceSeconds).toBeCloseTo(37, 0);
  });

  test('acts only in the scenarios that list it', () => {
    const mud = coat('discomfort', [40, 20], (x, y) => within(x, y, [10, 0, 30, 15]));
    const seconds = (layers) =>
      runOf(painted(field(40, 20), { crowds: [walker(2, 5)], layers }, mud)).clearanceSeconds;
    expect(seconds([])).toBeCloseTo(37, 0);
    expect(seconds(['discomfort'])).toBeGreaterThan(41);
  });
});

test.each(['flow', 'visibility'])('a %s layer draws people along its paths', (kind) => {
  const path = coat(kind, [60, 20], (_, y) => y > 13 && y < 16);
  const { points } = tracked(painted(field(60, 20), { crowds: [walker(2, 8)] }, path));
  expect(points.find(([x]) => x > 30)![1]).toBeGreaterThan(12.5);
});

test('speed paint scales the speed, linearly in grey', () => {
  const seconds = (level) => {
    const sand = coat('speed', [40, 2], (x) => (x > 10 && x < 20 ? level : 0), { factor: 0.25 });
    return runOf(painted(field(40, 2), { crowds: [walker(2, 1)] }, sand)).clearanceSeconds;
  };
  expect(Math.abs(seconds(1) - 67)).toBeLessThan(0.8);
  expect(Math.abs(seconds(2 / 3) - 47)).toBeLessThan(0.4);
});

describe('a density layer', () => {
  const halves = coat(
    'density',
    [40, 20],
    (x, y) => (y < 5 || y > 15 ? 0 : x > 2 && x < 12 ? 1 : x > 20 && x < 30 ? 0.25 : 0),
    { density: 3 },
  );
  const placed = (scenario, options = {}) => {
    const { project, files } = painted(field(40, 20), scenario, halves);
    const xs = [...positionsOf(start(project, { ...options, files })).values()].map(([x]) => x);
    return [
      xs.filter((x) => x >= 2 && x <= 12).length,
      xs.filter((x) => x >= 20 && x <= 30).length,
      xs.length,
    ];
  };

  test('places its density on white and its share of that on grey', () => {
    const [white, grey, all] = placed({});
    expect([white + grey, all]).toEqual([375, 375]);
    expect(Math.abs(white - 300)).toBeLessThan(25);
  });

  test('takes the count of a crowd that names it, and is scaled with the rest', () => {
    expect(placed({ crowds: [{ id: 'own', layer: 'density', count: 50 }] })[2]).toBe(50);
    expect(placed({}, { people: 100 })[2]).toBe(100);
  });

  test('says so when its people do not fit', () => {
    expect(() => placed({}, { people: 2000 })).toThrow(/only \d+ fit/);
  });
});

describe('a behaviour layer', () => {
  const stripe = (box, behaviour, size = [40, 10]) =>
    coat('behaviour', size, (x, y) => (within(x, y, box) ? 0xfe0102 : 0), {
      cell: 0.25,
      behaviours: [{ colour: '#ff0000', ...behaviour }],
    });
  const alone = { crowds: [walker(2, 5)] };

  test('makes people wait once, even on a line of one pixel, in a colour that is a shade off', () => {
    const { clearanceSeconds } = runOf(
      painted(field(40, 10), alone, stripe([20, 0, 20.25, 10], { action: 'wait', seconds: 12 })),
    );
    expect(Math.abs(clearanceSeconds - 49)).toBeLessThan(0.4);
  });

  test.each([20, 20.5, 21, 21.5, 22])(
    'stops even a cyclist, who is past a line at %d m between two looks',
    (x) => {
      const cyclist = { crowds: [{ ...walker(2, 5), speed: 10 }] };
      const line = stripe([x, 0, x + 0.25, 10], { action: 'wait', seconds: 12 });
      expect(runOf(painted(field(40, 10), cyclist, line)).clearanceSeconds).toBeGreaterThan(15);
    },
  );

  test('slows them down', () => {
    const { clearanceSeconds } = runOf(
      painted(field(40, 10), alone, stripe([10, 0, 20, 10], { action: 'slow', factor: 0.5 })),
    );
    expect(Math.abs(clearanceSeconds - 47)).toBeLessThan(0.4);
  });

  test.each([
    [90, 9],
    [-90, 1],
    [180, 5],
  ])('turns them by %d degrees, and still lets them leave', (degrees, y) => {
    const { result, points } = tracked(
      painted(field(40, 10), alone, stripe([20, 0, 21, 10], { action: 'turn', degrees, metres: 4 })),
    );
    expect(Math.abs(points.at(-1)![1] - y)).toBeLessThan(0.5);
    expect(result.clearanceSeconds).toBeGreaterThan(40);
  });

  test('keeps each of two streams to the lane of its direction', () => {
    const lanes = coat(
      'behaviour',
      [40, 10],
      (x, y) => (x < 10 || x > 30 ? 0 : y < 5 ? 0xff0000 : 0x0000ff),
      {
        behaviours: [
          { colour: '#ff0000', action: 'direction', bearing: 90 },
          { colour: '#0000ff', action: 'direction', bearing: 270 },
        ],
      },
    );
    const site = field(40, 10);
    site.exits.push({ id: 'west', area: rectangle(0, 0, 1, 10) });
    const crowds = [
      { id: 'eastward', count: 15, area: rectangle(2, 1, 7, 9), exits: ['east'] },
      { id: 'westward', count: 15, area: rectangle(33, 1, 38, 9), exits: ['west'] },
    ];
    const { result, tracks } = tracked(painted(site, { crowds }, lanes));
    const sides = [...tracks.keys()]
      .toSorted((a, b) => a - b)
      .map((id) => tracks.get(id)!.find(([x]) => Math.abs(x - 20) < 0.1)![1] < 5);
    expect(result.status).toBe('cleared');
    expect(sides).toEqual([...Array(15).fill(true), ...Array(15).fill(false)]);
  });
});

test('a missing or corrupt picture is named, and no drill starts', () => {
  const { project, files } = painted(
    field(30, 10),
    {},
    coat('discomfort', [30, 10], () => 1),
  );
  const cut = new Map([...files].map(([path, bytes]) => [path, bytes.slice(0, 40)]));
  const refusal = (given) => createDrill(project, {}, { files: given });
  expect(refusal(new Map())).toMatchObject({
    ok: false,
    problems: [{ code: 'layer.missing', file: 'layers/discomfort.png' }],
  });
  expect(refusal(cut)).toMatchObject({
    ok: false,
    problems: [{ code: 'layer.corrupt', file: 'layers/discomfort.png' }],
  });
});

describe('painting while a drill runs', () => {
  const wall = coat('collision', [40, 20], (x, y) => within(x, y, [20, 0, 22, 16]));
  const repaint = { layers: [wall.layer], rasters: [{ file: wall.layer.file, raster: wall.raster }] };

  test('turns people at once, moves only those who are painted over, and yields no clearance time', () => {
    const { project } = painted(
      field(40, 20, { buildings: [{ id: 'hall', outline: rectangle(1, 17, 8, 19.5), occupants: 60 }] }),
      { crowds: [crowd(150, 2, 1, 36, 15)] },
    );
    const drill = start(project);
    while (drill.seconds < 5.1) drill.step();
    const [before, count] = [positionsOf(drill), drill.headCount()];
    expect(drill.repaint(repaint)).toEqual([]);
    const after = positionsOf(drill);
    expect(drill.headCount()).toEqual(count);
    expect(
      [...before].filter(
        ([id, [x, y]]) => !within(x, y, [19.7, 0, 22.3, 16.3]) && String(after.get(id)) !== String([x, y]),
      ),
    ).toEqual([]);

    while (!drill.finished) {
      expect([...positionsOf(drill).values()].filter(([x, y]) => within(x, y, [20, 0, 22, 16]))).toEqual([]);
      drill.step();
    }
    expect(drill.result()).toMatchObject({
      status: 'stopped',
      preview: true,
      clearanceSeconds: null,
      people: { out: 210 },
    });
  });

  test('goes round a stroke of discomfort, still does when another layer changes, and goes straight once it is erased', () => {
    const size = [200, 120];
    const mud = coat('discomfort', size, (x, y) => within(x, y, [20, 54, 30, 66]));
    const far = coat('speed', size, (x, y) => within(x, y, [150, 10, 155, 15]));
    const drill = start(painted(field(...size), { crowds: [walker(10, 60)] }).project);
    const routeUnder = (...coats) => {
      const rasters = coats.map(({ layer, raster }) => ({ file: layer.file, raster }));
      expect(drill.repaint({ layers: coats.map(({ layer }) => layer), rasters })).toEqual([]);
      return Math.max(...drill.person(1).route.map(([, y]) => Math.abs(y - 60)));
    };
    expect(routeUnder(mud)).toBeGreaterThan(5.5);
    expect(routeUnder(mud, far)).toBeGreaterThan(5.5);
    expect(
      routeUnder(
        coat('discomfort', size, () => false),
        far,
      ),
    ).toBeLessThan(3);
  });

  test('finds room for all whom it covers, though the nearest ground is a pocket that holds one', () => {
    const drill = start(painted(field(40, 20), { crowds: [crowd(60, 10, 5, 16, 11)] }).project);
    const covers = (x, y) => within(x, y, [9, 4, 17, 12]) && !within(x, y, [12.5, 7.5, 13.5, 8.5]);
    const { layer, raster } = coat('collision', [40, 20], covers);
    expect(drill.repaint({ layers: [layer], rasters: [{ file: layer.file, raster }] })).toEqual([]);
    const positions = [...positionsOf(drill).values()];
    expect([positions.length, positions.filter(([x, y]) => covers(x, y))]).toEqual([60, []]);
  });

  test('goes on as it was if the new paint cannot be used', () => {
    const drill = start(painted(field(40, 20), { crowds: [walker(2, 5)] }).project);
    expect(drill.repaint({ ...repaint, rasters: [] })).toMatchObject([{ code: 'layer.missing' }]);
    while (!drill.finished) drill.step();
    expect(drill.result().status).toBe('cleared');
  });
});
