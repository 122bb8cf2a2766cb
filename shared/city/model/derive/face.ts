import type { Scope } from '../../grammar/expressions/scope.ts';
import { NOTHING_CARRIED, type Carried } from '../../grammar/matching.ts';
import type { Facade } from '../layout/facades.ts';
import type { Patch } from './mason.ts';
import type { Finish } from './palette.ts';

/** A temporary shape: a rectangle on a facade, with all that it inherits. */
export interface Face extends Scope, Patch {
  facade: Facade;
  finish: Finish;
  carried: Carried;
  /** Something is behind it already, so what it leaves bare needs no wall. */
  isOverlay: boolean;
}

/** Spelt out, as this is the busiest line of a derivation and spreading is slower. */
export const faceAt = (face: Face, x: number, y: number, width: number, height: number): Face => ({
  building: face.building,
  facade: face.facade,
  x,
  y,
  width,
  height,
  out: face.out,
  floor: face.floor,
  column: face.column,
  columns: face.columns,
  row: face.row,
  rows: face.rows,
  dice: face.dice,
  finish: face.finish,
  carried: face.carried,
  isOverlay: face.isOverlay,
});

export const copyOf = (face: Face): Face => faceAt(face, face.x, face.y, face.width, face.height);

/** A whole facade, before any rule has touched it. */
export function faceOf(facade: Facade, building: Face['building'], finish: Finish): Face {
  const { lines, width, firstFloor, key } = facade;
  return {
    building,
    facade,
    x: 0,
    y: lines[0],
    width,
    height: lines[lines.length - 1] - lines[0],
    out: 0,
    floor: firstFloor,
    column: 0,
    columns: 1,
    row: 0,
    rows: 1,
    dice: key,
    finish,
    carried: NOTHING_CARRIED,
    isOverlay: false,
  };
}

/** Metres. What lies over a wall is lifted off it, or the two would flicker. */
const LIFT = 0.02;

export function lifted(face: Face): Face {
  const copy = copyOf(face);
  copy.out += LIFT;
  copy.isOverlay = false;
  return copy;
}
