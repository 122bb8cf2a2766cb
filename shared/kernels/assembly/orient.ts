// Points people on plain ground straight down their goal's potential. `crowd/usher.ts` looks after the others.
import { arrayAt, f32At, f64At, i32At, length, setF32, setI32, u8At } from './parts/arrays';
import {
  goal,
  headingX,
  headingY,
  id,
  pace,
  remaining,
  stalled,
  startTick,
  triangle,
  wall,
  x,
  y,
} from './parts/crowd';
import { fetchAtCorners, keep } from './parts/fetch';
import { alongEdge, corners, NOWHERE, patch, vertexX, vertexY } from './parts/mesh';
import { isPlain, marks, potentials, refine, refinedX, refinedY } from './parts/refine';

export { fetched } from './parts/fetch';

/** 0 on ground of even cost. */
declare const uneven: i32;

/** By id, as in `crowd/cues.ts` and `crowd/parties.ts`; 0 if the drill has none. */
declare const cuedPace: usize;
declare const held: usize;
declare const aimX: usize;
declare const arrived: usize;
declare const partyPace: usize;
declare const veer: usize;
declare const NO_TARGET: i32;

/** The rows that are left to the caller. */
declare const special: usize;

/** Returns how many rows are special. */
export function orient(tick: i32, from: i32, to: i32): i32 {
  fetch(from, to);
  let count = 0;
  for (let row = from; row < to; row++) if (!orientPlainly(tick, row)) setI32(special, count++, row);
  return count;
}

function fetch(from: i32, to: i32): void {
  let bits = 0;
  for (let row = from; row < to; row++) {
    const here = max(0, i32At(triangle, row));
    bits ^= i32At(patch, here) ^ fetchAtCorners(arrayAt(potentials, i32At(goal, row)), here);
    if (uneven !== 0) bits ^= u8At(arrayAt(marks, i32At(goal, row)), here);
  }
  keep(bits);
}

function orientPlainly(tick: i32, row: i32): bool {
  const here = i32At(triangle, row);
  if (here === NOWHERE || i32At(patch, here) !== 0) return false;
  let share: f32 = 1;
  let stands = tick < i32At(startTick, row);
  if (cuedPace !== 0) {
    const person = i32At(id, row);
    if (!isNaN(f64At(aimX, person)) || i32At(arrived, person) !== NO_TARGET) return false;
    share = f32At(cuedPace, person);
    stands = stands || u8At(held, person) !== 0;
  }
  if (stands) {
    setF32(pace, row, share);
    head(row, 0, 0);
    setF32(remaining, row, Infinity);
    return true;
  }
  if (partyPace !== 0) {
    if (f32At(veer, i32At(id, row)) !== 0) return false;
    share *= f32At(partyPace, i32At(id, row));
  }
  setF32(pace, row, share);
  if (!pointDown(arrayAt(potentials, i32At(goal, row)), here, row)) return false;
  if (uneven !== 0 && !isPlain(i32At(goal, row), here)) improve(here, row);
  if (i32At(wall, row) !== NOWHERE) turnAlongWall(i32At(wall, row), row);
  return true;
}

function improve(here: i32, row: i32): void {
  if (!(f32At(remaining, row) > 0 && f32At(remaining, row) < Infinity)) return;
  const free = i32At(wall, row) === NOWHERE && i32At(stalled, row) === 0;
  const wasX = f32At(headingX, row);
  const wasY = f32At(headingY, row);
  if (refine(i32At(goal, row), here, f64At(x, row), f64At(y, row), wasX, wasY, free))
    head(row, refinedX(), refinedY());
}

function head(row: i32, towardsX: f64, towardsY: f64): void {
  setF32(headingX, row, f32(towardsX));
  setF32(headingY, row, f32(towardsY));
}

function pointDown(potential: usize, here: i32, row: i32): bool {
  const a = i32At(corners, 3 * here);
  const b = i32At(corners, 3 * here + 1);
  const c = i32At(corners, 3 * here + 2);
  const ax = f64At(vertexX, a);
  const ay = f64At(vertexY, a);
  const bx = f64At(vertexX, b) - ax;
  const by = f64At(vertexY, b) - ay;
  const cx = f64At(vertexX, c) - ax;
  const cy = f64At(vertexY, c) - ay;
  const atA = f64At(potential, a);
  const riseB = f64At(potential, b) - atA;
  const riseC = f64At(potential, c) - atA;
  const slopeX = riseB * cy - riseC * by;
  const slopeY = riseC * bx - riseB * cx;
  const steepness = length(slopeX, slopeY);
  if (!(steepness > 0 && steepness < Infinity)) return false;
  head(row, -slopeX / steepness, -slopeY / steepness);
  const rise = (slopeX * (f64At(x, row) - ax) + slopeY * (f64At(y, row) - ay)) / (bx * cy - by * cx);
  setF32(remaining, row, f32(atA + rise));
  return true;
}

/** A heading into a wall becomes one along it, so that following a wall costs no speed. */
export function turnAlongWall(edge: i32, row: i32): void {
  const alongX = alongEdge(vertexX, edge);
  const alongY = alongEdge(vertexY, edge);
  const wasX = f64(f32At(headingX, row));
  const wasY = f64(f32At(headingY, row));
  if (alongX * wasY - alongY * wasX >= 0) return;
  const scale = (alongX * wasX + alongY * wasY >= 0 ? 1.0 : -1.0) / length(alongX, alongY);
  head(row, scale * alongX, scale * alongY);
}
