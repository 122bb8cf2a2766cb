// The raster that both methods work on. Cell `row * columns + column` counts rows from the south.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import type { Bounds, Point } from '../../geometry/shapes.ts';
import { succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import { refuse } from '../refusal.ts';
import { crossOf, isGentle, STEEPEST } from './faces.ts';
import type { Scene } from './scene.ts';

export interface Grid {
  /** The south-west corner of the first cell, in the scene's coordinates. */
  corner: Point;
  /** Metres. */
  cell: number;
  /** So many cells along each side stay empty, which gives the others neighbours and room to dilate. */
  margin: number;
  columns: number;
  rows: number;
}

const CELL = { finest: 0.02, usual: 0.05, coarse: 0.25, coarsest: 2 };

/** Of the grid, and summed over all triangles: what the default aims for, and what a chosen size may reach. */
const CELLS = { usual: 6e6, most: 16e6 };
const VISITS = { usual: 1e8, most: 3e8 };

/** Metres of bare ground that are kept round the outermost walls. */
const SURROUND = 100;

/** Metres that people step up from one cell to the next. A coarse cell spans more than one stair. */
export const stepOf = ({ cell }: Grid): number => Math.max(0.3, 0.1 + STEEPEST * cell);

export const sidesOfCell = ({ columns }: Grid): number[] => [1, columns, -1, -columns];

export function gridFor(scene: Scene, chosen: number | undefined): Outcome<Grid> {
  if (chosen !== undefined && !(chosen >= CELL.finest && chosen <= CELL.coarsest)) {
    const remedy = `Give --cell from ${CELL.finest} to ${CELL.coarsest} m, or leave it out.`;
    return refuse('import.badCell', `A cell cannot be ${chosen} m.`, remedy);
  }
  const { bounds, area, outline } = survey(scene);
  const [west, south, east, north] = bounds;
  const gridOf = (cell: number): Grid => {
    const margin = 2 + Math.ceil(WALL_CLEARANCE / cell);
    return {
      // Round coordinates fall in the middles of cells, where they are traced best.
      corner: [west - (margin + 0.5) * cell, south - (margin + 0.5) * cell],
      cell,
      margin,
      columns: Math.round((east - west) / cell) + 1 + 2 * margin,
      rows: Math.round((north - south) / cell) + 1 + 2 * margin,
    };
  };
  const fits = (cell: number, limit: 'usual' | 'most'): boolean =>
    gridOf(cell).columns * gridOf(cell).rows <= CELLS[limit] &&
    area / cell ** 2 + outline / cell <= VISITS[limit];
  const finest = (from: number, limit: 'usual' | 'most'): number | undefined => {
    for (let cm = from * 100; cm <= CELL.coarsest * 100; cm++) if (fits(cm / 100, limit)) return cm / 100;
    return undefined;
  };

  const least = finest(CELL.finest, 'most');
  const size = `${Math.round(east - west).toLocaleString('en-GB')} × ${Math.round(north - south).toLocaleString('en-GB')} m`;
  if (least === undefined) {
    const message = `The model, at ${size}, is too large or too intricate even for cells of ${CELL.coarsest} m.`;
    return refuse('import.tooLarge', message, 'Check --units and --up, or export one district.');
  }
  if (chosen !== undefined && chosen < least) {
    const message = `Cells of ${chosen} m are too fine for this model of ${size}.`;
    return refuse('import.badCell', message, `Give --cell ${least} or more, or export a smaller part.`);
  }
  const cell = chosen ?? finest(CELL.usual, 'usual') ?? CELL.coarsest;

  const problems: Problem[] = [];
  const say = (code: string, message: string, remedy: string): void =>
    void problems.push(warning({ code, subject: '', message, remedy }));
  if (cell > CELL.coarse) {
    const message = `The model was traced on cells of ${cell} m: an opening may be that much off, and a narrow one closed.`;
    say(
      'import.coarseCells',
      message,
      `Check the narrow ways. --cell can go down to ${least}, and further for a smaller part.`,
    );
  }
  if (east - west < scene.size[0] - 1 || north - south < scene.size[1] - 1) {
    const message = `Left out the bare ground more than ${SURROUND} m beyond the outermost walls.`;
    say('import.croppedGround', message, 'Widen site.boundary if people should walk there.');
  }
  return succeed(gridOf(cell), problems);
}

/** The bounds worth tracing, and the area and outline of the triangles as seen from above. */
function survey({ triangles: t, size: [width, depth] }: Scene): {
  bounds: Bounds;
  area: number;
  outline: number;
} {
  const walls: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < t.length; at += 9) {
    if (isGentle(crossOf(t, at))) continue;
    for (let i = at; i < at + 9; i += 3) {
      for (let axis = 0; axis < 2; axis++) {
        walls[axis] = Math.min(walls[axis], t[i + axis]);
        walls[axis + 2] = Math.max(walls[axis + 2], t[i + axis]);
      }
    }
  }
  const bounds: Bounds = [0, 0, width, depth];
  if (walls[0] <= walls[2]) {
    for (let axis = 0; axis < 2; axis++) {
      bounds[axis] = Math.max(0, walls[axis] - SURROUND);
      bounds[axis + 2] = Math.min(bounds[axis + 2], walls[axis + 2] + SURROUND);
    }
  }

  const reach = (at: number, axis: number): number =>
    Math.min(bounds[axis + 2], Math.max(t[at + axis], t[at + axis + 3], t[at + axis + 6])) -
    Math.max(bounds[axis], Math.min(t[at + axis], t[at + axis + 3], t[at + axis + 6]));
  let [area, outline] = [0, 0];
  for (let at = 0; at < t.length; at += 9) {
    const [x, y] = [reach(at, 0), reach(at, 1)];
    if (x < 0 || y < 0) continue;
    area += Math.min(x * y, Math.abs(crossOf(t, at)[2]) / 2);
    // A cell on an edge costs several times as much as one inside.
    outline += 4 * (x + y);
  }
  return { bounds, area, outline };
}
