// Where the mesh must follow the paint, so that each triangle has nearly one cost.
import type { Point } from '../../geometry/shapes.ts';
import { simplifyLine } from '../../geometry/simplify.ts';
import type { Detail } from '../../navigation/mesh/sizing.ts';
import { pixelAt, TILE, tileCorner, type Raster } from '../../paint/raster.ts';
import { warning, type Problem } from '../../problems/problem.ts';
import type { Layer } from '../../project/layers.ts';
import { bordersOf } from './borders.ts';
import { colourMatcher, oncePerCoat, type Coat } from './coats.ts';
import { costEffect } from './effects.ts';
import { placer } from './solids.ts';

/** The ratio of costs between two pixels from which the mesh gets an edge there. */
const JUMP = 2.1;

/** The ratio of costs within a square from which it gets smaller triangles. */
const DRIFT = 1.3;

/** Metres: the smallest square. Layers that only draw people need less care than those that hold them up. */
const FINEST = { holdsUp: 1, draws: 2 };

const MOST_SIDES = 100_000;
const MOST_SQUARES = 30_000;

/** Rings of small triangles round a seam's corner; and corners times rings squared, for all together. */
const MOST_RINGS = 8;
const CORNER_BUDGET = 3000;

/** In stored coordinates. */
export interface Relief {
  seams: Point[][];
  details: Detail[];
  problems: Problem[];
}

const ratioOf = (a: number, b: number): number => Math.max(a / b, b / a);

/** Per size in pixels, from 1 up by doubling: the corners of the squares whose pixels `vary`. */
function unevenSquares(
  raster: Raster,
  least: number,
  vary: (low: number, high: number) => boolean,
): Map<number, Point[]> {
  const squares = new Map<number, Point[]>();
  const visit = (west: number, south: number, size: number): void => {
    let [low, high] = [Infinity, 0];
    for (let row = south - 1; row <= south + size; row++) {
      for (let column = west - 1; column <= west + size; column++) {
        const pixel = pixelAt(raster, column, row);
        if (pixel < low) low = pixel;
        if (pixel > high) high = pixel;
      }
    }
    if (!vary(low, high)) return;
    const found = squares.get(size) ?? [];
    squares.set(size, found);
    if (found.push([west, south]) > MOST_SQUARES || size <= least) return;
    for (let k = 0; k < 4; k++) visit(west + ((k & 1) * size) / 2, south + ((k >> 1) * size) / 2, size / 2);
  };
  raster.tiles.forEach((tile, index) => tile && visit(...tileCorner(raster.width, index), TILE));
  return squares;
}

const coarse = ({ id, file }: Layer, metres: number): Problem =>
  warning({
    code: 'layer.coarse',
    subject: id,
    file,
    message: `Layer "${id}" has so much detail that routes feel its mean over about ${Math.ceil(metres)} m.`,
    remedy: 'If narrow paths in it matter, paint less of the site, or remove its speckle.',
  });

function addRelief({ layer, raster }: Coat, relief: Relief): void {
  const place = placer(layer);
  const addSeams = (differs: (a: number, b: number) => boolean): boolean => {
    const lines = bordersOf(raster, differs, MOST_SIDES);
    for (const line of lines ?? []) relief.seams.push(simplifyLine(line, 0.7).map(place));
    return lines !== null;
  };
  if (layer.kind === 'behaviour') {
    const { behaviours = [] } = layer;
    const match = colourMatcher(behaviours);
    const routed = behaviours.map(({ action }) => action === 'slow' || action === 'direction');
    const fits = addSeams((a, b) => match(a) !== match(b) && (routed[match(a)] || routed[match(b)]));
    if (!fits) relief.problems.push(coarse(layer, 32));
    return;
  }
  const cost = costEffect(layer);
  if (!cost) return;
  const draws = layer.kind === 'flow' || layer.kind === 'visibility';
  if (!draws) addSeams((a, b) => ratioOf(cost(a), cost(b)) >= (layer.kind === 'speed' ? DRIFT : JUMP));
  const least = Math.max(1, FINEST[draws ? 'draws' : 'holdsUp'] / layer.cell);
  for (const [size, corners] of unevenSquares(raster, least, (a, b) => ratioOf(cost(a), cost(b)) >= DRIFT)) {
    if (corners.length > MOST_SQUARES) {
      if (!draws) relief.problems.push(coarse(layer, 2 * size * layer.cell));
      return;
    }
    const side = Math.max(FINEST.holdsUp, size * layer.cell);
    for (const [x, y] of corners)
      relief.details.push({ centre: place([x + size / 2, y + size / 2]), side, rings: 1.25 });
  }
}

const reliefOfOne = oncePerCoat((coat) => {
  const relief: Relief = { seams: [], details: [], problems: [] };
  addRelief(coat, relief);
  return relief;
});

export function reliefOf(coats: readonly Coat[]): Relief {
  const all = coats.map(reliefOfOne);
  const relief: Relief = {
    seams: all.flatMap(({ seams }) => seams),
    details: all.flatMap(({ details }) => details),
    problems: all.flatMap(({ problems }) => problems),
  };
  // Routes fan out behind a corner, and coarse triangles there would make every detour seem longer.
  const corners = relief.seams.flat();
  const rings = Math.min(MOST_RINGS, Math.sqrt(CORNER_BUDGET / corners.length));
  if (rings >= 2) for (const centre of corners) relief.details.push({ centre, side: 0.5, rings });
  return relief;
}
