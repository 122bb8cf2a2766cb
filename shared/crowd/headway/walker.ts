// The collision-free speed model (Tordeux et al. 2016): choose a direction, then the speed that keeps a
// time gap to whoever is in the way. docs/engine.md explains what is added to it; `kernels/assembly/headway` does it.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import steer from '../../kernels/assembly/steer.wasm';
import { Kernel } from '../../kernels/kernel.ts';
import { allocate } from '../../kernels/memory.ts';
import { bindToCrowd } from '../bind.ts';
import { MOST_NEIGHBOURS, neighbourBindings } from '../neighbours.ts';
import type { Surroundings, Walker } from '../walker.ts';

const KERNEL = new Kernel<{ steer(from: number, to: number): void }>(steer);

/** For four rows: four numbers of their own, and five on each neighbour. */
const NOTES = 4 * (4 + 5 * MOST_NEIGHBOURS);

export function headwayWalker(around: Surroundings, values: Record<string, number>): Walker {
  const kernel = bindToCrowd(KERNEL, around, {
    ...values,
    ...neighbourBindings(around.neighbours),
    screenEnds: around.screens.ends,
    notes: allocate(around.terrain.memory, Float32Array, NOTES),
    WALL_CLEARANCE,
  });
  return { steer: (now, _next, from, to) => kernel(now).steer(from, to) };
}
