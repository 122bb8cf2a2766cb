// Fast marching on triangles (Kimmel and Sethian). `navigation/field/march.ts` says where it starts and what bars it.
import { clearFront, frontIsEmpty, leastValue, lower, settle, settled, settleLeast } from './march/front';
import { reopen } from './march/reopen';
import { enterWedge, flowBlend, leastRise, riseAlong } from './march/wedge';
import { f32At, f64At, i32At, length, setF64, u8At } from './parts/arrays';
import { corners, fanCorners, fanStart, patch, vertexX, vertexY } from './parts/mesh';

export { settled };

declare const vertices: i32;
declare const DANGER: i32;

/** Per triangle: the factor by which the crowd makes a metre dearer. */
declare const crowdCost: usize;

/** Three numbers per patch: the factor by which its slope makes a metre dearer, and a one-way gate's way or zeros. */
declare const patchTraits: usize;

/** Marching goes on this far past the last person, for those who get pushed back. */
const MARGIN = 60.0;

/** What a metre against a one-way gate costs. */
const WRONG_WAY = 1e5;

/** What a metre in a danger zone costs: so much that its edge is reached by nearly the shortest way. */
const IN_DANGER = 100.0;

// The goal at hand.
let potential: usize = 0;
let wanted: usize = 0;
let barred: usize = 0;
let painted: usize = 0;
let tilt: usize = 0;
let heedsQueues: bool = false;
let waiting = 0;

/** Starts on a goal. Marching stops soon after `waitFor` wanted vertices are settled. */
export function begin(
  itsPotential: usize,
  itsWanted: usize,
  itsBarred: usize,
  itsCost: usize,
  itsTilt: usize,
  itHeedsQueues: bool,
  waitFor: i32,
): void {
  potential = itsPotential;
  wanted = itsWanted;
  barred = itsBarred;
  painted = itsCost;
  tilt = itsTilt;
  heedsQueues = itHeedsQueues;
  waiting = waitFor;
  clearFront(vertices);
}

export function forgetAll(): void {
  for (let vertex = 0; vertex < vertices; vertex++) setF64(potential, vertex, Infinity);
}

export function forgetChanged(): void {
  reopen(potential, vertices);
}

/** Values that were kept can be lowered like any that are not settled, until this is called. */
export function settleKept(): void {
  for (let vertex = 0; vertex < vertices; vertex++) if (f64At(potential, vertex) < Infinity) settle(vertex);
}

export function countFlags(flags: usize): i32 {
  let count = 0;
  for (let vertex = 0; vertex < vertices; vertex += 8) count += i32(popcnt(load<u64>(flags + vertex)));
  return count;
}

export function stillWaiting(): i32 {
  return waiting;
}

export function offer(vertex: i32, value: f64): void {
  if (!(value < f64At(potential, vertex))) return;
  setF64(potential, vertex, value);
  lower(vertex, value);
}

/**
 * Keeps out of patches that are barred for an `obeyed` reason and, unless `within` is 0, to those that are
 * barred for that one. Returns how many vertices it settled.
 */
export function march(obeyed: i32, within: i32): i32 {
  let visited = 0;
  let limit = Infinity;
  while (!frontIsEmpty() && leastValue() <= limit) {
    const vertex = settleLeast();
    visited++;
    waiting -= u8At(wanted, vertex);
    if (waiting === 0 && limit === Infinity) limit = f64At(potential, vertex) + MARGIN;
    spread(vertex, obeyed, within);
  }
  return visited;
}

export function spread(vertex: i32, obeyed: i32, within: i32): void {
  const here = f64At(potential, vertex);
  const x = f64At(vertexX, vertex);
  const y = f64At(vertexY, vertex);
  const heedsFlow = heedsQueues && flowBlend !== 0;
  for (let i = i32At(fanStart, vertex), end = i32At(fanStart, vertex + 1); i < end; i++) {
    const triangle = i32(u32(i32At(fanCorners, i)) / 3);
    const k = i32At(fanCorners, i) - 3 * triangle;
    // Two bits for each k: the corner after it, and the one before.
    const a = i32At(corners, 3 * triangle + ((0b001001 >> (2 * k)) & 3));
    const b = i32At(corners, 3 * triangle + ((0b010010 >> (2 * k)) & 3));
    const done = settled(a) + settled(b);
    if (done === 2) continue;
    const itsPatch = i32At(patch, triangle);
    if (within !== 0 && (u8At(barred, itsPatch) & within) === 0) continue;
    let cost: f64 = heedsQueues ? f32At(crowdCost, triangle) : 1;
    if (painted !== 0) cost *= f32At(painted, triangle);
    if (itsPatch > 0) {
      if ((u8At(barred, itsPatch) & obeyed) !== 0) continue;
      if ((u8At(barred, itsPatch) & DANGER) !== 0) cost = IN_DANGER;
      const traits = patchTraits + 24 * itsPatch;
      cost *= f64At(traits, 0);
      if (f64At(traits, 1) !== 0 || f64At(traits, 2) !== 0) {
        offerAgainst(traits, vertex, a, cost);
        offerAgainst(traits, vertex, b, cost);
        continue;
      }
    }
    const target = a + ((b - a) & -settled(a));
    const other = a + b - target;
    const tx = f64At(vertexX, target) - x;
    const ty = f64At(vertexY, target) - y;
    const ox = f64At(vertexX, other) - x;
    const oy = f64At(vertexY, other) - y;
    const directed = (tilt !== 0 || heedsFlow) && enterWedge(triangle, cost, tilt, heedsFlow);
    if (done === 1) {
      const rise = f64At(potential, other) - here;
      offer(
        target,
        here + (directed ? leastRise(tx, ty, ox, oy, rise) : riseAcross(tx, ty, ox, oy, rise, cost)),
      );
    } else {
      offer(target, here + (directed ? riseAlong(tx, ty) : cost * length(tx, ty)));
      offer(other, here + (directed ? riseAlong(ox, oy) : cost * length(ox, oy)));
    }
  }
}

/** The front runs against the walkers, so at a one-way gate it may only run against the gate's way. */
function offerAgainst(traits: usize, from: i32, to: i32, cost: f64): void {
  if (settled(to) === 1) return;
  const dx = f64At(vertexX, to) - f64At(vertexX, from);
  const dy = f64At(vertexY, to) - f64At(vertexY, from);
  const wrong = max(0, dx * f64At(traits, 1) + dy * f64At(traits, 2) - 0.002);
  offer(to, f64At(potential, from) + cost * length(dx, dy) + WRONG_WAY * wrong);
}

/**
 * The potential at (`tx`, `ty`), given 0 at the origin and `rise` at (`ox`, `oy`):
 * that of a straight front, if it arrives from between those two.
 */
function riseAcross(tx: f64, ty: f64, ox: f64, oy: f64, rise: f64, cost: f64): f64 {
  const squared = ox * ox + oy * oy;
  const slack = cost * cost * squared - rise * rise;
  if (slack > 0) {
    const root = sqrt(slack);
    const along = tx * ox + ty * oy;
    const height = abs(tx * oy - ty * ox);
    const foot = along * root - height * rise;
    if (foot > 0 && foot < squared * root) return (rise * along + height * root) / squared;
  }
  return cost * length(tx, ty);
}
