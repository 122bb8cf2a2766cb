// Pictures that are stretched over one window, door or railing.
import { fraction } from '../../../maths/blending.ts';
import { grey, luckOf, type Ink, type Picture } from './canvas.ts';

/** The viewport lights up at night what has this opacity. */
const GLASS = 0.9;

const [WHITE, DARK]: Ink[] = [
  [0.92, 0.91, 0.87, 1],
  [0.17, 0.18, 0.19, 1],
];

const glass = (v: number, light = 0): Ink => [
  0.13 + 0.1 * v + 0.8 * light,
  0.17 + 0.12 * v + light,
  0.21 + 0.15 * v + light,
  GLASS,
];

const fromEdge = (value: number): number => Math.min(value, 1 - value);

/** Is the point on one of the bars that divide the unit into `panes`? */
const onBar = (value: number, panes: number, width: number): boolean =>
  fromEdge(fraction(value * panes)) < (width * panes) / 2;

const inFrame = (u: number, v: number, width: number): boolean =>
  fromEdge(u) < width || fromEdge(v) < 0.6 * width;

const curtained = (u: number, v: number): Ink =>
  glass(v, fromEdge(u) < 0.13 + 0.12 * v ? 0.1 + 0.04 * fraction(u * 20) : 0);

/** Shelves of goods, dimly. */
function display(u: number, v: number): Ink {
  const [row, luck] = [fraction(v * 6), luckOf(Math.floor(u * 12), Math.floor(v * 6))];
  const isGoods = v < 0.66 && row < 0.3 + 0.5 * luck && luck > 0.25;
  return isGoods ? [0.3 + 0.2 * luck, 0.36, 0.42 - 0.14 * luck, GLASS] : glass(v, 0.1);
}

const glazing =
  (
    across: number,
    up: number,
    frame: Ink,
    border: number,
    bar: number,
    pane: Picture = (_, v) => glass(v),
  ): Picture =>
  (u, v) =>
    inFrame(u, v, border) || onBar(u, across, bar) || onBar(v, up, 0.6 * bar) ? frame : pane(u, v);

function panelled(s: number, t: number): Ink {
  const edge = Math.min(fromEdge(s) - 0.17, 2 * (fromEdge(fraction(t * 3)) / 3 - 0.04));
  return grey(edge < 0 ? 0.95 : edge < 0.05 ? 0.62 : 0.84);
}

const farWindow =
  (halfWidth: number, bottom: number, top: number): Picture =>
  (u, v) =>
    Math.abs(u - 0.5) < halfWidth && v > bottom && v < top
      ? [0.3, 0.36, 0.44, GLASS]
      : grey(v < 0.04 ? 0.9 : 1);

export const JOINERY = {
  casement: (u, v) =>
    Math.abs(v - 0.72) < 0.018 ? WHITE : glazing(2, 1, WHITE, 0.065, 0.06, curtained)(u, v),
  'small-panes': glazing(2, 3, WHITE, 0.08, 0.05, curtained),
  sash: (u, v) => (Math.abs(v - 0.5) < 0.02 ? WHITE : glazing(3, 4, WHITE, 0.075, 0.02, curtained)(u, v)),
  'plain-glazing': glazing(2, 1, grey(0.78), 0.025, 0.03, (u, v) => glass(v, u > 0.5 && v > 0.62 ? 0.16 : 0)),
  'factory-glazing': glazing(6, 4, DARK, 0.02, 0.016, (_, v) => glass(v, 0.16)),
  'leaded-glazing': (u, v) =>
    inFrame(u, v, 0.04) || onBar(u, 2, 0.07)
      ? grey(0.66)
      : onBar(4 * u + 12 * v, 1, 0.14) || onBar(4 * u - 12 * v, 1, 0.14)
        ? DARK
        : glass(v, 0.04),
  'shop-front': (u, v) =>
    v < 0.13 || Math.abs(v - 0.8) < 0.015 ? DARK : glazing(2, 1, DARK, 0.03, 0.025, display)(u, v),
  'curtain-wall': (u, v) => {
    if (fromEdge(u) < 0.025 || v < 0.012 || Math.abs(v - 0.24) < 0.008) return grey(0.95);
    return v < 0.24 ? grey(0.6) : grey(0.7 + 0.2 * v, GLASS);
  },
  'double-door': (u, v) => {
    if (v > 0.8) return glazing(4, 1, grey(0.9), 0.05, 0.03)(u, (v - 0.8) / 0.2);
    return onBar(u, 2, 0.016) ? grey(0.35) : panelled(fraction(2 * u), v / 0.8);
  },
  'single-door': (u, v) => {
    if (v > 0.84) return glazing(1, 1, grey(0.9), 0.08, 0)(u, (v - 0.84) / 0.16);
    return inFrame(u, v, 0.04) ? grey(0.55) : panelled(fraction(2 * u), v / 0.84);
  },
  'glass-door': (u, v) => {
    const isHandle = Math.abs(Math.abs(u - 0.5) - 0.06) < 0.01 && Math.abs(v - 0.42) < 0.12;
    return isHandle || Math.abs(v - 0.84) < 0.015 ? grey(0.75) : glazing(2, 1, grey(0.75), 0.04, 0.04)(u, v);
  },
  slats: (u, v) => grey(inFrame(u, v, 0.02) ? 0.6 : 0.74 + 0.26 * fraction(v * 16)),
  louvres: (u, v) =>
    grey(inFrame(u, v, 0.13) || Math.abs(v - 0.45) < 0.03 ? 0.95 : 0.55 + 0.45 * fraction(v * 21.33)),
  stripes: (u) => grey(fraction(u * 8) < 0.5 ? 1 : 0.72),
  railing: (u, v) =>
    grey(1, v > 0.92 || Math.abs(v - 0.1) < 0.03 || Math.abs(v - 0.78) < 0.02 || onBar(u, 16, 0.03) ? 1 : 0),
  'far-windows': farWindow(0.17, 0.27, 0.8),
  'far-ribbons': farWindow(0.46, 0.34, 0.84),
  'far-clerestory': farWindow(0.28, 0.55, 0.82),
} satisfies Record<string, Picture>;
