import { sharedFloat32, sharedFloat64, sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import type { Terrain } from '../terrain.ts';

/** What the `field` router shares between threads. */
export interface Field {
  /** Per triangle: the factor by which the crowd makes a metre dearer. */
  cost: Float32Array;
  /** Per goal and vertex: the cost of the way out. Infinite where none was found. */
  potential: Float64Array[];
  /** Per goal and vertex: 1 where somebody needs a route. Marching stops soon after the last. */
  wanted: Uint8Array[];
  /** Per goal: how many vertices the last march settled. 0 if nobody needed one. */
  work: Int32Array;
  /** Per goal: how often it has been solved. */
  solves: Int32Array;
}

export const createField = ({ mesh, goals }: Terrain): Field => ({
  cost: sharedFloat32(mesh.patch.length).fill(1),
  potential: goals.map(() => sharedFloat64(mesh.x.length)),
  wanted: goals.map(() => sharedUint8(mesh.x.length)),
  work: sharedInt32(goals.length),
  solves: sharedInt32(goals.length),
});
