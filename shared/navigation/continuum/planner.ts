import { DensityMeter } from '../field/density.ts';
import type { Field, Flow } from '../field/field.ts';
import { MarchPlanner } from '../field/march-planner.ts';
import type { Traffic, Whereabouts } from '../router.ts';
import type { Terrain } from '../terrain.ts';

/** Metres over which a person is splatted. */
const RADIUS = 0.9;

/** Seconds between solves: the least, and the most when solving is dear for the number of people. */
const INTERVAL = [0.25, 4];

/** Each person pays for this many settled vertices a second. */
const VERTICES_PER_PERSON = 20;

/** Splats density and mean velocity four times a second, and has the potentials solved as often as it can afford. */
export class ContinuumPlanner extends MarchPlanner {
  private readonly meter: DensityMeter;
  private readonly flow: Flow;
  private lastSplat = -Infinity;
  private lastSolve = -Infinity;

  constructor(terrain: Terrain, field: Required<Field>, arrivals: Whereabouts) {
    super(terrain, field, arrivals);
    this.meter = new DensityMeter(terrain.mesh, RADIUS, 2);
    this.flow = field.flow;
  }

  protected costsChange(seconds: number, people: Traffic, urgent: boolean): boolean {
    if (seconds > this.lastSplat) this.splat(people);
    this.lastSplat = seconds;
    if (!urgent && seconds - this.lastSolve < this.interval(people.count, INTERVAL, VERTICES_PER_PERSON))
      return false;
    this.lastSolve = seconds;
    return true;
  }

  private splat(people: Traffic): void {
    const { blend, x, y, lowDensity, highDensity, usualSpeed } = this.flow;
    const { density, sums } = this.meter;
    this.meter.measure(people, (row, which) => (which === 0 ? people.vx[row] : people.vy[row]));
    const span = Math.max(0.01, highDensity - lowDensity);
    for (let triangle = 0; triangle < blend.length; triangle++) {
      blend[triangle] = Math.min(1, Math.max(0, (density[triangle] - lowDensity) / span));
      if (blend[triangle] === 0) continue;
      x[triangle] = sums[0][triangle] / (density[triangle] * usualSpeed);
      y[triangle] = sums[1][triangle] / (density[triangle] * usualSpeed);
    }
  }
}
