// The vertices that have a value but are not yet settled, as a min-heap.
import { f64At, i32At, setF64, setI32 } from '../parts/arrays';

declare const heapValues: usize;
declare const heapVertices: usize;

/** Per vertex: where it is in the heap, from 1; or 0 before that, and `SETTLED` after. */
declare const places: usize;

const SETTLED = -1;

let size = 0;

export function clearFront(vertices: i32): void {
  size = 0;
  memory.fill(places, 0, vertices << 2);
}

export function frontIsEmpty(): bool {
  return size === 0;
}

export function leastValue(): f64 {
  return f64At(heapValues, 1);
}

/** 1 or 0. */
export function settled(vertex: i32): i32 {
  return i32At(places, vertex) >>> 31;
}

export function settle(vertex: i32): void {
  setI32(places, vertex, SETTLED);
}

function put(at: i32, vertex: i32, value: f64): void {
  setF64(heapValues, at, value);
  setI32(heapVertices, at, vertex);
  setI32(places, vertex, at);
}

function rise(at: i32, vertex: i32, value: f64): void {
  for (; at > 1 && f64At(heapValues, at >> 1) > value; at >>= 1) {
    put(at, i32At(heapVertices, at >> 1), f64At(heapValues, at >> 1));
  }
  put(at, vertex, value);
}

/** The value must not be more than any that the vertex had. */
export function lower(vertex: i32, value: f64): void {
  const at = i32At(places, vertex);
  if (at !== SETTLED) rise(at === 0 ? ++size : at, vertex, value);
}

export function settleLeast(): i32 {
  const least = i32At(heapVertices, 1);
  const last = size--;
  // The gap sinks all the way and the last vertex rises from there, which takes fewer branches.
  let at = 1;
  for (let child = 2; child < last; child = at << 1) {
    child += i32(f64At(heapValues, child + 1) < f64At(heapValues, child));
    put(at, i32At(heapVertices, child), f64At(heapValues, child));
    at = child;
  }
  if (at !== last) rise(at, i32At(heapVertices, last), f64At(heapValues, last));
  settle(least);
  return least;
}
