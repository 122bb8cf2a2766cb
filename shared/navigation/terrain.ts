import { sharedInt32, sharedUint8 } from '../maths/memory.ts';
import { NOWHERE, type Mesh } from './mesh/mesh.ts';

/** In place of an exit's number. */
export const NO_EXIT = -1;

/** The goal of trapped people. It has no exits. */
export const NO_GOAL = 0;

/** What is open at the moment, as tables that every thread reads. */
export interface Openings {
  gateClosed: Uint8Array;
  /** 1 for a patch within a body's reach of a closed gate. */
  patchBlocked: Uint8Array;
  /** Per goal and patch: the open exit there that the goal allows, or `NO_EXIT`. */
  exitAt: Int32Array[];
}

/**
 * The ground as routers and walkers see it. The mesh's lines are the gates. Its zones are the exits,
 * followed by each gate's surroundings.
 */
export interface Terrain {
  mesh: Mesh;
  exitCount: number;
  gateCount: number;
  /** Each goal is a set of exits. People who may use the same exits share one. */
  goals: number[][];
  openings: Openings;
}

export interface Closures {
  gates: ReadonlySet<number>;
  exits: ReadonlySet<number>;
}

export const NOTHING_CLOSED: Closures = { gates: new Set(), exits: new Set() };

export function openingsWith(terrain: Omit<Terrain, 'openings'>, closed: Closures): Openings {
  const { mesh, exitCount, gateCount, goals } = terrain;
  const gateClosed = sharedUint8(gateCount);
  for (const gate of closed.gates) gateClosed[gate] = 1;
  const patchBlocked = sharedUint8(mesh.patchZones.length);
  patchBlocked.set(
    mesh.patchZones.map((zones) => Number(zones.some((z) => closed.gates.has(z - exitCount)))),
  );
  const exitAt = goals.map((exits) => {
    const usable = new Set(exits.filter((exit) => !closed.exits.has(exit)));
    const table = sharedInt32(mesh.patchZones.length);
    table.set(mesh.patchZones.map((zones) => zones.find((zone) => usable.has(zone)) ?? NO_EXIT));
    return table;
  });
  return { gateClosed, patchBlocked, exitAt };
}

/** Overwrites the tables in place, since other threads hold them. */
export function applyClosures(terrain: Terrain, closed: Closures): void {
  const { gateClosed, patchBlocked, exitAt } = openingsWith(terrain, closed);
  terrain.openings.gateClosed.set(gateClosed);
  terrain.openings.patchBlocked.set(patchBlocked);
  exitAt.forEach((table, goal) => terrain.openings.exitAt[goal].set(table));
}

/**
 * Whether someone in `triangle` may leave it over `edge`. Nobody steps up to a closed gate,
 * but whoever stood there when it closed may step away, on their own side.
 */
export function mayCross(mesh: Mesh, openings: Openings, triangle: number, edge: number): boolean {
  const beyond = mesh.across[edge];
  if (beyond === NOWHERE) return false;
  if (openings.patchBlocked[mesh.patch[triangle]] === 0)
    return openings.patchBlocked[mesh.patch[beyond]] === 0;
  return !mesh.lineEdges.get(edge)?.some(({ line }) => openings.gateClosed[line] === 1);
}
