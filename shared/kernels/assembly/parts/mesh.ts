// The arrays of `navigation/mesh/mesh.ts`.
import { f64At, i32At } from './arrays';

export const NOWHERE = -1;

export declare const vertexX: usize;
export declare const vertexY: usize;
export declare const corners: usize;
export declare const across: usize;
export declare const fanStart: usize;
export declare const fanCorners: usize;
export declare const patch: usize;
export declare const touchesLine: usize;

export function nextEdge(edge: i32): i32 {
  return u32(edge) % 3 === 2 ? edge - 2 : edge + 1;
}

/** From an edge's start to its end, along one coordinate. */
export function alongEdge(coordinate: usize, edge: i32): f64 {
  return f64At(coordinate, i32At(corners, nextEdge(edge))) - f64At(coordinate, i32At(corners, edge));
}
