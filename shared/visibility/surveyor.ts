import { targetsOf, type OccludingCity } from './city.ts';
import { Horizon } from './horizon.ts';
import { shrink, slicesOf, type Screen, type Slice } from './occluders.ts';
import { TreeWriter } from './target-tree.ts';
import type { ViewCell } from './view-cells.ts';

/** Works out what can be seen from view cells, one at a time and in any order. */
export class Surveyor {
  private readonly city: OccludingCity;
  private readonly slices: Slice[];
  private readonly writers: TreeWriter[];
  private readonly screensBySize = new Map<number, Screen[]>();
  private readonly horizon = new Horizon();

  constructor(city: OccludingCity) {
    this.city = city;
    this.slices = slicesOf(city.occluders);
    const { people, buildings } = targetsOf(city);
    this.writers = [people, buildings].map((targets) => new TreeWriter(this.horizon, targets));
  }

  /** The cell's two target trees, for `UnpackedCell`. One look from the middle of its ceiling stands for all of it. */
  survey({ minX, minY, size, ceiling }: ViewCell): Uint8Array {
    const screens =
      this.screensBySize.get(size) ?? shrink(this.slices, size * Math.SQRT1_2, this.city.origin);
    this.screensBySize.set(size, screens);
    this.horizon.build(screens, minX + size / 2, minY + size / 2, ceiling);
    const bytes: number[] = [];
    for (const writer of this.writers) writer.write(size, bytes);
    return new Uint8Array(bytes);
  }
}
