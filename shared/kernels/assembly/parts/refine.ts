// Where costs jump or depend on direction, the steepest way down a triangle is not always the cheapest.
import { arrayAt, f32At, f64At, i32At, length, setU8, u8At } from './arrays';
import { across, alongEdge, corners, nextEdge, NOWHERE, vertexX, vertexY } from './mesh';

/** The `Slopes` of `navigation/router.ts`. */
export declare const potentials: usize;
export declare const marks: usize;
declare const costs: usize;
declare const tilts: usize;

/** A neighbour that costs less than this share is other ground. */
const CHEAPER = 0.6;

/** How strongly someone who follows the edge of dear ground makes off it. */
const OFF_EDGE = 0.5;

/** What is special about a triangle, as bits. None is set until somebody has stood in it. */
const PLAIN = 1;
const FALSE_SHORT_CUT = 2;
const VALLEY = 4;
const TILTED = 8;

// The goal at hand.
let potential: usize = 0;
let cost: usize = 0;
let tilt: usize = 0;

let towardsX = 0.0;
let towardsY = 0.0;

export function refinedX(): f64 {
  return towardsX;
}

export function refinedY(): f64 {
  return towardsY;
}

/** Whether `refine` is known to change nothing there. */
export function isPlain(goal: i32, here: i32): bool {
  return u8At(arrayAt(marks, goal), here) === PLAIN;
}

/** Returns whether someone at (`px`, `py`) has a better heading than (`hx`, `hy`): `refinedX` and `refinedY`. */
export function refine(goal: i32, here: i32, px: f64, py: f64, hx: f64, hy: f64, free: bool): bool {
  potential = arrayAt(potentials, goal);
  cost = arrayAt(costs, goal);
  tilt = arrayAt(tilts, goal);
  let found = u8At(arrayAt(marks, goal), here);
  // Threads that race here write the same.
  if (found === 0) setU8(arrayAt(marks, goal), here, (found = marksOf(here)));
  if (free && (found & FALSE_SHORT_CUT) !== 0) return leaveDearGround(here, px, py);
  if ((found & VALLEY) !== 0) return followValley(here, px, py);
  return free && (found & TILTED) !== 0 && spare(here, hx, hy);
}

function head(x: f64, y: f64): bool {
  const size = length(x, y);
  towardsX = x / size;
  towardsY = y / size;
  return size > 0.001;
}

function leadsToCheaper(edge: i32, here: i32): bool {
  const beyond = i32At(across, edge);
  return beyond !== NOWHERE && f64(f32At(cost, beyond)) < CHEAPER * f32At(cost, here);
}

function marksOf(here: i32): i32 {
  let found = PLAIN;
  for (let edge = 3 * here; edge < 3 * here + 3 && cost !== 0; edge++) {
    if (leadsToCheaper(edge, here) && steepnessOf(here) < CHEAPER * f32At(cost, here))
      found |= FALSE_SHORT_CUT;
  }
  if (valleyFoot(here) !== NOWHERE) found |= VALLEY;
  if (tilt !== 0 && (f32At(tilt, 2 * here) !== 0 || f32At(tilt, 2 * here + 1) !== 0)) found |= TILTED;
  return found;
}

function potentialAt(corner: i32): f64 {
  return f64At(potential, i32At(corners, corner));
}

/** A dear triangle whose corners all lie on cheap ground slopes gently, and would pass for a short cut. */
function leaveDearGround(here: i32, px: f64, py: f64): bool {
  let nearest = 3 * here;
  let least = Infinity;
  for (let edge = 3 * here; edge < 3 * here + 3; edge++) {
    if (!leadsToCheaper(edge, here)) continue;
    const alongX = alongEdge(vertexX, edge);
    const alongY = alongEdge(vertexY, edge);
    const start = i32At(corners, edge);
    const gap =
      (alongX * (py - f64At(vertexY, start)) - alongY * (px - f64At(vertexX, start))) /
      length(alongX, alongY);
    if (gap >= least) continue;
    nearest = edge;
    least = gap;
  }
  const way = potentialAt(nextEdge(nearest)) <= potentialAt(nearest) ? 1.0 : -1.0;
  const ex = alongEdge(vertexX, nearest);
  const ey = alongEdge(vertexY, nearest);
  const off = OFF_EDGE + least;
  return head(way * ex + off * ey, way * ey - off * ex);
}

/** Where two triangles slope towards each other, the way is along their edge. Else people would dither over it. */
function followValley(here: i32, px: f64, py: f64): bool {
  const foot = valleyFoot(here);
  return head(f64At(vertexX, foot) - px, f64At(vertexY, foot) - py);
}

/** The lower end of such an edge, or `NOWHERE`. */
function valleyFoot(here: i32): i32 {
  let top = 3 * here;
  if (potentialAt(top + 1) > potentialAt(top)) top++;
  if (potentialAt(3 * here + 2) > potentialAt(top)) top = 3 * here + 2;
  const edge = nextEdge(top);
  if (i32At(across, edge) === NOWHERE) return NOWHERE;
  const a = i32At(corners, edge);
  const b = i32At(corners, nextEdge(edge));
  const first = 3 * i32At(across, edge);
  const beyond = i32At(corners, first) + i32At(corners, first + 1) + i32At(corners, first + 2) - a - b;
  if (!(f64At(potential, beyond) > max(f64At(potential, a), f64At(potential, b)))) return NOWHERE;
  return f64At(potential, a) <= f64At(potential, b) ? a : b;
}

/** Takes out of the heading as much of the dear direction as pays. */
function spare(here: i32, hx: f64, hy: f64): bool {
  const tiltX = f64(f32At(tilt, 2 * here));
  const tiltY = f64(f32At(tilt, 2 * here + 1));
  const against = hx * tiltX + hy * tiltY;
  if (!(against > 0)) return false;
  const share = min(1 / steepnessOf(here), against / (tiltX * tiltX + tiltY * tiltY));
  return head(hx - share * tiltX, hy - share * tiltY);
}

function steepnessOf(here: i32): f64 {
  const bx = alongEdge(vertexX, 3 * here);
  const by = alongEdge(vertexY, 3 * here);
  const cx = -alongEdge(vertexX, 3 * here + 2);
  const cy = -alongEdge(vertexY, 3 * here + 2);
  const riseB = potentialAt(3 * here + 1) - potentialAt(3 * here);
  const riseC = potentialAt(3 * here + 2) - potentialAt(3 * here);
  return length(riseB * cy - riseC * by, riseC * bx - riseB * cx) / (bx * cy - by * cx);
}
