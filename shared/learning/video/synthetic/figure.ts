// A person as a heap of level ellipses, which is enough when seen from above.
import type { Point } from '../../../geometry/shapes.ts';
import { HEAD_HEIGHT } from '../homography.ts';

export type Colour = readonly number[];

/** Metres. `radii` are along the heading and across it. */
export interface Blob {
  at: Point;
  up: number;
  radii: Point;
  heading: number;
  colour: Colour;
  /** How much darker its rim and its far side are, from 0. */
  bulge: number;
}

/** Placed ahead of the person and to their left. */
type Part = [ahead: number, left: number, up: number, long: number, wide: number, colour: Colour];

interface Figure {
  /** Of the head, in metres. */
  radius: number;
  /** `stride` runs from -1 to 1. */
  blobsAt(at: Point, heading: number, stride: number): Blob[];
}

export interface Dress {
  /** For everybody's head. Without it, each has hair or a hat of their own. */
  cap?: Colour;
  /** The share of coats that are dark. */
  darkCoats: number;
  /** `token` is only an ellipse under the head, and `none` the head alone, as plain animations draw them. */
  body: 'full' | 'token' | 'none';
}

const HAIR = [
  [24, 21, 20],
  [38, 30, 27],
  [66, 44, 30],
  [108, 70, 40],
  [200, 170, 112],
  [150, 148, 145],
  [140, 72, 36],
];
const SKIN = [
  [232, 190, 165],
  [200, 150, 115],
  [140, 95, 65],
  [90, 60, 45],
];
const TROUSERS = [
  [26, 26, 30],
  [40, 50, 78],
  [70, 95, 130],
  [60, 60, 62],
  [150, 135, 105],
];

export function anyColour(random: () => number): Colour {
  const [grey, vivid] = [20 + 215 * random(), random()];
  return [0, 1, 2].map(() => grey + vivid * (255 * random() - grey));
}

export function figureOf(random: () => number, { cap, darkCoats, body }: Dress): Figure {
  const between = (least: number, most: number): number => least + (most - least) * random();
  const oneOf = (colours: Colour[]): Colour => {
    const light = between(0.85, 1.15);
    return colours[Math.floor(random() * colours.length)].map((value) => light * value);
  };
  const cloth = (): Colour =>
    anyColour(random).map(random() < darkCoats ? (value) => 10 + value / 5 : (value) => value);
  const [skin, coat, bag, trousers] = [oneOf(SKIN), cloth(), cloth(), oneOf(TROUSERS)];
  const hair = cap
    ? oneOf([cap])
    : random() < 0.12
      ? anyColour(random)
      : oneOf(random() < 0.06 ? SKIN : HAIR);
  const [shoes, sleeves] = [random() < 0.3 ? [225, 225, 222] : cloth(), random() < 0.35 ? skin : coat];
  const [radius, oval] = [between(0.088, 0.108), between(1, 1.16)];
  const [deep, broad, stoop] = [between(0.1, 0.18), between(0.17, 0.28), between(-0.01, 0.07)];
  const [hasBag, hasHood, hasMane, reach] = [
    random() < 0.25,
    random() < 0.2,
    random() < 0.2,
    random() < 0.25 ? 0.3 : 0,
  ];
  const bulge = body === 'full' ? between(0.05, 0.5) : 0.4 * random() ** 3;

  function partsAt(stride: number): Part[] {
    const parts: Part[] = [[0, 0, HEAD_HEIGHT, radius * oval, radius / oval, hair]];
    if (body === 'token') parts.push([0, 0, HEAD_HEIGHT - 0.01, hasBag ? broad : deep + 0.02, broad, coat]);
    if (body !== 'full') return parts;
    parts.push([0.02, 0, 1.55, 0.085, 0.07, skin], [0.01, 0, 1.48, 0.06, 0.055, skin]);
    for (let up = 0.85; up < 1.45; up += 0.095)
      parts.push([-stoop, 0, up, deep, broad * (0.4 + 0.4 * up), up < 0.9 ? trousers : coat]);
    for (const side of [-1, 1]) {
      const swing = side * stride;
      for (let up = 0.12; up < 0.85; up += 0.09)
        parts.push([
          0.38 * swing * (0.9 - up) - stoop,
          0.09 * side,
          up,
          0.06 + up / 25,
          0.055 + up / 25,
          trousers,
        ]);
      parts.push([0.33 * swing + 0.04 - stoop, 0.09 * side, 0.05, 0.13, 0.05, shoes]);
      for (let down = 0; down < 0.6; down += 0.07) {
        const colour = down > 0.5 ? skin : down > 0.15 ? sleeves : coat;
        parts.push([
          (2 * reach - 0.35 * swing) * down - stoop,
          broad * side,
          1.38 - down,
          0.052,
          0.048,
          colour,
        ]);
      }
    }
    if (hasBag) for (const up of [1.1, 1.22, 1.35]) parts.push([-deep - 0.07 - stoop, 0, up, 0.1, 0.15, bag]);
    if (hasHood) parts.push([-0.08, 0, 1.46, 0.13, 0.15, hasBag ? coat : bag]);
    if (hasMane && !cap) parts.push([-0.07, 0, 1.5, 0.08, 0.09, hair]);
    return parts;
  }

  return {
    radius,
    blobsAt([x, y], heading, stride) {
      const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
      return partsAt(stride).map(([ahead, left, up, long, wide, colour]) => ({
        at: [x + ahead * cos - left * sin, y + ahead * sin + left * cos],
        up,
        radii: [long, wide],
        heading,
        colour,
        bulge: up > 1.45 ? bulge : bulge / 3,
      }));
    },
  };
}
