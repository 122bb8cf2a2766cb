// What all heads have in common from above: a round patch of one colour, with another colour round it.
import { directions, gapBetween, pixelAt, type Picture } from '../picture.ts';
import { BACKGROUND, FOREGROUND } from './codebook.ts';
import type { Scene } from './foreground.ts';

export interface Disc {
  x: number;
  y: number;
  radius: number;
  /** Near 1 for a sharp, plain disc; 0 or less where there is none. */
  roundness: number;
}

const RAYS = 16;
const RAY = directions(RAYS);
/** Opposite and crossing rays come first, so that an early verdict has looked all round. */
const ORDER = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
/** In radii: where a ray must still have the disc's colour, and where it must have left it. */
const [WITHIN, BEYOND] = [0.68, 1.3];
/** The same for a first look, which must notice a disc from beside its middle. */
const [ROUGHLY_WITHIN, ROUGHLY_BEYOND] = [0.5, 1.45];
/** Of 765: differences of colour that are this small count for half. */
const FAINT = 36;
/** Radii are tried in steps of this factor. */
const GROWTH = 1.12;

/** Where the rays are read for one radius: pairs of pixels, as columns and rows and as bytes. */
interface Stencil {
  radius: number;
  reach: number;
  steps: Int32Array;
  offsets: Int32Array;
}

function stencilOf(radius: number, width: number, within: number, beyond: number): Stencil {
  const steps = Int32Array.from({ length: 4 * RAYS }, (_, i) => {
    const along = radius * (i & 2 ? beyond : within) * RAY[2 * ORDER[i >> 2] + (i & 1)];
    return Math.sign(along) * Math.round(Math.abs(along));
  });
  const offsets = Int32Array.from(
    { length: 2 * RAYS },
    (_, i) => 3 * (steps[2 * i + 1] * width + steps[2 * i]),
  );
  return { radius, reach: Math.ceil(radius * beyond), steps, offsets };
}

/** Over the first `rays`, at a whole pixel. It gives up after four if they have not summed to `promise`. */
function roundnessAt(
  picture: Picture,
  x: number,
  y: number,
  stencil: Stencil,
  rays: number,
  promise: number,
): number {
  const { width, height, rgb } = picture;
  const { reach, steps, offsets } = stencil;
  const isClear = x >= reach && y >= reach && x < width - reach && y < height - reach;
  const at = 3 * (y * width + x);
  const r = rgb[at];
  const g = rgb[at + 1];
  const b = rgb[at + 2];
  let sum = 0;
  for (let ray = 0; ray < rays; ray++) {
    if (ray === 4 && sum < promise) return 0;
    if (!isClear) {
      const column = x + steps[4 * ray + 2];
      const row = y + steps[4 * ray + 3];
      if (column < 0 || row < 0 || column >= width || row >= height) {
        // A head that the edge cuts may well be round there.
        sum += 0.3;
        continue;
      }
    }
    const i = at + offsets[2 * ray];
    const o = at + offsets[2 * ray + 1];
    const within = Math.abs(rgb[i] - r) + Math.abs(rgb[i + 1] - g) + Math.abs(rgb[i + 2] - b);
    const beyond = Math.abs(rgb[o] - r) + Math.abs(rgb[o + 1] - g) + Math.abs(rgb[o + 2] - b);
    sum += (beyond - within) / (beyond + within + FAINT);
  }
  return sum / rays;
}

/** The best of those that are closer to each other than `reach` says. `items` come best first. */
export function thinned<T extends { x: number; y: number }>(
  items: readonly T[],
  cell: number,
  reach: (kept: T, other: T) => number,
): T[] {
  const cells = new Map<number, T[]>();
  return items.filter((item) => {
    const key = Math.floor(item.x / cell) + 8192 * Math.floor(item.y / cell);
    for (let near = 0; near < 9; near++) {
      const others = cells.get(key + (near % 3) - 1 + 8192 * (Math.floor(near / 3) - 1));
      if (others) for (const kept of others) if (gapBetween(kept, item) < reach(kept, item)) return false;
    }
    if (!cells.get(key)?.push(item)) cells.set(key, [item]);
    return true;
  });
}

/** Where between its neighbours a peak lies, from -0.5 to 0.5. */
const peakOf = (before: number, here: number, after: number): number =>
  Math.max(-0.5, Math.min(0.5, (0.5 * (after - before)) / Math.max(0.02, 2 * here - before - after)));

/** Looks in one picture for discs with radii from `least` to `most` pixels. */
export class DiscFinder {
  private readonly picture: Picture;
  private readonly stencils: Stencil[] = [];
  private readonly rough: Stencil[];

  constructor(picture: Picture, least: number, most: number) {
    this.picture = picture;
    for (let radius = least; radius < most * Math.sqrt(GROWTH); radius *= GROWTH)
      this.stencils.push(stencilOf(radius, picture.width, WITHIN, BEYOND));
    this.rough = this.stencils
      .filter((_, size) => size % 3 === 1)
      .map(({ radius }) => stencilOf(radius, picture.width, ROUGHLY_WITHIN, ROUGHLY_BEYOND));
  }

  /** Roundest first. Only pixels that `isWanted` are taken for middles. */
  findAll(isWanted: (x: number, y: number) => boolean, leastRoundness: number): Disc[] {
    const { picture, rough } = this;
    const stride = rough[0].radius < 3.3 ? 1 : 2;
    const hints: Disc[] = [];
    for (let y = 0; y < picture.height; y += stride) {
      for (let x = 0; x < picture.width; x += stride) {
        if (!isWanted(x, y)) continue;
        for (const stencil of rough) {
          const roundness = roundnessAt(picture, x, y, stencil, 8, 2 * leastRoundness);
          if (roundness > leastRoundness) hints.push({ x, y, radius: stencil.radius, roundness });
        }
      }
    }
    const best = (discs: Disc[]): Disc[] =>
      thinned(
        discs.sort((a, b) => b.roundness - a.roundness),
        this.stencils[this.stencils.length - 1].radius,
        (kept, other) => Math.min(kept.radius, other.radius),
      );
    const settled = best(hints).map((hint) => this.settle(hint));
    return best(settled.filter(({ roundness }) => roundness > 0.8 * leastRoundness));
  }

  /** Moves and resizes a disc until it is roundest, by at most `moves` pixels each way. */
  settle(start: Omit<Disc, 'roundness'>, moves = 4): Disc {
    const { picture, stencils } = this;
    const pixel = pixelAt(picture, start.x, start.y);
    const wanted = Math.round(Math.log(start.radius / stencils[0].radius) / Math.log(GROWTH));
    let [x, y] = [pixel % picture.width, Math.floor(pixel / picture.width)];
    let size = Math.max(0, Math.min(stencils.length - 1, wanted));
    let roundness = this.at(x, y, size, 0);
    for (let move = 0; ; move++) {
      const around = [
        this.at(x - 1, y, size, roundness),
        this.at(x + 1, y, size, roundness),
        this.at(x, y - 1, size, roundness),
        this.at(x, y + 1, size, roundness),
        this.at(x, y, size - 1, roundness),
        this.at(x, y, size + 1, roundness),
      ];
      let way = 0;
      for (let other = 1; other < 6; other++) if (around[other] > around[way]) way = other;
      if (around[way] <= roundness || move === moves) {
        return {
          x: x + peakOf(around[0], roundness, around[1]),
          y: y + peakOf(around[2], roundness, around[3]),
          radius: stencils[size].radius * GROWTH ** peakOf(around[4], roundness, around[5]),
          roundness,
        };
      }
      const step = way % 2 ? 1 : -1;
      if (way < 2) x += step;
      else if (way < 4) y += step;
      else size += step;
      roundness = around[way];
    }
  }

  private at(x: number, y: number, size: number, otherwise: number): number {
    const { picture, stencils } = this;
    const exists =
      x >= 0 && y >= 0 && x < picture.width && y < picture.height && size >= 0 && size < stencils.length;
    return exists ? roundnessAt(picture, x, y, stencils[size], RAYS, -Infinity) : otherwise;
  }
}

/** Perspective and children make heads differ from the usual radius. */
export const finderFor = (picture: Picture, radius: number): DiscFinder =>
  new DiscFinder(picture, 0.68 * radius, 1.35 * radius);

/** The discs that may be heads of about this radius: in the foreground, or where `fixtures` is 1. */
export function candidateDiscs(scene: Scene, radius: number, fixtures: Uint8Array): Disc[] {
  const { width, kinds } = scene;
  const aside = Math.round(1.4 * radius);
  const isWanted = (x: number, y: number): boolean => {
    const at = y * width + x;
    if (kinds[at] !== BACKGROUND || fixtures[at] === 1) return true;
    // Hair may have the floor's colour, but then it has shoulders on two sides.
    if (kinds[at - aside] === FOREGROUND && kinds[at + aside] === FOREGROUND) return true;
    return kinds[at - aside * width] === FOREGROUND && kinds[at + aside * width] === FOREGROUND;
  };
  return finderFor(scene, radius).findAll(isWanted, 0.22);
}

/** The mean red, green and blue of a disc's middle. */
export function colourOf(picture: Picture, { x, y, radius }: Disc): number[] {
  const colour = [0, 0, 0];
  for (let ray = 0; ray < RAY.length; ray += 8) {
    const at = 3 * pixelAt(picture, x + 0.3 * radius * RAY[ray], y + 0.3 * radius * RAY[ray + 1]);
    for (let channel = 0; channel < 3; channel++) colour[channel] += picture.rgb[at + channel] / 4;
  }
  return colour;
}
