import { expect, test } from 'vitest';
import { PAGE, updatePages, type Page } from './pages.ts';
import { WHITE, type Raster } from './raster.ts';
import { blankCanvas } from './testing/rasters.ts';
import { paintLine } from './tools/shapes.ts';

const canvas = blankCanvas(1200, 700);
const dab = (raster: Raster, x: number, y: number, value = WHITE): Raster =>
  paintLine({ ...canvas, raster }, [[x + 0.5, y + 0.5]], { value }, { size: 1, softness: 0 });
const corners = (pages: Iterable<Page>): number[][] => [...pages].map(({ column, row }) => [column, row]);

test('only the pages that a change touches are made again, and bare ones are dropped', () => {
  const pages = new Map<string, Page>();
  const first = dab(canvas.raster, 10, 10);
  const second = dab(first, 1100, 600, 1);
  expect(corners(updatePages(pages, first))).toEqual([[0, 0]]);
  const changed = updatePages(pages, second);
  expect(corners(changed)).toEqual([[1024, 512]]);
  expect([...changed[0].bytes.keys()].filter((i) => changed[0].bytes[i] > 0)).toEqual([88 * PAGE + 76]);
  expect([updatePages(pages, first), corners(pages.values())]).toEqual([[], [[0, 0]]]);
});

test('colours are opaque where they are painted', () => {
  const [{ bytes }] = updatePages(new Map(), dab(blankCanvas(9, 9, 1, 'colour').raster, 1, 0, 0x102030));
  expect([...bytes.subarray(0, 8)]).toEqual([0, 0, 0, 0, 0x10, 0x20, 0x30, 0xff]);
});
