import { Fate, type Frame } from '../../crowd/crowd.ts';
import { leave } from '../../crowd/usher.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { World } from './world.ts';

/** Admits people to the assembly areas one by one, so that none takes more than it holds. */
export class Shelters {
  readonly counts: number[];
  /** The targets that are full, and the tick at which they filled. */
  readonly fullSince: Map<number, number>;

  constructor(
    private readonly world: World,
    private readonly capacities: number[],
    earlier?: Pick<Shelters, 'counts' | 'fullSince'>,
  ) {
    this.counts = earlier?.counts ?? capacities.map(() => 0);
    this.fullSince = new Map(earlier?.fullSince);
    capacities.forEach((capacity, area) => {
      if (capacity === 0) this.fullSince.set(world.behaviour.firstAssemblyArea + area, 0);
    });
  }

  admit(tick: number, frame: Frame, rows: number): void {
    const { counts, capacities, fullSince } = this;
    if (counts.length === 0) return;
    const { crowd, terrain, behaviour } = this.world;
    for (let row = 0; row < rows; row++) {
      if (crowd.triangle[row] === NOWHERE) continue;
      const target = terrain.openings.targetAt[crowd.goal[row]][terrain.mesh.patch[crowd.triangle[row]]];
      const area = target - behaviour.firstAssemblyArea;
      if (area < 0 || area >= counts.length || fullSince.has(target)) continue;
      leave(crowd, frame, row, tick);
      this.world.tallies.fate[crowd.id[row]] = Fate.sheltered;
      if (++counts[area] === capacities[area]) fullSince.set(target, tick);
    }
  }
}
