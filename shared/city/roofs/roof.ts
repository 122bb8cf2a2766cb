import { distance, totalArea } from '../../geometry/measure.ts';
import { union } from '../../geometry/regions.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../../geometry/shapes.ts';
import { warning, type Problem } from '../../problems/problem.ts';
import { eavesOf } from './eaves.ts';
import { areaInPlan, levelFace, pitchedFace, type Tier } from './faces.ts';
import { withGables } from './gables.ts';
import { originOf, readingsOf } from './outline.ts';
import type { Corner } from './skeleton/front.ts';
import { polygonsOf, sweep } from './skeleton/sweep.ts';
import { tiersOf } from './tiers.ts';
import type { Roof, RoofDesign, RoofFace } from './types.ts';

/** Metres along the eaves by which the faces may miss the area that they must cover. */
const COVER_SLACK = 2e-4;

/** Roofs any plan. If no sound roof of the wanted shape is found, it is flat, and a warning names `subject`. */
export function buildRoof(
  plan: Polygon,
  design: RoofDesign,
  subject: string,
): { roof: Roof; problems: Problem[] } {
  const tiers = tiersOf(design);
  if (tiers.length === 0) return { roof: flatRoof(plan), problems: [] };
  for (const reading of readingsOf(plan, design.isPartyWall)) {
    const walls = design.shape === 'gabled' ? withGables(reading) : reading;
    // A house that is built in on every side has nowhere to drain to.
    if (walls.length > 0 && !walls.flat().some(({ moves }) => moves))
      return { roof: flatRoof(plan), problems: [] };
    const eaves = eavesOf(walls, design.overhang) ?? walls;
    const faces = facesOver(eaves, tiers, originOf(plan));
    if (!faces) continue;
    const height = faces.reduce((highest, face) => Math.max(highest, topOf(face)), 0);
    if (eaves !== walls)
      faces.push(...polygonsOf(eaves).map((area) => levelFace(area, 0, 'soffit', originOf(plan))));
    return { roof: { shape: design.shape, faces, height }, problems: [] };
  }
  const problem = warning({
    code: 'roof.fellBack',
    subject,
    message: `No sound ${design.shape} roof fits the outline of ${subject}, so it has a flat one.`,
    remedy: 'Simplify the outline, or give the building a flat roof.',
    at: plan.outline[0],
  });
  return { roof: flatRoof(plan), problems: [problem] };
}

const topOf = ({ positions }: RoofFace): number =>
  positions.reduce((top, value, i) => (i % 3 === 2 && value > top ? value : top), 0);

function flatRoof(plan: Polygon): Roof {
  const [x0, y0] = originOf(plan);
  const faces = union([plan]).map((polygon) => {
    const [outline, ...holes] = ringsOf(polygon).map((ring) => ring.map(([x, y]): Point => [x - x0, y - y0]));
    return levelFace({ outline, holes }, 0, 'flat', [x0, y0]);
  });
  return { shape: 'flat', faces, height: 0 };
}

/**
 * The faces join edge to edge and all look upwards. If they also add up to the area within the eaves,
 * they cover it exactly once and nothing else. Null otherwise.
 */
function facesOver(eaves: Corner[][], tiers: Tier[], origin: Point): RoofFace[] | null {
  const reaches = tiers.map(({ reach }) => reach);
  const stages = sweep(eaves, reaches);
  if (!stages) return null;
  const last = tiers.length - 1;
  const faces = [
    ...stages.flatMap(({ facets }, i) => facets.map((facet) => pitchedFace(facet, tiers[i], origin))),
    ...polygonsOf(stages[last].outline).map((deck) => levelFace(deck, tiers[last].top, 'flat', origin)),
  ].filter(({ triangles }) => triangles.length > 0);
  const plan = polygonsOf(eaves);
  const sides = plan.flatMap(ringsOf).flatMap(sidesOf);
  const slack = COVER_SLACK * sides.reduce((sum, [a, b]) => sum + distance(a, b), 0);
  const covered = faces.reduce((sum, face) => sum + areaInPlan(face), 0);
  return Math.abs(covered - totalArea(plan)) < slack ? faces : null;
}
