import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { buildRaster, paintAt, WHITE, type Form, type Raster } from '../raster.ts';
import { pngOf, type Picture } from '../testing/pngs.ts';
import { rowsOf } from '../testing/rasters.ts';
import { readPng } from './read.ts';
import { writePng } from './write.ts';

const LAYER = { id: 'mud', file: 'layers/mud.png' };

function read(bytes: Uint8Array, form: Form = 'scalar'): Raster {
  const outcome = readPng(bytes, form, LAYER);
  if (!outcome.ok) throw new Error(outcome.problems[0].message);
  return outcome.value;
}

const noise = (width: number, height: number, levels: number): number[][] =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (x * x * 7919 + y * 104_729 + x * y * 31 + 1) % levels),
  );

const KINDS = [
  ...[1, 2, 4, 8, 16].map((depth) => ({ colourType: 0 as const, depth })),
  ...[1, 2, 4, 8].map((depth) => ({ colourType: 3 as const, depth })),
  ...([2, 4, 6] as const).flatMap((colourType) => [8, 16].map((depth) => ({ colourType, depth }))),
];

describe.each([false, true])('interlaced: %s', (interlaced) => {
  test.each(KINDS)('colour type $colourType at $depth bits gives its greys', ({ colourType, depth }) => {
    const top = 2 ** depth - 1;
    const greys = Array.from({ length: top + 1 }, (_, i) => (i * 255) / top);
    const palette = colourType === 3 ? greys.flatMap((grey) => [grey, grey, grey]) : undefined;
    const samples = (v: number): number[] =>
      ({ 0: [v], 3: [v], 2: [v, v, v], 4: [v, top], 6: [v, v, v, top] })[colourType];
    for (const [width, height] of [
      [1, 1],
      [3, 2],
      [67, 19],
    ]) {
      const levels = noise(width, height, top + 1);
      const rows = levels.map((row) => row.map(samples));
      const raster = read(pngOf({ rows, colourType, depth, interlaced, palette }));
      expect(rowsOf(raster)).toEqual(levels.map((row) => row.map((level) => (level * WHITE) / top)));
    }
  });
});

test('the top row is north, and the origin is the south-west corner', () => {
  const raster = read(
    pngOf({
      rows: [
        [[255], [0]],
        [[0], [51]],
      ],
      colourType: 0,
      depth: 8,
    }),
  );
  const at = (x: number, y: number): number => paintAt(raster, { origin: [100, 200], cell: 2 }, x, y) / WHITE;
  expect([at(101, 203), at(103, 201), at(101, 201), at(99.9, 203), at(101, 204)]).toEqual([1, 0.2, 0, 0, 0]);
});

test.each<[string, Picture, number[], number[]]>([
  [
    'alpha',
    {
      colourType: 4,
      depth: 8,
      rows: [
        [
          [255, 0],
          [255, 51],
          [255, 204],
        ],
      ],
    },
    [0, 13_107, 52_428],
    [0, 0, 0xffffff],
  ],
  [
    'a keyed grey',
    { colourType: 0, depth: 2, transparency: [0, 3], rows: [[[3], [1]]] },
    [0, 21_845],
    [0, 0x555555],
  ],
  [
    'a keyed colour',
    {
      colourType: 2,
      depth: 8,
      transparency: [0, 255, 0, 0, 0, 255],
      rows: [
        [
          [255, 0, 255],
          [255, 0, 0],
        ],
      ],
    },
    [0, 13_933],
    [0, 0xff0000],
  ],
  [
    "a palette's alpha",
    { colourType: 3, depth: 1, palette: [255, 255, 255, 0, 255, 0], transparency: [0], rows: [[[0], [1]]] },
    [0, 46_871],
    [0, 0x00ff00],
  ],
])('what %s makes transparent has no effect', (_, picture, scalars, colours) => {
  expect(rowsOf(read(pngOf(picture)))).toEqual([scalars]);
  expect(rowsOf(read(pngOf(picture), 'colour'))).toEqual([colours]);
});

test.each<[Form, number, number, object]>([
  ['scalar', 256, 257, { depth: 8, channels: 1 }],
  ['scalar', 65_536, 1, { depth: 16, channels: 1 }],
  ['colour', 200, 70_001, { depth: 8, channels: 1 }],
  ['colour', 0x1000000, 1, { depth: 8, channels: 3 }],
])('a %s raster of %i values is written without loss', (form, levels, scale, kind) => {
  const values = noise(70, 66, levels);
  const raster = buildRaster(form, { width: 70, height: 66 }, (set) =>
    values.forEach((row, y) => row.forEach((value, x) => set(x, y, value * scale))),
  );
  expect(read(writePng(raster), form)).toEqual(raster);
  expect(decode(writePng(raster), { checkCrc: true })).toMatchObject(kind);
});

test('a large picture with little on it takes few tiles', () => {
  const raster = buildRaster('scalar', { width: 1500, height: 1500 }, (set) => set(700, 1499, WHITE));
  expect(read(writePng(raster)).tiles.filter((tile) => tile !== null)).toHaveLength(1);
});

describe('a picture that cannot be read is named', () => {
  const picture: Picture = {
    rows: noise(9, 9, 256).map((row) => row.map((v) => [v])),
    colourType: 0,
    depth: 8,
  };
  const good = pngOf(picture);

  test.each<[string, Uint8Array | undefined, string]>([
    ['is missing', undefined, 'layer.missing'],
    ['is empty', new Uint8Array(), 'layer.corrupt'],
    ['is not a PNG', new TextEncoder().encode('version https://git-lfs'), 'layer.corrupt'],
    ['is a JPEG', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), 'layer.corrupt'],
    ['is cut off', good.subarray(0, 90), 'layer.corrupt'],
    ['is cut off', pngOf({ ...picture, size: [9, 10] }), 'layer.corrupt'],
    ['is damaged', pngOf({ ...picture, colourType: 3, palette: [1, 2, 3] }), 'layer.corrupt'],
    ['is too large', pngOf({ ...picture, size: [30_000, 30_000] }), 'layer.tooLarge'],
    ['is too large', pngOf({ ...picture, size: [2 ** 31, 1] }), 'layer.tooLarge'],
  ])('when it %s', (cause, bytes, code) => {
    const message = expect.stringContaining(`layers/mud.png of layer "mud" ${cause}`) as string;
    expect(readPng(bytes, 'scalar', LAYER)).toMatchObject({
      ok: false,
      problems: [{ severity: 'error', code, subject: 'mud', file: LAYER.file, message }],
    });
  });

  test('wherever it is cut or a byte is changed', () => {
    for (let at = 0; at < good.length - 12; at++) {
      const changed = good.map((byte, i) => (i === at ? byte ^ 0x10 : byte));
      expect(readPng(changed, 'scalar', LAYER).ok, `byte ${at}`).toBe(false);
      expect(readPng(good.subarray(0, at), 'scalar', LAYER).ok, `cut at ${at}`).toBe(false);
    }
  });
});
