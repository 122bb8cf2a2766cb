export interface Size {
  width: number;
  height: number;
}

/** Red, green and blue bytes, row by row from the top. Pixel (0, 0) has its centre at (0, 0). */
export interface Picture extends Size {
  rgb: Uint8Array;
}

/** Half as wide and high. A point at `x` comes to lie at `x / 2 - 0.25`. */
export function halved({ width, height, rgb }: Picture): Picture {
  const [columns, rows, below] = [width >> 1, height >> 1, 3 * width];
  const half = new Uint8Array(3 * columns * rows);
  for (let y = 0, to = 0; y < rows; y++) {
    for (let x = 0, from = 2 * y * below; x < columns; x++, from += 3) {
      for (let channel = 0; channel < 3; channel++, from++)
        half[to++] = (rgb[from] + rgb[from + 3] + rgb[from + below] + rgb[from + below + 3] + 2) >> 2;
    }
  }
  return { width: columns, height: rows, rgb: half };
}

/** The nearest pixel, or the nearest on the edge. */
export function pixelAt({ width, height }: Size, x: number, y: number): number {
  const column = x < 0 ? 0 : x > width - 1 ? width - 1 : (x + 0.5) | 0;
  const row = y < 0 ? 0 : y > height - 1 ? height - 1 : (y + 0.5) | 0;
  return row * width + column;
}

export const isInside = ({ width, height }: Size, x: number, y: number): boolean =>
  x >= -0.5 && y >= -0.5 && x <= width - 0.5 && y <= height - 0.5;

/** Writes the colour between pixels to `colours`, from `at` on. The edge goes on for ever. */
export function readColour(picture: Picture, x: number, y: number, colours: Float32Array, at: number): void {
  const { width, height, rgb } = picture;
  const u = x < 0 ? 0 : x > width - 1.001 ? width - 1.001 : x;
  const v = y < 0 ? 0 : y > height - 1.001 ? height - 1.001 : y;
  const column = u | 0;
  const row = v | 0;
  const right = u - column;
  const down = v - row;
  for (let channel = 0, i = 3 * (row * width + column); channel < 3; channel++, i++) {
    const upper = rgb[i] + right * (rgb[i + 3] - rgb[i]);
    const lower = rgb[i + 3 * width] + right * (rgb[i + 3 * width + 3] - rgb[i + 3 * width]);
    colours[at + channel] = upper + down * (lower - upper);
  }
}

/** Evenly spread directions, as x and y in turn. */
export const directions = (count: number): Float32Array =>
  Float32Array.from({ length: 2 * count }, (_, i) =>
    (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / count),
  );

export const gapBetween = (a: { x: number; y: number }, b: { x: number; y: number }): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
