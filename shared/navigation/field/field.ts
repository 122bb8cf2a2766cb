import { addressesOf, allocate } from '../../kernels/memory.ts';
import { sharedInt32 } from '../../maths/memory.ts';
import { error, type Problem } from '../../problems/problem.ts';
import type { HousedTerrain } from '../housing.ts';
import type { Slopes } from '../router.ts';
import { goingOf } from '../terrain.ts';

/** The crowd as continuum crowds see it. */
export interface Flow {
  /** Per triangle: from 0, where people walk at their own speed, to 1, where they go with the flow. */
  blend: Float32Array;
  /** Per triangle: the mean velocity, in usual speeds. */
  x: Float32Array;
  y: Float32Array;
  /** The share of their own speed that is left against any flow. */
  slowest: number;
  /** The share of a free metre's cost that is time. */
  timeShare: number;
  /** Persons/m² at which `blend` is 0 and 1, and m/s. */
  lowDensity: number;
  highDensity: number;
  usualSpeed: number;
}

export interface Routes {
  /** Per goal and vertex: the cost of the way out. Infinite where none was found. */
  potential: Float64Array[];
  /** Per goal: how many vertices the last march settled. 0 if nobody needed one. */
  work: Int32Array;
}

/** What the `field` router shares between threads. */
export interface Field extends Routes {
  /** Per triangle: the factor by which the crowd makes a metre dearer. */
  cost: Float32Array;
  /** Per goal and vertex: 1 where somebody needs a route. Marching stops soon after the last. */
  wanted: Uint8Array[];
  /** The next routes, while they are marched. A goal's `work` is `UNCHANGED` if it needed none. */
  drafts: Routes;
  /** Per goal and triangle: what `kernels/assembly/parts/refine.ts` has found there since the last march. */
  marks: Uint8Array[];
  slopes: Slopes;
  flow?: Flow;
}

export const UNCHANGED = -1;

/** In place of a goal's `work`: its potential is that of earlier paint, and NaN where the ground has changed. */
export const INHERITED = -2;

/** Goals times vertices. Each takes about 20 bytes. */
const MOST_ENTRIES = 100_000_000;

/** Empty if the routes fit. */
export function tooManyRoutes({ mesh, goals }: HousedTerrain): Problem[] {
  const most = Math.floor(MOST_ENTRIES / mesh.x.length);
  if (goals.length <= most) return [];
  return [
    error({
      code: 'drill.tooManyRoutes',
      subject: 'router',
      message: `The drill needs ${goals.length} sets of routes; on a site this large there is room for ${most}.`,
      remedy:
        'Let more crowds share their exits and waypoints, use fewer attractors, or draw a smaller boundary.',
    }),
  ];
}

export function createField(terrain: HousedTerrain): Field {
  const { memory, mesh, goals } = terrain;
  const goings = goals.map((_, goal) => goingOf(terrain, goal));
  const [routes, drafts] = [0, 1].map(() => ({
    potential: goals.map(() => allocate(memory, Float64Array, mesh.x.length)),
    work: sharedInt32(goals.length),
  }));
  const marks = goals.map(() => allocate(memory, Uint8Array, mesh.patch.length));
  return {
    ...routes,
    cost: allocate(memory, Float32Array, mesh.patch.length).fill(1),
    wanted: goals.map(() => allocate(memory, Uint8Array, mesh.x.length)),
    drafts,
    marks,
    slopes: {
      potentials: addressesOf(memory, routes.potential),
      marks: addressesOf(memory, marks),
      costs: addressesOf(
        memory,
        goings.map(({ cost }) => cost),
      ),
      tilts: addressesOf(
        memory,
        goings.map(({ tilt }) => tilt),
      ),
    },
  };
}
