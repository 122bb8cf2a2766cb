// The cells that each kind of split makes. They tile their parent exactly.
import { subkey } from '../../../maths/random.ts';
import type { Action, Measure, Part, Rectangle } from '../../grammar/rule-set.ts';
import { measuredCuts, randomCuts, repeatsIn } from '../../grammar/splits.ts';
import { faceAt, type Face } from './face.ts';

export interface Cells {
  /** Called before that many cells are made, so that too many can be refused. */
  reserve(count: number): void;
  /** `isBay` is true for one of a row of like cells. */
  take(cell: Face, parts: Part[], isBay: boolean): void;
}

type ActionOf<Kind> = Extract<Action, { kind: Kind }>;

export const millimetres = (metres: number): number => Math.round(1000 * metres);

function eachCell(face: Face, xs: number[], ys: number[], take: (cell: Face, index: number) => void): void {
  const [columns, rows] = [xs.length - 1, ys.length - 1];
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      const cell = faceAt(
        face,
        face.x + xs[column],
        face.y + ys[row],
        xs[column + 1] - xs[column],
        ys[row + 1] - ys[row],
      );
      if (cell.width === 0 || cell.height === 0) continue;
      cell.column = column;
      cell.columns = columns;
      cell.row = row;
      cell.rows = rows;
      cell.dice = subkey(face.dice, column * rows + row);
      take(cell, column * rows + row);
    }
  }
}

export function splitAtRandom(face: Face, part: Part, action: ActionOf<'random'>, cells: Cells): void {
  const [minWidth, minHeight] = [action.minWidth?.(face) ?? Infinity, action.minHeight?.(face) ?? Infinity];
  cells.reserve(Math.max(1, face.width / minWidth) * Math.max(1, face.height / minHeight));
  const own = subkey(face.dice, part.salt);
  // By the place along the facade alone, which is the same on every floor and in every rule.
  const xs = randomCuts(
    face.width,
    minWidth,
    action.align ? subkey(face.facade.key, millimetres(face.x)) : own,
  );
  const ys = randomCuts(face.height, minHeight, subkey(own, 1));
  eachCell(face, xs, ys, (cell) => cells.take(cell, part.children, xs.length > 2));
}

const cutsFor = (length: number, measures: Measure[], face: Face): number[] =>
  measuredCuts(
    length,
    measures.map(({ kind }) => kind),
    measures.map(({ amount }) => amount(face)),
  );

export function splitFixed(face: Face, part: Part, { columns, rows }: ActionOf<'fixed'>, cells: Cells): void {
  const [xs, ys] = [cutsFor(face.width, columns, face), cutsFor(face.height, rows, face)];
  eachCell(face, xs, ys, (cell, index) => cells.take(cell, [part.children[index]], false));
}

export function splitInLine(face: Face, { children }: Part, isAcross: boolean, cells: Cells): void {
  const cuts = cutsFor(
    isAcross ? face.width : face.height,
    children.map(({ measure }) => measure),
    face,
  );
  for (const [i, child] of children.entries()) {
    const length = cuts[i + 1] - cuts[i];
    if (length === 0) continue;
    const repeats = child.measure.kind === 'repeat';
    const count = repeats ? repeatsIn(length, child.measure.amount(face)) : 1;
    cells.reserve(count);
    for (let copy = 0; copy < count; copy++) {
      const from = cuts[i] + (length * copy) / count;
      const cell = isAcross
        ? faceAt(face, face.x + from, face.y, length / count, face.height)
        : faceAt(face, face.x, face.y + from, face.width, length / count);
      if (repeats) {
        cell[isAcross ? 'column' : 'row'] = copy;
        cell[isAcross ? 'columns' : 'rows'] = count;
        cell.dice = subkey(face.dice, copy);
      }
      cells.take(cell, [child], repeats && isAcross);
    }
  }
}

export function splitAtFloors(face: Face, parts: Part[], cells: Cells): void {
  const { lines, firstFloor } = face.facade;
  for (let i = 0; i + 1 < lines.length; i++) {
    const [bottom, top] = [Math.max(face.y, lines[i]), Math.min(face.y + face.height, lines[i + 1])];
    if (top - bottom < 1e-9) continue;
    const cell = faceAt(face, face.x, bottom, face.width, top - bottom);
    cell.floor = firstFloor + i;
    cell.dice = subkey(face.dice, cell.floor);
    cells.take(cell, parts, false);
  }
}

/** Moved and shrunk as far as it must be to lie within `limits`. */
export function rectangleIn(
  face: Face,
  rectangle: Rectangle,
  limits: { x: number; y: number; width: number; height: number },
): Face {
  const width = Math.max(0, Math.min(limits.width, rectangle.width?.(face) ?? face.width));
  const height = Math.max(0, Math.min(limits.height, rectangle.height?.(face) ?? face.height));
  const x = face.x + (rectangle.left?.(face) ?? (face.width - width) / 2);
  const y = face.y + (rectangle.bottom?.(face) ?? (face.height - height) / 2);
  return faceAt(
    face,
    Math.max(limits.x, Math.min(limits.x + limits.width - width, x)),
    Math.max(limits.y, Math.min(limits.y + limits.height - height, y)),
    width,
    height,
  );
}
