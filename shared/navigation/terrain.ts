import type { Point } from '../geometry/shapes.ts';
import { sharedInt32, sharedUint8 } from '../maths/memory.ts';
import { NOWHERE, triangleOf, type LineEdge, type Mesh } from './mesh/mesh.ts';

/** In place of a target's number. */
export const NO_TARGET = -1;

/** The goal of trapped people. It has no targets. */
export const NO_GOAL = 0;

/** Why a patch is barred: it is within a body's reach of a closed gate, does not suit the body, or is an incident's. */
export const CLOSED = 1;
export const UNFIT = 2;
export const DANGER = 4 | 8 | 16;

/** The bits for at least one, two and three danger zones. Nobody gains one, so nobody goes from one zone into another. */
export const DEPTHS = [4, 8, 16];

/** People with the same goal share their routes. */
export interface Goal {
  /** The zones that they head for: exits, assembly areas or a waypoint. */
  targets: number[];
  /** The zones that they cannot enter, such as stairs for a wheelchair. */
  unfit: number[];
  heedsQueues: boolean;
  /** Which of the layout's goings they feel; the first, if left out. */
  going?: number;
  /** Reaching a target ends a visit, and not their drill. */
  visits?: boolean;
  /** They enter danger zones. */
  braves?: boolean;
  /** It has no targets: each person heads for their spot in the layout's `ownGoals`. */
  own?: boolean;
}

/** Per person, by id: the spot that is theirs alone to walk to. */
export interface OwnGoals {
  /** The goal under which they do, or `NO_GOAL` if they have none. */
  goal: Int32Array;
  x: Float64Array;
  y: Float64Array;
  triangle: Int32Array;
}

/** How the ground feels to one kind of walker. An empty array changes nothing. */
export interface Going {
  /** Per triangle: what a metre costs. */
  cost: Float32Array;
  /** Per triangle: x and y of a vector. A step with it costs their product more. */
  tilt: Float32Array;
  /** Per vertex: what it costs to end one's way there. */
  threat: Float32Array;
}

const NOTHING = new Float32Array(0);
const PLAIN_GOING: Going = { cost: NOTHING, tilt: NOTHING, threat: NOTHING };

export interface Incline {
  /** A unit vector. */
  up: Point;
  /** Speed in plan, as a share of that on the level. */
  upPace: number;
  downPace: number;
}

/** What lies on a patch of the mesh. */
export interface Patch {
  /** The gates that it lies within a body's reach of. */
  gates: number[];
  slope: Incline | null;
  /** At a one-way gate, the unit vector of its way. */
  oneWay: Point | null;
}

/** The ground as routers and walkers see it. The first of the mesh's lines are the gates. */
export interface Layout {
  mesh: Mesh;
  patches: Patch[];
  /** Per line: the sign of the crossings that it forbids, or 0. */
  forbidden: number[];
  goals: Goal[];
  goings?: Going[];
  ownGoals?: OwnGoals;
}

export const goingOf = ({ goals, goings }: Layout, goal: number): Going =>
  goings?.[goals[goal].going ?? 0] ?? PLAIN_GOING;

/** What is open at the moment, as tables that every thread reads. */
export interface Openings {
  lineClosed: Uint8Array;
  /** Per goal and patch: `CLOSED`, `UNFIT` and `DANGER` as bits. */
  barred: Uint8Array[];
  /** Per goal and patch: the goal's open target there, or `NO_TARGET`. */
  targetAt: Int32Array[];
}

export interface Terrain extends Layout {
  openings: Openings;
}

export interface Closures {
  gates: ReadonlySet<number>;
  targets: ReadonlySet<number>;
  /** The zones of the incidents that have begun. */
  dangers?: ReadonlySet<number>;
}

export const NOTHING_CLOSED: Closures = { gates: new Set(), targets: new Set() };

export function openingsWith(layout: Layout, closed: Closures): Openings {
  const { patches, forbidden, goals } = layout;
  const openings = {
    lineClosed: sharedUint8(forbidden.length),
    barred: goals.map(() => sharedUint8(patches.length)),
    targetAt: goals.map(() => sharedInt32(patches.length)),
  };
  applyClosures(layout, openings, closed);
  return openings;
}

/** Overwrites the tables in place, since other threads hold them. */
export function applyClosures({ mesh, patches, goals }: Layout, openings: Openings, closed: Closures): void {
  openings.lineClosed.fill(0);
  for (const gate of closed.gates) openings.lineClosed[gate] = 1;
  goals.forEach(({ targets, unfit, braves }, goal) => {
    const open = new Set(targets.filter((target) => !closed.targets.has(target)));
    mesh.patchZones.forEach((zones, patch) => {
      const shut = patches[patch].gates.some((gate) => closed.gates.has(gate));
      const unsafe = braves
        ? 0
        : Math.min(DEPTHS.length, zones.filter((zone) => closed.dangers?.has(zone)).length);
      openings.barred[goal][patch] =
        (shut ? CLOSED : 0) |
        (zones.some((zone) => unfit.includes(zone)) ? UNFIT : 0) |
        (DEPTHS[0] * ((1 << unsafe) - 1));
      openings.targetAt[goal][patch] = unsafe
        ? NO_TARGET
        : (zones.find((zone) => open.has(zone)) ?? NO_TARGET);
    });
  });
}

/**
 * Whether someone with this goal may leave their triangle over `edge`. Nobody steps up to a closed gate,
 * but whoever stood there when it closed may step away, on their own side. Likewise a danger zone is
 * only ever left.
 */
export function mayCross(layout: Layout, openings: Openings, goal: number, edge: number): boolean {
  const { mesh } = layout;
  const beyond = mesh.across[edge];
  if (beyond === NOWHERE) return false;
  const triangle = triangleOf(edge);
  const barred = openings.barred[goal];
  if ((barred[mesh.patch[beyond]] & ~barred[mesh.patch[triangle]]) !== 0) return false;
  const lines = mesh.touchesLine[triangle] === 1 ? mesh.lineEdges.get(edge) : undefined;
  return !lines || linesAreOpen(layout, openings, lines);
}

/** Whether someone may not be put down there. A danger zone does not stop the `desperate`. */
export const isBarred = (
  { mesh }: Layout,
  { barred }: Openings,
  goal: number,
  triangle: number,
  desperate: boolean,
): boolean => (barred[goal][mesh.patch[triangle]] & (desperate ? ~DANGER : ~0)) !== 0;

export function linesAreOpen(
  { forbidden }: Layout,
  { lineClosed }: Openings,
  lines: readonly LineEdge[],
): boolean {
  for (const { line, sign } of lines) if (lineClosed[line] === 1 || forbidden[line] === sign) return false;
  return true;
}
