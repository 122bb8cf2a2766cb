import type { Scope } from '../../grammar/expressions/scope.ts';
import type { Carried } from '../../grammar/matching.ts';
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
