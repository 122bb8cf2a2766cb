// Turns paint and roads into the costs that routers read, once for each manner of walking.
import { unitAt } from '../../maths/angles.ts';
import { sharedFloat32 } from '../../maths/memory.ts';
import { triangleArea } from '../../navigation/mesh/mesh.ts';
import type { Going } from '../../navigation/terrain.ts';
import { paintAt } from '../../paint/raster.ts';
import { BEHAVIOUR_DEFAULTS } from '../../project/layers.ts';
import type { Ground } from '../ground/ground.ts';
import { coatsOf, colourMatcher, type Coat } from './coats.ts';
import { costEffect } from './effects.ts';

/** The numbers of the goings. Those who flee also shun incidents; those who hurry go to one. */
export const Manner = { plain: 0, strolling: 1, fleeing: 2, hurrying: 3 } as const;

/** What a metre of road costs in daily life. */
const ON_ROAD = 15;

/** What a metre against a painted direction costs more. */
const WRONG_WAY = 30;

/** A triangle is sampled at the square of up to this many points. */
const MOST_DIVISIONS = 4;

/** Per triangle, the mean of what `effect` makes of the paint. */
function meansOf(
  { mesh, frame }: Ground,
  { layer, raster }: Coat,
  effect: (pixel: number) => number,
): Float32Array {
  const { x, y, corners, patch } = mesh;
  const [east, north] = frame.origin;
  return new Float32Array(patch.length).map((_, triangle) => {
    const a = corners[3 * triangle];
    const b = corners[3 * triangle + 1];
    const c = corners[3 * triangle + 2];
    const n = Math.min(MOST_DIVISIONS, 1 + Math.ceil(Math.sqrt(triangleArea(mesh, triangle)) / layer.cell));
    let sum = 0;
    for (let k = 0; k < n * n; k++) {
      // The centres of n² equal triangles: a square of them, with its far half folded back.
      const i = (k % n) + 1 / 3;
      const j = Math.floor(k / n) + 1 / 3;
      const u = (i + j < n ? i : n - i) / n;
      const v = (i + j < n ? j : n - j) / n;
      const px = east + x[a] + u * (x[b] - x[a]) + v * (x[c] - x[a]);
      const py = north + y[a] + u * (y[b] - y[a]) + v * (y[c] - y[a]);
      sum += effect(paintAt(raster, layer, px, py));
    }
    return sum / (n * n);
  });
}

function tiltOf(ground: Ground, coats: readonly Coat[]): Float32Array {
  const directed = coatsOf(coats, 'behaviour').filter(({ layer }) =>
    layer.behaviours?.some(({ action }) => action === 'direction'),
  );
  const tilt = sharedFloat32(directed.length > 0 ? 2 * ground.mesh.patch.length : 0);
  for (const coat of directed) {
    const { behaviours = [] } = coat.layer;
    const match = colourMatcher(behaviours);
    const ways = behaviours.map(({ action, bearing = BEHAVIOUR_DEFAULTS.bearing }) =>
      action === 'direction' ? unitAt(90 - bearing) : [0, 0],
    );
    for (const axis of [0, 1]) {
      const means = meansOf(ground, coat, (pixel) => ways[match(pixel)]?.[axis] ?? 0);
      means.forEach((mean, triangle) => (tilt[2 * triangle + axis] -= WRONG_WAY * mean));
    }
  }
  return tilt;
}

interface Manners {
  dailyLife: boolean;
  /** The share of discomfort that the alarmed ignore; null without incidents. */
  tolerance: number | null;
}

/** In the order of `Manner`. */
export function goingsOf(ground: Ground, coats: readonly Coat[], { dailyLife, tolerance }: Manners): Going[] {
  const { mesh, zones } = ground;
  const means = coats.flatMap((coat) => {
    const effect = costEffect(coat.layer);
    return effect
      ? [{ isDiscomfort: coat.layer.kind === 'discomfort', costs: meansOf(ground, coat, effect) }]
      : [];
  });
  const costsWith = (felt: number, onRoad: number): Float32Array => {
    const cost = sharedFloat32(means.length > 0 || onRoad > 1 ? mesh.patch.length : 0);
    for (let triangle = 0; triangle < cost.length; triangle++) {
      let factor = onRoad > 1 && mesh.patchZones[mesh.patch[triangle]].includes(zones.roads) ? onRoad : 1;
      let discomfort = 1;
      for (const { isDiscomfort, costs } of means) {
        if (isDiscomfort) discomfort += felt * (costs[triangle] - 1);
        else factor *= costs[triangle];
      }
      cost[triangle] = factor * discomfort;
    }
    return cost;
  };

  const plain: Going = { cost: costsWith(1, 1), tilt: tiltOf(ground, coats), threat: sharedFloat32(0) };
  const strolling = dailyLife ? { ...plain, cost: costsWith(1, ON_ROAD) } : plain;
  if (tolerance === null) return [plain, strolling];
  const hurrying = { ...plain, cost: costsWith(1 - tolerance, 1) };
  const fleeing = {
    ...hurrying,
    tilt: sharedFloat32(2 * mesh.patch.length),
    threat: sharedFloat32(mesh.x.length),
  };
  return [plain, strolling, fleeing, hurrying];
}
