import { boundsOf, ringContains, totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid, type Bounds, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import type { AreaSeries } from '../analysis.ts';
import type { TrackFrame } from '../trajectories.ts';

/** Density and speed in one measuring area, frame by frame. */
export class AreaMeter {
  readonly series: AreaSeries;
  private readonly ring: Ring;
  private readonly bounds: Bounds;

  constructor(
    { id, name, area }: Site['measuringAreas'][number],
    walkable: readonly Polygon[],
    local: (point: Point) => Point,
  ) {
    const squareMetres = totalArea(intersect(walkable, [solid(area)]));
    this.series = { id, title: name || id, squareMetres, samples: [] };
    this.ring = area.map(local);
    this.bounds = boundsOf(this.ring);
  }

  add({ seconds, positions }: TrackFrame, speeds: Float32Array): void {
    const [minX, minY, maxX, maxY] = this.bounds;
    const { squareMetres, samples } = this.series;
    let heads = 0;
    let timed = 0;
    let sum = 0;
    for (let person = 0; person < speeds.length; person++) {
      const x = positions[2 * person];
      const y = positions[2 * person + 1];
      if (!(x >= minX && x <= maxX && y >= minY && y <= maxY) || !ringContains(this.ring, x, y)) continue;
      heads++;
      if (Number.isNaN(speeds[person])) continue;
      timed++;
      sum += speeds[person];
    }
    const density = squareMetres > 0 ? heads / squareMetres : 0;
    samples.push({ seconds, density, speed: timed > 0 ? sum / timed : null });
  }
}
