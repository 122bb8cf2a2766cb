// Pyramidal Lucas–Kanade, in colour, as a cap may be just as bright as the coat below it.
import { halved, readColour, type Picture } from '../picture.ts';

/** A picture and its halvings. */
export type Pyramid = Picture[];

interface Flow {
  x: number;
  y: number;
  /** What still differs between the two windows, as a share of the first one's contrast. */
  misfit: number;
}

const LEVELS = 3;
const ITERATIONS = 8;
/** The window is a disc of samples, this many from its middle to its rim. */
const REACH = 4;
const SIDE = 2 * REACH + 3;
/** Squared steps of colour. It keeps a plain window where it is, and noise from counting as a misfit. */
const DAMPING = 30;

/** Cells of the square of samples. Its border is only there for the slopes. */
const WINDOW = Array.from({ length: SIDE * SIDE }, (_, cell) => cell).filter(
  (cell) => Math.hypot((cell % SIDE) - REACH - 1, Math.floor(cell / SIDE) - REACH - 1) < REACH + 0.3,
);

const template = new Float32Array(3 * SIDE * SIDE);
const sample = new Float32Array(3);

export function pyramidOf(picture: Picture): Pyramid {
  const pyramid = [picture];
  for (let top = picture; pyramid.length < LEVELS && Math.min(top.width, top.height) >= 8;)
    pyramid.push((top = halved(top)));
  return pyramid;
}

const across = (cell: number): number => (cell % SIDE) - REACH - 1;
const down = (cell: number): number => ((cell / SIDE) | 0) - REACH - 1;

/** Moves `flow` until the window round it in `after` is most like that round (x, y) in `before`. */
function refine(before: Picture, after: Picture, x: number, y: number, spacing: number, flow: Flow): void {
  for (let cell = 0; cell < SIDE * SIDE; cell++)
    readColour(before, x + spacing * across(cell), y + spacing * down(cell), template, 3 * cell);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    let [xx, xy, yy] = [DAMPING, 0, DAMPING];
    let [pullX, pullY, left, contrast] = [0, 0, 0, 0];
    for (const cell of WINDOW) {
      readColour(after, flow.x + spacing * across(cell), flow.y + spacing * down(cell), sample, 0);
      for (let channel = 0, i = 3 * cell; channel < 3; channel++, i++) {
        const slopeX = (template[i + 3] - template[i - 3]) / 2;
        const slopeY = (template[i + 3 * SIDE] - template[i - 3 * SIDE]) / 2;
        const miss = template[i] - sample[channel];
        xx += slopeX * slopeX;
        xy += slopeX * slopeY;
        yy += slopeY * slopeY;
        pullX += slopeX * miss;
        pullY += slopeY * miss;
        left += miss * miss;
        contrast += (template[i] - template[(3 * (SIDE * SIDE - 1)) / 2 + channel]) ** 2 + DAMPING;
      }
    }
    const determinant = xx * yy - xy * xy;
    const stepX = (yy * pullX - xy * pullY) / determinant;
    const stepY = (xx * pullY - xy * pullX) / determinant;
    flow.x += spacing * stepX;
    flow.y += spacing * stepY;
    flow.misfit = Math.sqrt(left / contrast);
    if (stepX * stepX + stepY * stepY < 0.002) return;
  }
}

/** Misfits below this need no second opinion. */
const CLOSE = 0.2;

/** Where the patch of this radius round `from` has gone. The search starts at `guess`. */
export function flowOf(
  before: Pyramid,
  after: Pyramid,
  from: { x: number; y: number },
  guess: { x: number; y: number },
  radius: number,
): Flow {
  const descend = (top: number): Flow => {
    const flow = { x: guess.x, y: guess.y, misfit: 0 };
    for (let level = top; level >= 0; level--) {
      const shrunk = (at: number): number => (at + 0.5) / 2 ** level - 0.5;
      [flow.x, flow.y] = [shrunk(flow.x), shrunk(flow.y)];
      const spacing = (radius / REACH) * 0.85 ** level;
      refine(before[level], after[level], shrunk(from.x), shrunk(from.y), spacing, flow);
      [flow.x, flow.y] = [flow.x, flow.y].map((at) => (at + 0.5) * 2 ** level - 0.5);
    }
    return flow;
  };
  // A coarse level sees more ground and neighbours than head, so it is asked only if the finer ones fail.
  let best = descend(0);
  for (let top = 1; top < before.length && best.misfit > CLOSE; top++) {
    const flow = descend(top);
    if (flow.misfit < 0.8 * best.misfit) best = flow;
  }
  return best;
}
