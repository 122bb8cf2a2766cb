// Takes a finished march up again, where the ground has changed under it.
import { f64At, i32At, setF64, setI32 } from '../parts/arrays';
import { corners, fanCorners, fanStart } from '../parts/mesh';
import { lower } from './front';

/** The vertices whose values no longer hold, with those values. */
declare const lostVertices: usize;
declare const lostValues: usize;

let lost = 0;

function lose(potential: usize, vertex: i32, value: f64): void {
  setI32(lostVertices, lost, vertex);
  setF64(lostValues, lost++, value);
  setF64(potential, vertex, Infinity);
}

/** Corner `k` of the triangle that is item `i` of the fans. */
function cornerInFan(i: i32, k: i32): i32 {
  return i32At(corners, 3 * i32(u32(i32At(fanCorners, i)) / 3) + k);
}

/** NaN marks the change. Every value that may have come by way of it is forgotten, and those round them become the front. */
export function reopen(potential: usize, vertices: i32): void {
  lost = 0;
  for (let vertex = 0; vertex < vertices; vertex++) {
    if (isNaN(f64At(potential, vertex))) lose(potential, vertex, -Infinity);
  }
  for (let n = 0; n < lost; n++) {
    const vertex = i32At(lostVertices, n);
    for (let i = i32At(fanStart, vertex); i < i32At(fanStart, vertex + 1); i++) {
      for (let k = 0; k < 3; k++) {
        const value = f64At(potential, cornerInFan(i, k));
        if (value > f64At(lostValues, n) && value < Infinity) lose(potential, cornerInFan(i, k), value);
      }
    }
  }
  for (let n = 0; n < lost; n++) {
    const vertex = i32At(lostVertices, n);
    for (let i = i32At(fanStart, vertex); i < i32At(fanStart, vertex + 1); i++) {
      for (let k = 0; k < 3; k++) {
        const value = f64At(potential, cornerInFan(i, k));
        if (value < Infinity) lower(cornerInFan(i, k), value);
      }
    }
  }
}
