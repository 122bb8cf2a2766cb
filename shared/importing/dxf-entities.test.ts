import { describe, expect, test } from 'vitest';
import { boundsOf } from '../geometry/measure.ts';
import { rectangle, sidesOf, type Point } from '../geometry/shapes.ts';
import { binaryDxf } from './testing/binary.ts';
import { fileOf, fixture, imported, previewed, refused, roles } from './testing/imports.ts';
import { block, drawing, dxf, entity, insert, outline } from './testing/plans.ts';
import { hatch, loop, SAMPLER } from './testing/sampler.ts';

const boxesOf = async (...given: Parameters<typeof imported>) =>
  (await imported(...given)).site.buildings.map((building) => boundsOf(building.outline));

test.each(SAMPLER)('%s is one building, in text and in binary', async (_, entities, area) => {
  const { summary, site } = await imported(dxf(entities));
  expect(summary.buildings).toBe(1);
  expect(Math.abs(summary.footprintArea / area - 1)).toBeLessThan(0.002);
  for (const release of ['R12', 'R2018'] as const) {
    expect((await imported(binaryDxf(drawing(entities), release))).site).toEqual(site);
  }
});

describe('a hatch', () => {
  const [outer, inner] = [outline('BUILDING', 0, 0, 30, 30), outline('BUILDING', 10, 10, 20, 20)];
  const filled = hatch([loop(rectangle(0, 0, 30, 30)), loop(rectangle(10, 10, 20, 20))]);

  test.each([
    ['both its outlines', [filled, outer, inner]],
    ['its outer outline', [outer, filled]],
    ['a second hatch', [filled, filled]],
  ])('with %s is still one building with a courtyard', async (_, entities) => {
    expect((await imported(dxf(entities))).summary).toMatchObject({
      buildings: 1,
      courtyards: 1,
      footprintArea: 800,
    });
  });

  test('of two separate loops is two buildings', async () => {
    const pair = hatch([loop(rectangle(0, 0, 20, 10)), loop(rectangle(30, 0, 40, 10))]);
    expect((await imported(dxf([pair]))).summary).toMatchObject({ buildings: 2, footprintArea: 300 });
  });
});

describe('blocks', () => {
  const hut = block('Hut', [outline('0', 1, 1, 11, 6)], 10, 1, 20, 1);

  test('one is placed by its base point, and another scaled, turned and mirrored', async () => {
    expect((await imported(fixture('mirrored-block.dxf'))).summary.footprintArea).toBe(56 + 224);
    expect(await boxesOf(fixture('mirrored-block.dxf'))).toEqual([
      [0, 0, 10, 8],
      [50, 0, 66, 20],
    ]);
  });

  test('an array is spaced along its turned axes, whatever its scale', async () => {
    const array = insert('BUILDING', 'HUT', 10, 100, 20, 0, 41, -2, 50, 90, 70, 2, 71, 2, 44, 30, 45, 10);
    expect(await boxesOf(dxf([array], 6, { blocks: [hut] }))).toEqual([
      [95, -20, 100, 0],
      [95, 10, 100, 30],
      [85, -20, 90, 0],
      [85, 10, 90, 30],
    ]);
  });

  test('nested ones take the nearest layer that is not 0', async () => {
    const yard = block('Yard', [insert('0', 'Hut', 10, 5, 20, 0), insert('OBSTACLE', 'Hut', 10, 5, 20, 20)]);
    const { site } = await imported(
      dxf([insert('BUILDING', 'Yard', 10, 0, 20, 7, 41, 2)], 6, { blocks: [yard, hut] }),
    );
    expect([...site.buildings, ...site.obstacles].map((item) => boundsOf(item.outline))).toEqual([
      [10, 7, 30, 12],
      [10, 27, 30, 32],
    ]);
    expect(site.obstacles).toHaveLength(1);
  });

  test('those that give nothing are counted by their cause', async () => {
    const inserts = ['Hut', 'Lost', 'Survey'].map((name) => insert('BUILDING', name));
    const { said } = await imported(dxf(inserts, 6, { blocks: [hut, block('Survey', [], 70, 4)] }));
    expect(said('import.skipped')).toMatch(
      /1 shape whose block is not in the file[^]*1 shape from another file/,
    );
  });

  const chain = (length: number, copies: number) =>
    Array.from({ length }, (_, i) =>
      block(
        `B${i}`,
        Array.from({ length: copies }, () => insert('0', i + 1 < length ? `B${i + 1}` : 'Hut')),
      ),
    );

  test.each([
    ['holds itself', [block('B0', [insert('0', 'b0')])], 'import.circularBlock'],
    [
      'holds itself by way of another',
      [block('B0', [insert('0', 'B1')]), block('B1', [insert('0', 'B0')])],
      'import.circularBlock',
    ],
    ['is nested thousands deep', chain(5000, 1), 'import.tooDeep'],
    ['stands for billions', chain(12, 10), 'import.tooLarge'],
    [
      'is a vast array',
      [block('B0', [insert('0', 'Hut', 70, 30_000, 71, 30_000, 44, 1, 45, 1)])],
      'import.tooLarge',
    ],
    [
      'gives too many buildings',
      [block('B0', [insert('0', 'Hut', 70, 450, 71, 450, 44, 20, 45, 20)])],
      'import.tooLarge',
    ],
    ['piles thousands on one spot', chain(4, 8), 'import.tooLarge'],
  ])('one that %s is refused', async (_, blocks, code) => {
    expect((await refused(dxf([insert('BUILDING', 'B0')], 6, { blocks: [...blocks, hut] }))).code).toBe(code);
  });

  test.each(['EOF', '__proto__', 'ENDBLK'])(
    'one called %s, on a layer of that name, is like any other',
    async (name) => {
      const extras = { blocks: [block(name, [outline('0', 0, 0, 10, 5)])], layers: [[name, 70, 2]] };
      expect(await boxesOf(dxf([insert(name, name)], 6, extras))).toEqual([[0, 0, 10, 5]]);
    },
  );

  test('32 levels are allowed', async () => {
    expect(await boxesOf(dxf([insert('BUILDING', 'B0')], 6, { blocks: [...chain(31, 1), hut] }))).toEqual([
      [0, 0, 10, 5],
    ]);
  });
});

describe('what a CAD program does not show', () => {
  const plan = dxf(
    [
      outline('BUILDING', 0, 0, 20, 10),
      outline('old building', 30, 0, 40, 10),
      outline('BUILDING_PLANNED', 50, 0, 60, 10),
      insert('Old Building', 'Annex'),
      [...outline('BUILDING', 90, 0, 100, 10), 67, 1],
    ],
    6,
    {
      layers: [
        ['Old Building', 70, 1],
        ['BUILDING_PLANNED', 70, 0, 62, -7],
      ],
      blocks: [block('Annex', [outline('BUILDING', 70, 0, 80, 10)])],
    },
  );

  test.each([
    ['nothing', {}, [0]],
    ['hidden layers', { includeHidden: true }, [0, 30, 50, 70]],
    ['paper space', { includePaperSpace: true }, [0, 90]],
    ['a frozen layer by name', roles({ 'old building': 'footprint' }), [30]],
  ])('is taken only when asked for: %s', async (_, options, wests) => {
    expect((await boxesOf(plan, options)).map(([west]) => west).toSorted((a, b) => a - b)).toEqual(wests);
  });

  test('is counted', async () => {
    const { said } = await imported(plan);
    expect(said('import.hiddenLayers')).toContain('"old building" (1), "BUILDING_PLANNED" (1)');
    expect(said('import.skipped')).toContain('1 shape in blocks on a frozen layer');
  });
});

test.each([
  ['ANSI_1251', '\xc4\xee\xec', 'Дом'],
  ['ANSI_1250', 'Fal\xf5', 'Falő'],
  ['dos850', 'Geb\x84ude \x9a', 'Gebäude Ü'],
  ['ANSI_932', '\x8c\x9a\x95\xa8', '建物'],
  ['ANSI_1252', 'Caf\xe9', 'Café'],
  ['ANSI_1252', 'Caf\xc3\xa9', 'Café'],
  ['ANSI_1252', '\\M+18C9A\\U+0151', '建ő'],
])('a name in %s is read in text and in binary', async (page, bytes, name) => {
  const groups = drawing([outline(bytes, 0, 0, 20, 10)], { header: [9, '$DWGCODEPAGE', 3, page] });
  for (const file of [fileOf('a.dxf', Buffer.from(groups.join('\n'), 'latin1')), binaryDxf(groups, 'R12')]) {
    expect((await imported(file)).layers[0].name).toBe(name);
  }
});

test('a binary file that is cut short gives what is whole', async () => {
  const { bytes } = binaryDxf(
    drawing([outline('BUILDING', 0, 0, 20, 10), outline('BUILDING', 30, 0, 40, 10)]),
    'R2018',
  );
  const { summary, codes } = await imported(fileOf('a.dxf', bytes.subarray(0, -40)));
  expect(summary.footprintArea).toBe(200);
  expect(codes).toContain('import.cutShort');
});

describe('3D faces', () => {
  const face = (layer: string, corners: [Point, number][]) =>
    entity('3DFACE', layer, ...corners.flatMap(([[x, y], z], i) => [10 + i, x, 20 + i, y, 30 + i, z]));
  const ring = rectangle(0, 0, 10, 10);
  const cube = block('Cube', [
    face(
      '0',
      ring.map((point) => [point, 4]),
    ),
    ...sidesOf(ring).map(([a, b]) =>
      face('0', [
        [a, 0],
        [b, 0],
        [b, 4],
        [a, 4],
      ]),
    ),
  ]);
  const town = dxf([insert('Houses', 'Cube', 41, 2, 43, 3), insert('Trees', 'Cube', 10, 40, 20, 0)], 6, {
    blocks: [cube],
  });

  test('with walls are a model, whose blocks are scaled in height too', async () => {
    expect((await previewed(town)).format).toBe('model');
    const { site, summary } = await imported(town, roles({ Houses: 'footprint' }));
    expect(site.buildings.map(({ height }) => Math.round(height))).toEqual([12]);
    expect(Math.abs(summary.footprintArea / 200 - 1)).toBeLessThan(0.05);
  });

  test('of terrain under a plan are not', async () => {
    const slope = ring.map(([x]) =>
      face('TIN', [
        [[x, 0], 0],
        [[x + 9, 0], 1],
        [[x, 9], 2],
      ]),
    );
    expect((await imported(dxf([...slope, outline('BUILDING', 0, 0, 20, 10)]))).summary.footprintArea).toBe(
      200,
    );
  });
});
