// Lists each person's nearest neighbours, and which of them are in sight.
import { f32At, f64At, i32At, setI32, setU8 } from './parts/arrays';
import { cellAt, cellStart, SIGHT } from './parts/cells';
import { headingX, headingY, LEFT, remaining, x, y } from './parts/crowd';
import { dot, each, laneNumbers, lesser, narrow, pick, times, unless } from './parts/lanes';
import { flanks, listOf, neighbourCount, PLACES, seenCount } from './parts/neighbours';
import { findFlanks, lookFrom, sees } from './parts/screens';

/** Metres within which a wall is listed. */
const FLANK_REACH = 1.0;

/** Rings of equal area round a person, by which the nearest are picked without sorting. */
const RINGS = 64;

/** Candidates come in fours. Per four, their first row; per candidate, a byte: its ring, or `RINGS` if too far. */
declare const firstOfFour: usize;
declare const ringOf: usize;
declare const MOST_FOURS: i32;

/** The rows must have just been sorted. */
export function list(mask: i32, stride: i32, from: i32, to: i32): void {
  for (let row = from; row < to; row++) {
    const centre = cellAt(f64At(x, row), f64At(y, row), stride);
    let fours = 0;
    for (let line = -1; line <= 1; line++) {
      let first = (centre + line * stride - 1) & mask;
      const last = (centre + line * stride + 1) & mask;
      if (first > last) {
        fours = scan(row, first, mask, fours);
        first = 0;
      }
      fours = scan(row, first, last, fours);
    }
    v128.store(ringOf + (fours << 2), i8x16.splat(i8(RINGS)));
    sortBySight(row, keepNearest(listOf(row), fours << 2));
  }
}

function scan(row: i32, firstCell: i32, lastCell: i32, fours: i32): i32 {
  const end = i32At(cellStart, lastCell + 1);
  const ownX = f64x2.splat(f64At(x, row));
  const ownY = f64x2.splat(f64At(y, row));
  const ringsPerSquare = each(f32(RINGS / (SIGHT * SIGHT)));
  const tooFar = each(f32(RINGS));
  let other = i32At(cellStart, firstCell);
  // Once even if there is nobody, which spares a branch that cannot be foreseen.
  do {
    const xs = x + (other << 3);
    const ys = y + (other << 3);
    const dx = narrow(f64x2.sub(v128.load(xs), ownX), f64x2.sub(v128.load(xs, 16), ownX));
    const dy = narrow(f64x2.sub(v128.load(ys), ownY), f64x2.sub(v128.load(ys, 16), ownY));
    const others = i32x4.add(i32x4.splat(other), laneNumbers());
    const real = unless(i32x4.eq(others, i32x4.splat(row)), i32x4.lt_s(others, i32x4.splat(end)));
    const ring = pick(real, lesser(tooFar, times(dot(dx, dy, dx, dy), ringsPerSquare)), tooFar);
    const halves = i16x8.narrow_i32x4_u(i32x4.trunc_sat_f32x4_s(ring), ring);
    const bytes = i32x4.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0);
    setI32(ringOf, fours, bytes);
    setI32(firstOfFour, fours, other);
    fours += i32(bytes !== RINGS * 0x01010101) & i32(fours < MOST_FOURS);
    other += 4;
  } while (other < end);
  return fours;
}

/** A bit for each of the 16 candidates from `first` on that lies within so many rings. */
function inside(rings: i32, first: i32): i32 {
  return i8x16.bitmask(i8x16.lt_s(v128.load(ringOf + first), i8x16.splat(i8(rings))));
}

function countInside(rings: i32, candidates: i32): i32 {
  let count = 0;
  for (let first = 0; first < candidates; first += 16) count += popcnt(inside(rings, first));
  return count;
}

/** Keeps whole rings only, so that no direction is favoured. Returns how many it wrote. */
function keepNearest(into: usize, candidates: i32): i32 {
  let rings = RINGS;
  if (candidates > PLACES && countInside(RINGS, candidates) > PLACES) {
    rings = 0;
    for (let step = RINGS >> 1; step > 0; step >>= 1) {
      rings += step & -i32(countInside(rings + step, candidates) <= PLACES);
    }
  }
  let count = 0;
  for (let first = 0; first < candidates; first += 64) {
    let bits: u64 = 0;
    for (let part = 0; part < 64 && first + part < candidates; part += 16) {
      bits |= u64(inside(rings, first + part)) << part;
    }
    for (; bits !== 0; bits &= bits - 1) {
      const candidate = first + i32(ctz(bits));
      setI32(into, count++, i32At(firstOfFour, candidate >> 2) + (candidate & 3));
    }
  }
  return count;
}

/** Puts those in sight first. */
function sortBySight(row: i32, count: i32): void {
  const ownX = f64At(x, row);
  const ownY = f64At(y, row);
  const screens = count > 0 && f32At(remaining, row) !== LEFT ? lookFrom(ownX, ownY) : 0;
  store<i64>(flanks + (row << 3), -1);
  findFlanks(screens, FLANK_REACH, flanks + (row << 3));
  const others = listOf(row);
  let seen = 0;
  for (let i = 0; i < count; i++) {
    const other = i32At(others, i);
    // Someone who has left is seen by those who follow them, through walls too, and by nobody else.
    const visible =
      f32At(remaining, other) === LEFT
        ? f32At(headingX, row) * f32At(headingX, other) + f32At(headingY, row) * f32At(headingY, other) > 0
        : sees(screens, f64At(x, other) - ownX, f64At(y, other) - ownY);
    if (!visible) continue;
    if (seen < i) {
      setI32(others, i, i32At(others, seen));
      setI32(others, seen, other);
    }
    seen++;
  }
  setU8(neighbourCount, row, count);
  setU8(seenCount, row, seen);
}
