import { TICK, TICKS_PER_SECOND, type Crowd, type Frame } from '../../crowd/crowd.ts';
import { boundsOf, length, ringContains, totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid, type Polygon, type Ring } from '../../geometry/shapes.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { AreaFigures, AreaSample } from '../result.ts';

/** 0.4 s, over which the laboratory's speeds are taken too. */
const SAMPLE_TICKS = 8;

/** Samples density and speed in the measuring areas. */
export class AreaMeter {
  readonly samples: AreaSample[][];
  private readonly squareMetres: number[];
  /** By id, so that a speed never mixes two people's tracks. NaN before someone has appeared. */
  private readonly lastX: Float64Array;
  private readonly lastY: Float64Array;

  constructor(
    private readonly crowd: Crowd,
    private readonly areas: Ring[],
    walkable: Polygon[],
  ) {
    this.samples = areas.map(() => []);
    this.squareMetres = areas.map((area) => totalArea(intersect(walkable, [solid(area)])));
    this.lastX = new Float64Array(areas.length > 0 ? crowd.id.length : 0).fill(NaN);
    this.lastY = this.lastX.slice();
  }

  update(tick: number, frame: Frame, rows: number): void {
    if (tick % SAMPLE_TICKS !== 0 || this.areas.length === 0) return;
    this.areas.forEach((_, area) => this.samples[area].push(this.sample(area, tick, frame, rows)));
    for (let row = 0; row < rows; row++) {
      this.lastX[this.crowd.id[row]] = frame.x[row];
      this.lastY[this.crowd.id[row]] = frame.y[row];
    }
  }

  figures(area: number): AreaFigures {
    const occupied = this.samples[area].filter(({ density }) => density > 0);
    const densities = occupied.map(({ density }) => density);
    const timed = occupied.filter(({ speed }) => speed !== null);
    const sumOf = (term: (sample: AreaSample) => number): number =>
      timed.reduce((sum, sample) => sum + term(sample), 0);
    const rounded = (value: number): number => Math.round(1000 * value) / 1000;
    const mean = (values: number[]): number =>
      rounded(values.reduce((a, b) => a + b, 0) / (values.length || 1));
    return {
      peakDensity: rounded(densities.reduce((a, b) => Math.max(a, b), 0)),
      meanDensity: mean(densities),
      meanSpeed:
        timed.length > 0
          ? rounded(sumOf(({ density, speed }) => density * (speed ?? 0)) / sumOf(({ density }) => density))
          : null,
    };
  }

  private sample(area: number, tick: number, { x, y }: Frame, rows: number): AreaSample {
    const [minX, minY, maxX, maxY] = boundsOf(this.areas[area]);
    let heads = 0;
    let tracked = 0;
    let metres = 0;
    for (let row = 0; row < rows; row++) {
      if (x[row] < minX || x[row] > maxX || y[row] < minY || y[row] > maxY) continue;
      if (this.crowd.triangle[row] === NOWHERE || !ringContains(this.areas[area], x[row], y[row])) continue;
      heads++;
      const id = this.crowd.id[row];
      if (Number.isNaN(this.lastX[id])) continue;
      tracked++;
      metres += length(x[row] - this.lastX[id], y[row] - this.lastY[id]);
    }
    return {
      seconds: tick / TICKS_PER_SECOND,
      density: heads === 0 ? 0 : heads / this.squareMetres[area],
      speed: tracked === 0 ? null : metres / tracked / (SAMPLE_TICKS * TICK),
    };
  }
}
