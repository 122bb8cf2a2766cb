// The light of any number of street lamps as two pictures of the ground, so that a pixel costs two look-ups.
import { heightOfFurniture } from '../../../shared/city/furniture/furniture.ts';
import { LANTERN_HEIGHT } from '../../../shared/city/furniture/shapes.ts';
import { boundsOf } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Furniture } from '../../../shared/project/site.ts';
import { LAMP_REACH } from './glsl.ts';

interface LampMap {
  /** Its south-west corner in scene coordinates, and the metres and the pixels along each side. */
  corner: Point;
  metres: number;
  pixels: number;
  /** Half the red, green and blue that arrive. */
  colours: Uint8ClampedArray;
  /** The way from the ground to where most of that comes from, in shares of the reach. */
  offsets: Uint8ClampedArray;
}

const LAMPLIGHT = [1, 0.76, 0.44];
const BRIGHTNESS = 1.25;
const MOST_PIXELS = 1024;

/** Metres. Light changes too slowly to need finer pixels. */
const FINEST = 0.75;

/** There must be at least one lamp. Walls do not stop the light, but faces that look away get little. */
export function mapLamps(lamps: readonly Furniture[], origin: Point): LampMap {
  const places = lamps.map(({ at }): Point => [at[0] - origin[0], at[1] - origin[1]]);
  const [west, south, east, north] = boundsOf(places);
  const span = Math.max(east - west, north - south);
  // The rim stays dark, since whatever lies beyond the map reads it.
  const margin = LAMP_REACH + 2 * Math.max(FINEST, span / MOST_PIXELS);
  const [corner, metres]: [Point, number] = [[west - margin, south - margin], span + 2 * margin];
  const pixels = Math.min(MOST_PIXELS, Math.ceil(metres / FINEST));
  const cell = metres / pixels;

  const sums = new Float32Array(4 * pixels * pixels);
  for (const [i, place] of places.entries()) {
    const height = LANTERN_HEIGHT * heightOfFurniture(lamps[i]);
    const [x, y, reach] = [place[0] - corner[0], place[1] - corner[1], LAMP_REACH].map(
      (length) => length / cell,
    );
    for (let row = Math.floor(y - reach); row < y + reach; row++) {
      for (let column = Math.floor(x - reach); column < x + reach; column++) {
        const [toEast, toNorth] = [(x - column - 0.5) / reach, (y - row - 0.5) / reach];
        const light = BRIGHTNESS * Math.max(0, 1 - Math.sqrt(toEast * toEast + toNorth * toNorth)) ** 2;
        const at = 4 * (row * pixels + column);
        sums[at] += light * toEast;
        sums[at + 1] += light * toNorth;
        sums[at + 2] += (light * height) / LAMP_REACH;
        sums[at + 3] += light;
      }
    }
  }

  const [colours, offsets] = [new Uint8ClampedArray(sums.length), new Uint8ClampedArray(sums.length)];
  for (let at = 0; at < sums.length; at += 4) {
    const light = sums[at + 3];
    for (let i = 0; i < 3; i++) {
      const share = light > 0 ? sums[at + i] / light : 0;
      colours[at + i] = 127.5 * LAMPLIGHT[i] * Math.min(light, 1.4);
      offsets[at + i] = i < 2 ? 127.5 * (1 + share) : Math.max(1, 255 * share);
    }
  }
  return { corner, metres, pixels, colours, offsets };
}
