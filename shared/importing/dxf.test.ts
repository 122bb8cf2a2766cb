import { describe, expect, test } from 'vitest';
import { boundsOf } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { fileOf, fixture, imported, leadsToExit, refused, roles, textOf } from './testing/imports.ts';
import { box, dxf, entity, outline, polyline } from './testing/plans.ts';

const hall = outline('BUILDING', 0, 0, 20, 10);
const vertices = rectangle(0, 0, 20, 10).flatMap(([x, y]) => entity('VERTEX', 'BUILDING', 10, x, 20, y));

describe('entities', () => {
  test.each([
    ['round-ends.dxf', 278.5, 0],
    ['nested-outlines.dxf', 800, 1],
    ['far-millimetres.dxf', 200, 0],
    ['cut-short.dxf', 200, 0],
    ['loose-lines.dxf', 200, 0],
    ['hatched-courtyard.dxf', 800, 1],
  ])('%s is one building of %f m²', async (name, area, courtyards) => {
    const { summary, codes } = await imported(fixture(name));
    expect(summary).toMatchObject({ buildings: 1, courtyards });
    expect(summary.footprintArea).toBeCloseTo(area, 1);
    expect(codes.includes('import.cutShort')).toBe(name === 'cut-short.dxf');
  });

  test.each([
    ['closed by its last point', polyline('BUILDING', box(0, 0, 20, 10))],
    ['closed both ways', polyline('BUILDING', box(0, 0, 20, 10), 70, 129)],
    [
      'with vertex ids',
      entity(
        'LWPOLYLINE',
        'BUILDING',
        90,
        4,
        70,
        1,
        ...rectangle(0, 0, 20, 10).flatMap(([x, y]) => [10, x, 20, y, 91, 7]),
      ),
    ],
    [
      'with decimal commas and odd flags',
      entity(
        'LWPOLYLINE',
        'BUILDING',
        290,
        2,
        70,
        1,
        ...rectangle(0, 0, 20, 10).flatMap(([x, y]) => [10, `${x},5`, 20, y]),
      ),
    ],
    ['in the old form', [...entity('POLYLINE', 'BUILDING', 10, 0, 20, 0, 70, 1), ...vertices, 0, 'SEQEND']],
    ['in the old form with no SEQEND', [...entity('POLYLINE', 'BUILDING', 70, 1), ...vertices]],
  ])('a polyline %s is read', async (_, groups) => {
    expect((await imported(dxf([groups]))).summary.footprintArea).toBe(200);
  });

  test('a missing EOF loses nothing', async () => {
    const { summary, codes } = await imported(fileOf('a.dxf', textOf(dxf([hall])).replace('0\nEOF\n', '')));
    expect(summary.buildings).toBe(1);
    expect(codes).not.toContain('import.cutShort');
  });

  test('a negative extrusion mirrors polylines, bulges and circles, but not lines', async () => {
    const below = [210, 0, 220, 0, 230, -1];
    const { site } = await imported(
      dxf([
        entity('LWPOLYLINE', 'BUILDING', 70, 1, 10, 10, 20, 0, 42, 1, 10, 10, 20, 20, ...below),
        entity('CIRCLE', 'BUILDING', 10, 40, 20, 0, 40, 5, ...below),
        entity('LINE', 'WALL', 10, 1, 11, 2, 20, 3, 21, 4, ...below),
      ]),
    );
    const [half, disc] = site.buildings.map((building) => boundsOf(building.outline).map(Math.round));
    expect(half).toEqual([-20, 0, -10, 20]);
    expect(disc).toEqual([-45, -5, -35, 5]);
    expect(site.walls[0].line).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });

  test('an outline in a courtyard is a building, and one that touches a wall or repeats is no courtyard', async () => {
    const boxes = [
      rectangle(0, 0, 30, 30),
      rectangle(5, 5, 25, 25),
      rectangle(10, 10, 15, 15),
      rectangle(0, 0, 3, 3),
      rectangle(0, 0, 30, 30),
    ];
    const { summary, said } = await imported(dxf(boxes.map((ring) => polyline('BUILDING', ring, 70, 1))));
    expect(summary).toMatchObject({ buildings: 3, courtyards: 1, footprintArea: 500 + 25 + 9 });
    expect(said('import.skipped')).toContain('1 shape drawn twice');
  });

  test('whatever is left out is counted', async () => {
    const { added, said } = await imported(
      dxf([
        hall,
        entity('MTEXT', 'BUILDING'),
        entity('MTEXT', 'BUILDING'),
        entity('LINE', 'BUILDING', 10, 0, 20, 0, 11, 5, 21, 5),
        entity('CIRCLE', 'BUILDING', 10, 'NaN', 20, 0, 40, 5),
        entity('CIRCLE', 'BUILDING', 10, 0, 20, 0, 40, 5, 210, 1, 220, 0, 230, 0),
        [...outline('BUILDING', 30, 0, 40, 10), 67, 1],
      ]),
    );
    expect(added.buildings).toBe(1);
    for (const words of ['2 shapes of type MTEXT', 'not closed', 'unreadable', 'not drawn in plan']) {
      expect(said('import.skipped')).toContain(words);
    }
    expect(said('import.paperSpace')).toContain('1 shape');
  });
});

describe('roles', () => {
  const floor = dxf([
    outline('Floor', 0, 0, 40, 20),
    outline('Floor', 2, 2, 4, 4),
    outline('Stage', 10, 5, 20, 15),
    outline('Stage', 12, 7, 18, 13),
    polyline(
      'Fence',
      [
        [30, 0],
        [30, 18],
      ],
      43,
      0.1,
    ),
    entity('ARC', 'Fence', 10, 25, 20, 10, 40, 2, 50, 270, 51, 90),
    outline('Way out', 38, 0, 40, 20),
    outline('Visitors', 21, 0, 22, 20),
    outline('BUILDING', 5, 16, 8, 19),
  ]);

  test('named layers take their roles, and the others are ignored', async () => {
    const named = roles({
      floor: 'walkable',
      Stage: 'obstacle',
      Fence: 'wall',
      'Way out': 'exit',
      Visitors: 'crowd',
    });
    const { site, summary, project, layers } = await imported(floor, named);
    expect(summary).toMatchObject({ buildings: 0, exits: 1, extent: [0, 0, 40, 20] });
    expect(summary.walkableArea).toBeCloseTo(800 - 4 - 64 - 1.8 - Math.PI * 2 * 0.02, 1);
    expect(boundsOf(site.walls[1].line).map(Math.round)).toEqual([25, 8, 27, 12]);
    expect(project.scenarios[0].crowds).toMatchObject([{ count: 10, reachableOnly: true }]);
    expect(layers).toContainEqual({ name: 'BUILDING', role: 'ignore', shapes: 1 });
  });

  test('a layer that does not exist is an error that lists those that do', async () => {
    const problem = await refused(floor, roles({ Flor: 'walkable' }));
    expect(problem).toMatchObject({
      code: 'import.unknownLayer',
      remedy: expect.stringContaining('"Floor" (2)'),
    });
  });

  test('roles are guessed from names, and the guess is reported', async () => {
    const { added, said } = await imported(
      dxf([
        outline('Geb\\U+00E4ude', 0, 0, 20, 10),
        outline('BUILDING_TEXT', 30, 0, 40, 10),
        outline('Trees', 50, 0, 60, 10),
      ]),
    );
    expect(added.buildings).toBe(1);
    expect(said('import.guessedRoles')).toMatch(
      /"Gebäude" as footprint.*Left out: "BUILDING_TEXT" \(1\), "Trees"/,
    );
  });

  test('where names say nothing, outlines are buildings and a border round them is the site', async () => {
    const { summary } = await imported(dxf([outline('0', 10, 10, 30, 20), outline('1', 0, 0, 50, 40)]));
    expect(summary).toMatchObject({ buildings: 1, extent: [0, 0, 50, 40] });
  });

  test('separate walkable areas each get exits, and the ground between them is blocked', async () => {
    const { site, summary } = await imported(
      dxf([outline('walkable', 0, 0, 20, 20), outline('walkable', 30, 0, 50, 20)]),
    );
    expect(summary.walkableArea).toBe(800);
    expect([10, 25, 40].map((x) => leadsToExit(site, [x, 10]))).toEqual([true, false, true]);
  });
});

describe('units', () => {
  const inMillimetres = [outline('BUILDING', 0, 0, 20_000, 10_000)];

  test.each([
    ['the header', dxf([outline('BUILDING', 0, 0, 100, 50)], 2), undefined, 464.52, ''],
    ['the option before the header', dxf(inMillimetres), 'mm', 200, ''],
    ['metres, with no header', dxf([hall], null), undefined, 200, 'Assumed m:'],
    [
      'the size, for a small house with no header',
      dxf([outline('BUILDING', 0, 0, 900, 700)], null),
      undefined,
      63,
      'Assumed cm:',
    ],
    [
      'the style of lengths, with no header',
      dxf([outline('BUILDING', 0, 0, 240, 120)], null, { header: [9, '$LUNITS', 70, 4] }),
      undefined,
      18.58,
      'Assumed in:',
    ],
    ['the size, with no header', dxf(inMillimetres, null), undefined, 200, 'Assumed mm:'],
    ['the size, where the header is impossible', dxf([hall], 4), undefined, 200, 'Assumed m:'],
  ] as const)('come from %s', async (_, file, units, area, assumed) => {
    const { summary, said } = await imported(file, { units });
    expect(summary.footprintArea).toBe(area);
    expect(/Assumed \w+:/.exec(said('import.assumedUnits'))?.[0] ?? '').toBe(assumed);
  });

  test('the option holds even where it is implausible, with a warning', async () => {
    const { summary, codes } = await imported(dxf([hall]), { units: 'in' });
    expect(summary.footprintArea).toBe(0.13);
    expect(codes).toContain('import.implausibleSize');
  });

  test('a plan the size of a country is refused', async () => {
    expect((await refused(dxf([outline('BUILDING', 0, 0, 2e5, 1e5)]), { units: 'm' })).code).toBe(
      'import.tooLarge',
    );
  });

  test('a drawing keeps its coordinates, and only a system ties it to the earth', async () => {
    const plain = await imported(fixture('far-millimetres.dxf'));
    const tied = await imported(fixture('far-millimetres.dxf'), { crs: 'EPSG:25832' });
    expect(boundsOf(plain.site.buildings[0].outline)).toEqual([
      690_000.123, 5_335_000.456, 690_020.123, 5_335_010.456,
    ]);
    expect(tied.site.buildings).toEqual(plain.site.buildings);
    expect([plain.site.georeference, tied.site.georeference?.crs]).toEqual([undefined, 'EPSG:25832']);
  });

  test("a grid's own unit beats a header that says millimetres", async () => {
    const survey = dxf([outline('BUILDING', 690_000, 5_335_000, 690_020, 5_335_010)], 4);
    expect((await imported(survey, { crs: 'EPSG:25832' })).summary.footprintArea).toBe(200);
  });
});
