// Finds the ground under paint, and spreads a crowd over it.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { shuffle } from '../../maths/random.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { reachesTarget } from '../../navigation/reach.ts';
import { NO_TARGET, NOTHING_CLOSED, openingsWith } from '../../navigation/terrain.ts';
import { forEachPainted, paintAt, TILE, tileCorner, WHITE } from '../../paint/raster.ts';
import type { Ground } from '../ground/ground.ts';
import { START_SPACING, type Occupancy } from '../population/spacing.ts';
import type { Coat } from './coats.ts';

/** Metres between samples, unless the pixels are finer or the paint is vast. */
const SAMPLING = 0.5;

const MOST_SAMPLES = 200_000;

export const brightness = (pixel: number): number => pixel / WHITE;

/** Visits the points of a lattice that lie in painted tiles, in the drill's coordinates, with their pixels. */
function forEachPoint(
  { layer, raster }: Coat,
  { frame }: Ground,
  [across, rise, shift]: number[],
  visit: (x: number, y: number, pixel: number) => void,
): void {
  const origin = frame.local(layer.origin);
  const placement = { origin, cell: layer.cell };
  raster.tiles.forEach((tile, index) => {
    if (!tile) return;
    const [west, south] = tileCorner(raster.width, index).map((pixels) => pixels * layer.cell);
    const east = Math.min(west + TILE * layer.cell, frame.size[0] - origin[0]);
    const north = Math.min(south + TILE * layer.cell, frame.size[1] - origin[1]);
    for (let row = Math.ceil(Math.max(south, -origin[1]) / rise - 0.5); (row + 0.5) * rise < north; row++) {
      const offset = 0.5 + shift * (row & 1);
      for (
        let column = Math.ceil(Math.max(west, -origin[0]) / across - offset);
        (column + offset) * across < east;
        column++
      ) {
        const x = origin[0] + (column + offset) * across;
        const y = origin[1] + (row + 0.5) * rise;
        const pixel = paintAt(raster, placement, x, y);
        if (pixel !== 0) visit(x, y, pixel);
      }
    }
  });
}

export interface PaintedSpot extends Spot {
  /** The square metres that it stands for, times its share. */
  weight: number;
}

/** About `most` spots or fewer on the walkable ground whose pixels have a share above 0. */
export function spotsUnder(
  coat: Coat,
  ground: Ground,
  shareOf: (pixel: number) => number,
  most: number,
): PaintedSpot[] {
  const { cell } = coat.layer;
  let pixels = 0;
  forEachPainted(coat.raster, (_column, _row, pixel) => (pixels += shareOf(pixel) > 0 ? 1 : 0));
  const spacing = Math.max(cell / Math.ceil(cell / SAMPLING), cell * Math.sqrt(pixels / most));
  const spots: PaintedSpot[] = [];
  forEachPoint(coat, ground, [spacing, spacing, 0], (x, y, pixel) => {
    const weight = shareOf(pixel) * spacing * spacing;
    const spot = weight > 0 && ground.locator.nearest([x, y], WALL_CLEARANCE);
    if (spot) spots.push({ ...spot, weight });
  });
  return spots;
}

export interface PaintedStart {
  coat: Coat;
  /** Square metres of white that the walkable paint amounts to. */
  whiteArea: number;
}

/** Paint in exits does not count; nor, if asked, does paint from which no exit can be reached. */
export function paintedStart(coat: Coat, ground: Ground, reachableOnly: boolean): PaintedStart {
  const { mesh, patches, forbidden, destinations } = ground;
  const goals = [{ targets: destinations.map((_, target) => target), unfit: [], heedsQueues: false }];
  const layout = { mesh, patches, forbidden, goals };
  const openings = openingsWith(layout, NOTHING_CLOSED);
  const reaches = reachesTarget(layout, openings, 0);
  const counts = (triangle: number): boolean =>
    openings.targetAt[0][mesh.patch[triangle]] === NO_TARGET && (!reachableOnly || reaches(triangle));
  const spots = spotsUnder(coat, ground, brightness, MOST_SAMPLES);
  return {
    coat,
    whiteArea: spots.reduce((sum, { triangle, weight }) => sum + (counts(triangle) ? weight : 0), 0),
  };
}

interface Floor {
  ground: Ground;
  occupancy: Occupancy;
  accepts: (triangle: number) => boolean;
}

/** Returns `count` spots, denser where the paint is brighter, or as many as fit. */
export function scatterOverPaint(
  { coat, whiteArea }: PaintedStart,
  count: number,
  floor: Floor,
  random: () => number,
): Spot[] {
  const { ground, occupancy, accepts } = floor;
  let brightest = 0;
  forEachPainted(coat.raster, (_column, _row, pixel) => void (brightest = Math.max(brightest, pixel)));
  const peak = (count * brightness(brightest)) / whiteArea;
  // A lattice with a few more points than needed is thinned by brightness. Its slack hides its order.
  let spacing = Math.sqrt(2 / (Math.sqrt(3) * peak));
  let spots: Spot[] = [];
  while (spots.length < count && spacing > 0) {
    const across = Math.max(START_SPACING, 0.8 * spacing);
    const slack = (across - START_SPACING) / Math.SQRT2;
    const found: Spot[] = [];
    forEachPoint(coat, ground, [across, (across * Math.sqrt(3)) / 2, 0.5], (centreX, centreY, pixel) => {
      if (random() * brightest >= pixel) return;
      const x = centreX + slack * (random() - 0.5);
      const y = centreY + slack * (random() - 0.5);
      if (paintAt(coat.raster, coat.layer, ...ground.frame.stored([x, y])) === 0) return;
      const triangle = ground.locator.triangleAt(x, y);
      if (triangle !== NOWHERE && accepts(triangle) && occupancy.isFree(x, y)) found.push({ x, y, triangle });
    });
    spots = found;
    spacing = across > START_SPACING ? across : 0;
  }
  shuffle(spots, random);
  spots.length = Math.min(count, spots.length);
  for (const { x, y } of spots) occupancy.add(x, y);
  return spots;
}
