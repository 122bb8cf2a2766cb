import type { Bindings, Kernel } from '../kernels/kernel.ts';
import { meshBindings, type HousedTerrain } from '../navigation/housing.ts';
import { FAR_AWAY, LEFT, TICK, type Crowd, type Frame } from './crowd.ts';

/** A kernel's functions, for whichever of the crowd's frames is the present one. */
export type PerFrame<Functions> = (now: Readonly<Frame>) => Functions;

/** Gives a kernel the mesh, the crowd by the names in `kernels/assembly/parts/crowd.ts`, and `more`. */
export function bindToCrowd<Functions>(
  kernel: Kernel<Functions>,
  { terrain, crowd }: { terrain: HousedTerrain; crowd: Crowd },
  more: Bindings,
): PerFrame<Functions> {
  const { frames, ...traits } = crowd;
  const [even, odd] = frames.map((now, parity) => {
    const next = frames[1 - parity];
    return kernel.bind(terrain.memory, {
      ...meshBindings(terrain.mesh),
      ...traits,
      ...now,
      nextX: next.x,
      nextY: next.y,
      nextVx: next.vx,
      nextVy: next.vy,
      nextHeadingX: next.headingX,
      nextHeadingY: next.headingY,
      nextRemaining: next.remaining,
      TICK,
      LEFT,
      FAR_AWAY,
      ...more,
    });
  });
  return (now) => (now === frames[0] ? even : odd);
}
