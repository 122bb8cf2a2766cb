// The area seen from a point is the integral of r dr dθ over the open ground in sight. Parallel lines
// through the whole site give that integral along one direction for every pixel at once.
import { solidsOf, walkableGround } from '../../city/walkable.ts';
import type { Segment } from '../../geometry/lines.ts';
import { boundsOf } from '../../geometry/measure.ts';
import { rectangle, ringsOf, sidesOf, type Point, type Ring } from '../../geometry/shapes.ts';
import type { OnProgress } from '../../problems/progress.ts';
import type { Site } from '../../project/site.ts';
import { gridWithin, type Grid } from '../grid.ts';
import { buildRaster, WHITE } from '../raster.ts';
import { crossingsOf, firstBeyond, toPixels } from '../scan.ts';
import type { Canvas } from '../tools/stroke.ts';

/** Metres. People see over whatever is lower, and past street furniture. */
const EYE_HEIGHT = 1.6;
/** Metres beyond which nothing counts as seen. */
const RANGE = 200;
/** Over a half turn, as each line looks both ways. */
const DIRECTIONS = 120;
/** Pixels between samples. At this spacing, every pixel has one whichever way the lines run. */
const SPACING = 0.7;

interface VisibilityMap extends Canvas {
  /** The square metres that white stands for: the most that is seen from anywhere. */
  peakArea: number;
}

export const describePeak = ({ peakArea }: VisibilityMap): string =>
  `The widest view takes in ${peakArea.toLocaleString('en-GB')} m² of open ground.`;

/** In pixels. */
interface Outlines {
  ground: Ring[];
  opaque: Ring[];
}

function outlinesOf(site: Site, grid: Grid): Outlines {
  const tall = <T extends { height: number }>(items: T[]): T[] =>
    items.filter(({ height }) => height >= EYE_HEIGHT);
  const { buildings, obstacles, walls } = site;
  const solids = solidsOf({
    ...site,
    buildings: tall(buildings),
    obstacles: tall(obstacles),
    walls: tall(walls),
    water: [],
    furniture: [],
  });
  const placed = (ring: Ring): Ring => ring.map((point) => toPixels(grid, point));
  return {
    ground: walkableGround(site).flatMap(ringsOf).map(placed),
    opaque: [site.boundary, ...solids.flatMap(ringsOf)].map(placed),
  };
}

/** Sorts a line's stretches of ground, each a start and an end, into those that see each other. */
function* viewsAlong(ground: number[], opaque: number[]): Generator<number[]> {
  let [first, next] = [0, 0];
  for (let i = 0; i < ground.length; i += 2) {
    const middle = (ground[i] + ground[i + 1]) / 2;
    while (next < opaque.length && opaque[next] < middle) next++;
    const goesOn = i + 2 < ground.length && !(opaque[next] < (ground[i + 2] + ground[i + 3]) / 2);
    if (goesOn) continue;
    yield ground.slice(first, i + 2);
    first = i + 2;
  }
}

/** The integral of the distance from `at`, over the stretches within `range`. */
function momentAbout(stretches: number[], at: number, range: number): number {
  let sum = 0;
  for (let i = 0; i < stretches.length; i++) {
    const away = Math.max(-range, Math.min(range, stretches[i] - at));
    sum += (i % 2 === 0 ? -away : away) * Math.abs(away);
  }
  return sum / 2;
}

/** Samples the open ground along lines at one angle. `moment` is in square metres per radian. */
function sweep(
  outlines: Outlines,
  grid: Grid,
  angle: number,
  take: (pixel: number, moment: number) => void,
): void {
  const { width, height, cell } = grid;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = ([x, y]: Point): Point => [(x * cos + y * sin) / SPACING, (y * cos - x * sin) / SPACING];
  const [, low, , high] = boundsOf(rectangle(0, 0, width, height).map(turned));
  const crossings = (rings: Ring[]): number[][] => {
    const sides = rings.flatMap((ring): Segment[] => sidesOf(ring.map(turned).map(([u, v]) => [u, v - low])));
    return crossingsOf(sides, Math.ceil(high - low));
  };
  const step = SPACING * cell;
  const opaque = crossings(outlines.opaque);
  crossings(outlines.ground).forEach((ground, line) => {
    const v = (low + line + 0.5) * SPACING;
    for (const view of viewsAlong(ground, opaque[line])) {
      for (let i = 0; i < view.length; i += 2) {
        for (let at = firstBeyond(view[i]) + 0.5; at < view[i + 1]; at++) {
          const column = Math.floor(at * SPACING * cos - v * sin);
          const row = Math.floor(at * SPACING * sin + v * cos);
          if (column < 0 || row < 0 || column >= width || row >= height) continue;
          take(row * width + column, momentAbout(view, at, RANGE / step) * step * step);
        }
      }
    }
  });
}

/** How much open ground is seen from each place, as a share of the most. Black where nobody can stand. */
export function visibilityMap(site: Site, onProgress: OnProgress = () => {}): VisibilityMap {
  const grid = gridWithin(site, 0.5, 1e6);
  const pixels = grid.width * grid.height;
  const outlines = outlinesOf(site, grid);
  const [sum, total] = [new Float32Array(pixels), new Float32Array(pixels)];
  const [samples, directions] = [new Uint8Array(pixels), new Uint8Array(pixels)];
  for (let turn = 0; turn < DIRECTIONS; turn++) {
    onProgress({ stage: 'Looking around the site', fraction: turn / DIRECTIONS });
    sweep(outlines, grid, (Math.PI * (turn + 0.5)) / DIRECTIONS, (pixel, moment) => {
      sum[pixel] += moment;
      samples[pixel]++;
    });
    for (let i = 0; i < pixels; i++) {
      if (samples[i] === 0) continue;
      total[i] += sum[i] / samples[i];
      directions[i]++;
      sum[i] = samples[i] = 0;
    }
  }
  // A pixel that is mostly wall has samples from a few directions only, which say little of the rest.
  const areas = total.map((moments, i) =>
    2 * directions[i] < DIRECTIONS ? 0 : (Math.PI * moments) / directions[i],
  );
  const peakArea = areas.reduce((most, area) => Math.max(most, area), 0);
  const raster = buildRaster('scalar', grid, (set) =>
    areas.forEach((area, i) => {
      if (area > 0) set(i % grid.width, Math.floor(i / grid.width), Math.round((WHITE * area) / peakArea));
    }),
  );
  return { raster, origin: grid.origin, cell: grid.cell, peakArea: Math.round(peakArea) };
}
