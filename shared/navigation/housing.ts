// Kernels reach nothing outside their memory, so the ground is copied into it.
import type { Bindings } from '../kernels/kernel.ts';
import { copyInto, createMemory, type Memory, type Numbers } from '../kernels/memory.ts';
import type { Buckets } from '../maths/buckets.ts';
import type { Mesh } from './mesh/mesh.ts';
import type { Screens } from './sight.ts';
import { NOTHING_CLOSED, openingsWith, type Layout, type Terrain } from './terrain.ts';

export interface HousedTerrain extends Terrain {
  memory: Memory;
}

const houseBuckets = (memory: Memory, { start, items }: Buckets): Buckets => ({
  start: copyInto(memory, start),
  items: copyInto(memory, items),
});

/** Later changes to `layout`'s arrays do not reach the copy. */
export function houseTerrain(layout: Layout, closed = NOTHING_CLOSED): HousedTerrain {
  const memory = createMemory();
  // Goings share arrays, and so do their copies.
  const copies = new Map<Numbers, Numbers>();
  const copy = <T extends Numbers>(numbers: T): T => {
    if (!copies.has(numbers)) copies.set(numbers, copyInto(memory, numbers));
    return copies.get(numbers) as T;
  };
  const { mesh, goings } = layout;
  const { lineClosed, barred, targetAt } = openingsWith(layout, closed);
  return {
    ...layout,
    memory,
    mesh: {
      ...mesh,
      x: copy(mesh.x),
      y: copy(mesh.y),
      corners: copy(mesh.corners),
      across: copy(mesh.across),
      fans: houseBuckets(memory, mesh.fans),
      patch: copy(mesh.patch),
      touchesLine: copy(mesh.touchesLine),
    },
    goings: goings?.map(({ cost, tilt, threat }) => ({
      cost: copy(cost),
      tilt: copy(tilt),
      threat: copy(threat),
    })),
    openings: { lineClosed: copy(lineClosed), barred: barred.map(copy), targetAt },
  };
}

export const houseScreens = (memory: Memory, screens: Screens): Screens => ({
  ...screens,
  ends: copyInto(memory, screens.ends),
  gate: copyInto(memory, screens.gate),
  cells: houseBuckets(memory, screens.cells),
});

/** By the names in `kernels/assembly/parts/mesh.ts`. */
export const meshBindings = ({ x, y, corners, across, fans, patch, touchesLine }: Mesh): Bindings => ({
  vertexX: x,
  vertexY: y,
  corners,
  across,
  fanStart: fans.start,
  fanCorners: fans.items,
  patch,
  touchesLine,
});
