// What is too fine for shapes goes into the page as a PNG.
import { encode } from 'fast-png';
import { strFromU8 } from 'fflate';
import type { Point } from '../../geometry/shapes.ts';
import { markup, type Markup } from '../../markup/markup.ts';
import type { Canvas } from './canvas.ts';

interface Grid {
  /** The south-west corner. */
  origin: Point;
  cell: number;
  columns: number;
  rows: number;
}

const MOST_PIXELS = 1000;

/**
 * `fill` gives cells a value from 1. Where several share a pixel, the highest shows, so no peak is lost.
 * `colourOf` answers with red, green, blue and opacity.
 */
export function picture(
  canvas: Canvas,
  { origin, cell, columns, rows }: Grid,
  fill: (set: (column: number, row: number, value: number) => void) => void,
  colourOf: (value: number) => number[],
): Markup {
  const step = Math.ceil(Math.max(columns, rows) / MOST_PIXELS);
  const [width, height] = [Math.ceil(columns / step), Math.ceil(rows / step)];
  const values = new Uint32Array(width * height);
  fill((column, row, value) => {
    const at = (height - 1 - Math.floor(row / step)) * width + Math.floor(column / step);
    values[at] = Math.max(values[at], value);
  });
  const data = new Uint8Array(4 * values.length);
  values.forEach((value, at) => value > 0 && data.set(colourOf(value), 4 * at));
  const png = btoa(strFromU8(encode({ width, height, data, channels: 4 }), true));
  const side = step * cell;
  const [x, y] = canvas.local([origin[0], origin[1] + height * side]);
  return markup`<image x="${x}" y="${y}" width="${width * side}" height="${height * side}" href="data:image/png;base64,${png}"/>`;
}

/** Of 0xRRGGBB. */
export const channelsOf = (colour: number): number[] => [colour >> 16, (colour >> 8) & 255, colour & 255];
