import { describe, expect, test } from 'vitest';
import { ringContains } from '../geometry/measure.ts';
import { rectangle, type Point } from '../geometry/shapes.ts';
import { completeProject } from '../project/project.ts';
import { fixture, imported, leadsToExit, refused, runToEnd } from './testing/imports.ts';
import { dxf, outline, polyline } from './testing/plans.ts';

const houses = (...corners: Point[]) =>
  dxf(corners.map(([x, y]) => outline('BUILDING', x, y, x + 20, y + 10)));
const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);

describe('a new project', () => {
  test('has a margin, an exit on each side and a crowd that can leave', async () => {
    const { site, summary, project } = await imported(houses([0, 0]));
    expect(summary.extent).toEqual([-10, -10, 30, 20]);
    expect(idsOf(site.exits)).toEqual(['north', 'west', 'south', 'east']);
    expect(ringContains(site.exits[0].area, 10, 18.1)).toBe(true);
    expect(project).toMatchObject({ name: 'plan', scenarios: [{ crowds: [{ reachableOnly: true }] }] });
  });

  test.each(['passage.osm', 'nested-outlines.dxf', 'far-millimetres.dxf'])('from %s clears', async (name) => {
    const { status, people } = runToEnd((await imported(fixture(name))).project);
    expect(status).toBe('cleared');
    expect(people.out).toBeGreaterThan(50);
  });

  test('is not stretched by a remote building', async () => {
    const { summary, codes } = await imported(houses([0, 0], [30, 0], [0, 20], [30, 20], [60, 0], [3000, 0]));
    expect(summary).toMatchObject({ buildings: 6, extent: [-10, -10, 90, 40] });
    expect(codes).toContain('import.remote');
  });

  test('leaves out the empty corner of an L-shaped town, but no building', async () => {
    const steps = Array.from({ length: 20 }, (_, i) => i * 50);
    const arms = steps.flatMap((step): Point[] => [
      [step, 0],
      [step, 50],
      [0, step + 100],
      [50, step + 100],
    ]);
    const { site } = await imported(houses(...arms));
    expect(ringContains(site.boundary, 400, 400)).toBe(false);
    expect(
      site.buildings
        .flatMap((house) => house.outline)
        .every((point) => ringContains(site.boundary, ...point)),
    ).toBe(true);
    expect(arms.every(([x, y]) => ringContains(site.boundary, x - 5, y - 5))).toBe(true);
  });

  test('of a corridor has exits at its ends only', async () => {
    const { site, project } = await imported(dxf([outline('walkable', 0, 0, 40, 2)]));
    expect(idsOf(site.exits)).toEqual(['west', 'east']);
    expect(runToEnd(project).status).toBe('cleared');
  });

  test('of a drawn crossroads is left by its four streets', async () => {
    const { site } = await imported(
      dxf([outline('walkable', -50, -5, 50, 5), outline('walkable', -5, -50, 5, 50)]),
    );
    expect(idsOf(site.exits)).toEqual(['north', 'west', 'south', 'east']);
    expect(site.exits.some(({ area }) => ringContains(area, 30, 4.5))).toBe(false);
  });

  test('has no exit that reaches through a fence', async () => {
    const pen = polyline('fence', rectangle(1, 1, 10, 10), 70, 1);
    const { site } = await imported(dxf([outline('walkable', 0, 0, 40, 40), pen]));
    expect([leadsToExit(site, [5, 5]), leadsToExit(site, [20, 20])]).toEqual([false, true]);
  });

  test('says so if its exit is out of reach', async () => {
    const { codes } = await imported(
      dxf([outline('walkable', 0, 0, 40, 40), outline('exits', 41, 0, 43, 5)]),
    );
    expect(codes).toEqual(expect.arrayContaining(['import.buriedExit', 'import.noRoom']));
  });
});

describe('an existing project', () => {
  const yard = () =>
    completeProject({
      format: 1,
      name: 'Yard',
      owner: 'Parks',
      site: {
        boundary: rectangle(0, 0, 100, 60),
        surveyed: 2024,
        buildings: [{ id: 'building-1', outline: rectangle(70, 40, 80, 50), colour: 'red' }],
        gates: [
          {
            id: 'exit-1',
            line: [
              [90, 0],
              [90, 5],
            ],
          },
        ],
        exits: [{ id: 'east', area: rectangle(98, 0, 100, 60) }],
      },
      scenarios: [{ id: 'fair', note: 'wet', crowds: [{ id: 'staff', positions: [[1, 1]] }] }],
    });

  test('keeps all that it had, and gets new ids that are free', async () => {
    const before = yard();
    const { project, site } = await imported(
      dxf([outline('BUILDING', 5, 5, 25, 15), outline('EXITS', 0, 20, 2, 30)]),
      {},
      before,
    );
    expect(before).toEqual(yard());
    expect(idsOf([...site.buildings, ...site.exits])).toEqual(['building-1', 'building-2', 'east', 'exit-2']);
    expect({
      ...project,
      imports: [],
      site: { ...site, buildings: site.buildings.slice(0, 1), exits: site.exits.slice(0, 1) },
    }).toEqual(before);
  });

  test('grows only if it must, and names the exits left inland', async () => {
    const north = await imported(houses([20, 55]), {}, yard());
    expect(north.summary).toMatchObject({ extent: [0, 0, 100, 75], exits: 1 });
    expect(north.codes).toContain('import.boundaryGrown');
    expect(north.codes).not.toContain('import.strandedExit');
    expect((await imported(houses([95, 25]), {}, yard())).said('import.strandedExit')).toContain('east');
    const around = await imported(houses([-40, -40], [140, 90], [140, -40], [-40, 90]), {}, yard());
    expect(around.said('import.strandedExit')).toContain('east');
    expect(idsOf(around.site.exits)).toEqual(['east', 'north', 'west', 'south', 'east-2']);
  });

  test.each([
    fixture('bridge-and-canopy.osm'),
    fixture('mercator-north.geojson'),
    dxf([
      outline('walkable', 0, 0, 40, 40),
      outline('walkable', 5, 5, 9, 9),
      outline('wall', 20, 20, 25, 25),
      outline('exit', 0, 0, 2, 2),
      outline('crowd', 30, 30, 35, 35),
    ]),
  ])('is not changed by $name a second time', async (file) => {
    const first = await imported(file);
    const second = await imported(file, {}, first.project);
    expect(second.project).toEqual(first.project);
    const third = await imported({ ...file, name: `Copy of ${file.name}` }, {}, first.project);
    expect(third.site).toEqual(first.site);
    expect(third.codes).toContain('import.repeated');
  });

  test('keeps its boundary under a fence, an exit and a crowd area that overshoot it', async () => {
    const plan = dxf([
      polyline('FENCE', [
        [50, -1],
        [50, 61],
      ]),
      outline('EXITS', -1, 20, 2, 30),
      outline('CROWD', -5, -5, 105, 65),
    ]);
    const { site } = await imported(plan, {}, yard());
    expect(site.boundary).toEqual(yard().site.boundary);
    expect(site.walls).toHaveLength(1);
  });

  test('is told of buildings that land on its own', async () => {
    expect((await imported(dxf([outline('BUILDING', 71, 41, 81, 51)]), {}, yard())).codes).toContain(
      'import.overlapping',
    );
  });

  test('refuses a plan of somewhere else', async () => {
    const { project } = await imported(fixture('passage.osm'));
    expect((await refused(fixture('mercator-north.geojson'), {}, project)).code).toBe('import.elsewhere');
    expect((await refused(fixture('far-millimetres.dxf'), {}, yard())).code).toBe('import.elsewhere');
  });

  test('that is not tied to the earth takes a map in its middle', async () => {
    const { site, codes } = await imported(fixture('passage.osm'), {}, yard());
    expect(ringContains(site.buildings[1].holes[0], 50, 30)).toBe(true);
    expect(codes).toContain('import.notGeoreferenced');
  });
});
