// Oğuz's goal potentials and cost scaling, for those who flee. docs/incidents.md says where they depart from his.
import { distancesTo } from '../../../navigation/field/distances.ts';
import { meanAtCorners } from '../../../navigation/mesh/mesh.ts';
import type { Terrain } from '../../../navigation/terrain.ts';
import { Manner } from '../../paint/goings.ts';
import { gapTo, type Hazard } from './hazard.ts';

/** Metres on foot, at severity 1, beyond which one goal is as safe as another. */
const SAFE_DISTANCE = 100;

/** At the edge of a danger zone, a metre towards it costs this many more. */
const MOST_AVERSION = 4;

/** Metres from that edge at which the aversion ends. */
const aversionRange = ({ radius, severity }: Hazard): number => severity * (20 + 3 * radius);

/** Rewrites the going of those who flee, once the last of `hazards` has begun. */
export function addThreat(terrain: Terrain, hazards: readonly Hazard[]): void {
  const { mesh, goings = [] } = terrain;
  const { threat, tilt } = goings[Manner.fleeing];
  const latest = hazards[hazards.length - 1];
  distancesTo(terrain, latest.scene.zone).forEach((metres, vertex) => {
    threat[vertex] = Math.max(threat[vertex], SAFE_DISTANCE * latest.severity - metres);
  });

  tilt.fill(0).set(goings[Manner.plain].tilt);
  for (let triangle = 0; triangle < mesh.patch.length; triangle++) {
    const x = meanAtCorners(mesh, mesh.x, triangle);
    const y = meanAtCorners(mesh, mesh.y, triangle);
    let [most, towardsX, towardsY] = [0, 0, 0];
    for (const hazard of hazards) {
      const gap = gapTo(hazard, x, y);
      const nearness = gap <= 0 ? Infinity : 1 - gap / aversionRange(hazard);
      if (nearness <= most) continue;
      [most, towardsX, towardsY] = [
        nearness,
        (hazard.x - x) / (gap + hazard.radius),
        (hazard.y - y) / (gap + hazard.radius),
      ];
    }
    // Inside a zone, the shortest way out counts alone.
    if (most === Infinity) continue;
    tilt[2 * triangle] += MOST_AVERSION * most * most * towardsX;
    tilt[2 * triangle + 1] += MOST_AVERSION * most * most * towardsY;
  }
}
