// New paint leaves most of a lasting route as it was. That part is copied, and the march does the rest.
import { NOWHERE, type Mesh } from '../mesh/mesh.ts';
import type { Heritage } from '../router.ts';
import { goingOf, NO_TARGET, UNFIT, type Going, type Terrain } from '../terrain.ts';
import { INHERITED, type Field } from './field.ts';
import { CLOSED_EXIT, isLasting } from './march.ts';

/** The triangles that lie in one patch now, and lay in one before. */
interface Overlap {
  now: number;
  before: number;
  triangles: number[];
}

/** Those in no zone, now or before, are left out. */
function overlapsOf({ patch }: Mesh, { terrain: { mesh }, kin }: Heritage): Overlap[] {
  const overlaps = new Map<number, Overlap>();
  for (let triangle = 0; triangle < kin.length; triangle++) {
    if (kin[triangle] === NOWHERE) continue;
    const now = patch[triangle];
    const before = mesh.patch[kin[triangle]];
    const key = now * mesh.patchZones.length + before;
    if (key === 0) continue;
    const overlap = overlaps.get(key);
    if (overlap) overlap.triangles.push(triangle);
    else overlaps.set(key, { now, before, triangles: [triangle] });
  }
  return [...overlaps.values()];
}

const costAt = ({ cost }: Going, triangle: number): number => (cost.length > 0 ? cost[triangle] : 1);

const tiltAt = ({ tilt }: Going, i: number): number => (tilt.length > 0 ? tilt[i] : 0);

/** Per vertex: the same one in the earlier mesh, or `NOWHERE` if a triangle at it is new or feels different. */
function sameVertices(mesh: Mesh, now: Going, before: Going, { terrain, kin }: Heritage): Int32Array {
  const { corners } = mesh;
  const same = new Int32Array(mesh.x.length);
  for (let triangle = 0; triangle < kin.length; triangle++) {
    const old = kin[triangle];
    const isSame =
      old !== NOWHERE &&
      costAt(now, triangle) === costAt(before, old) &&
      tiltAt(now, 2 * triangle) === tiltAt(before, 2 * old) &&
      tiltAt(now, 2 * triangle + 1) === tiltAt(before, 2 * old + 1);
    for (let k = 0; k < 3; k++) {
      const vertex = corners[3 * triangle + k];
      if (same[vertex] !== NOWHERE) same[vertex] = isSame ? terrain.mesh.corners[3 * old + k] : NOWHERE;
    }
  }
  return same;
}

/** Goals' numbers shift as places come and go, so the likest earlier goal is looked for, with where it differs. */
function forebearOf(
  { goals, openings }: Terrain,
  goal: number,
  { terrain: earlier, state }: Heritage<Field>,
  overlaps: Overlap[],
): { forebear: number; differences: Overlap[] } | undefined {
  const isTarget = ({ now }: Overlap): boolean => openings.targetAt[goal][now] !== NO_TARGET;
  const targets = overlaps.filter(isTarget);
  const candidates = earlier.goals.flatMap(({ going }, forebear) => {
    const wasTarget = ({ before }: Overlap): boolean =>
      earlier.openings.targetAt[forebear][before] !== NO_TARGET;
    const isSolved = isLasting(earlier, forebear) && state.work[forebear] > 0;
    if (!isSolved || going !== goals[goal].going || !targets.some(wasTarget)) return [];
    // What lies behind a closed gate or in danger is marched last, and so is never kept.
    const differences = overlaps.filter((overlap) => {
      const barred = openings.barred[goal][overlap.now];
      const wasBarred = earlier.openings.barred[forebear][overlap.before];
      return isTarget(overlap) !== wasTarget(overlap) || barred !== wasBarred || (barred & ~UNFIT) !== 0;
    });
    return [{ forebear, differences }];
  });
  return candidates.toSorted((a, b) => a.differences.length - b.differences.length).at(0);
}

function copyValues(into: Float64Array, from: Float64Array, same: Int32Array): void {
  for (let vertex = 0; vertex < into.length; vertex++) {
    const value = same[vertex] === NOWHERE ? NaN : from[same[vertex]];
    into[vertex] = value < CLOSED_EXIT || value === Infinity ? value : NaN;
  }
}

/** Leaves NaN where the ground has changed, and the goal's `work` at `INHERITED`. */
export function inheritRoutes(terrain: Terrain, field: Field, heritage: Heritage<Field>): void {
  const { mesh, goals } = terrain;
  const sameByGoing = new Map<Going, Int32Array>();
  let overlaps: Overlap[] | undefined;
  for (let goal = 0; goal < goals.length; goal++) {
    const going = goingOf(terrain, goal);
    if (!isLasting(terrain, goal) || going.threat.length > 0) continue;
    const found = forebearOf(terrain, goal, heritage, (overlaps ??= overlapsOf(mesh, heritage)));
    if (!found) continue;
    const before = goingOf(heritage.terrain, found.forebear);
    const same = sameByGoing.get(going) ?? sameVertices(mesh, going, before, heritage);
    sameByGoing.set(going, same);
    const potential = field.potential[goal];
    copyValues(potential, heritage.state.potential[found.forebear], same);
    for (const triangle of found.differences.flatMap(({ triangles }) => triangles)) {
      for (let k = 0; k < 3; k++) potential[mesh.corners[3 * triangle + k]] = NaN;
    }
    field.work[goal] = INHERITED;
  }
}
