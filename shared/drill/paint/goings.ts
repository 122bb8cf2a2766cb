// Turns paint and roads into the costs that routers read, once for each manner of walking.
import { unitAt } from '../../maths/angles.ts';
import { sharedFloat32 } from '../../maths/memory.ts';
import type { Going } from '../../navigation/terrain.ts';
import { BEHAVIOUR_DEFAULTS } from '../../project/layers.ts';
import { coatsOf, colourMatcher, type Coat } from './coats.ts';
import { costEffect } from './effects.ts';
import type { Means } from './means.ts';

/** The numbers of the goings. Those who flee also shun incidents; those who hurry go to one. */
export const Manner = { plain: 0, strolling: 1, fleeing: 2, hurrying: 3 } as const;

/** What a metre of road costs in daily life. */
const ON_ROAD = 15;

/** What a metre against a painted direction costs more. */
const WRONG_WAY = 30;

function tiltOf(means: Means, coats: readonly Coat[]): Float32Array {
  const directed = coatsOf(coats, 'behaviour').filter(({ layer }) =>
    layer.behaviours?.some(({ action }) => action === 'direction'),
  );
  const tilt = sharedFloat32(directed.length > 0 ? 2 * means.ground.mesh.patch.length : 0);
  for (const coat of directed) {
    const { behaviours = [] } = coat.layer;
    const match = colourMatcher(behaviours);
    const ways = behaviours.map(({ action, bearing = BEHAVIOUR_DEFAULTS.bearing }) =>
      action === 'direction' ? unitAt(90 - bearing) : [0, 0],
    );
    for (const axis of [0, 1]) {
      means
        .of(coat, axis === 0 ? 'east' : 'north', (pixel) => ways[match(pixel)]?.[axis] ?? 0)
        .forEach((mean, triangle) => (tilt[2 * triangle + axis] -= WRONG_WAY * mean));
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
export function goingsOf(means: Means, coats: readonly Coat[], { dailyLife, tolerance }: Manners): Going[] {
  const { mesh, zones } = means.ground;
  const painted = coats.flatMap((coat) => {
    const effect = costEffect(coat.layer);
    return effect
      ? [{ isDiscomfort: coat.layer.kind === 'discomfort', costs: means.of(coat, 'cost', effect) }]
      : [];
  });
  const costsWith = (felt: number, onRoad: number): Float32Array => {
    const cost = sharedFloat32(painted.length > 0 || onRoad > 1 ? mesh.patch.length : 0);
    const bare = mesh.patchZones.map((own) => (own.includes(zones.roads) ? onRoad : 1));
    for (let triangle = 0; triangle < cost.length; triangle++) {
      let factor = bare[mesh.patch[triangle]];
      let discomfort = 1;
      for (const { isDiscomfort, costs } of painted) {
        if (isDiscomfort) discomfort += felt * (costs[triangle] - 1);
        else factor *= costs[triangle];
      }
      cost[triangle] = factor * discomfort;
    }
    return cost;
  };

  const plain: Going = { cost: costsWith(1, 1), tilt: tiltOf(means, coats), threat: sharedFloat32(0) };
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
