import { footprintOf, HEADROOM } from '../../city/footprint.ts';
import type { AreaShape } from '../../formats/plan/plan.ts';
import { boundsOfPolygons, totalArea } from '../../geometry/measure.ts';
import { intersect, subtract } from '../../geometry/regions.ts';
import type { Bounds } from '../../geometry/shapes.ts';
import { toThousandths } from '../../maths/numbers.ts';
import type { Building } from '../../project/site.ts';
import type { Report } from '../report.ts';
import { DEFAULT_HEIGHT, type Additions } from './items.ts';
import { bodiesOf } from './bodies.ts';
import type { Body } from './fills.ts';
import { NOTES } from './notes.ts';
import { tidy } from '../shapes/polygons.ts';

export type BuildingSearch = (box: Bounds, reach?: number) => Building[];

export function attachParts(
  into: Additions,
  shapes: AreaShape[],
  near: BuildingSearch,
  report: Report,
): void {
  const roofs = new Set<Building['parts'][number]>();
  const aboveGround = shapes.filter(({ facts }) => !facts?.underground);
  for (const body of bodiesOf(aboveGround, 'building:part', report)) {
    const { id = '', facts = {} } = body.shape;
    if (facts.badHeight !== undefined) report.tally(NOTES.badHeight, id, body.polygons[0].outline[0]);
    const owner = ownerOf(body, near);
    const minHeight = toThousandths(facts.minHeight ?? owner?.minHeight ?? 0);
    const top = facts.height ?? owner?.height ?? DEFAULT_HEIGHT.building;
    const height = toThousandths(top > minHeight ? top : minHeight + top);
    if (!owner) report.tally(NOTES.loosePart, id, body.polygons[0].outline[0]);
    for (const polygon of body.polygons) {
      const part = { ...polygon, height, minHeight };
      if (facts.tags?.['building:part'] === 'roof') roofs.add(part);
      if (owner) owner.parts.push(part);
      else if (minHeight < HEADROOM)
        into.obstacles.push({ id, ...polygon, height, layer: into.buildings[0].layer });
    }
  }
  for (const building of into.buildings) propUp(building, roofs);
}

/** The building that holds most of a part; of equals, one on the ground, and then the smallest. */
function ownerOf({ polygons }: Body, near: BuildingSearch): Building | undefined {
  const area = totalArea(polygons);
  const candidates = near(boundsOfPolygons(polygons)).map((building) => ({
    building,
    tenths: Math.round((10 * totalArea(intersect(polygons, footprintOf(building)))) / area),
    raised: Number(building.minHeight >= HEADROOM),
    size: totalArea(footprintOf(building)),
  }));
  return candidates
    .filter(({ tenths }) => tenths >= 5)
    .toSorted((a, b) => b.tenths - a.tenths || a.raised - b.raised || a.size - b.size)
    .at(0)?.building;
}

/**
 * A raised part with nothing mapped beneath it is a bridge or an overhang, and people walk under it.
 * But a dome, a roof or a whole upper storey stands on a building that the mapper left implied.
 */
function propUp(building: Building, roofs: Set<Building['parts'][number]>): void {
  const raised = building.parts.filter(({ minHeight }) => minHeight >= HEADROOM);
  if (raised.length === 0 || building.minHeight >= HEADROOM) return;
  const footprint = footprintOf(building);
  const standing = building.parts.filter(({ minHeight }) => minHeight < HEADROOM);
  const hollow = standing.length === 0 && totalArea(subtract(footprint, raised)) < totalArea(footprint) / 4;
  const resting = raised.filter(
    (part) => standing.length === 0 && (hollow || roofs.has(part) || part.minHeight >= building.height - 1),
  );
  for (const part of resting.toSorted((a, b) => a.minHeight - b.minHeight)) {
    for (const polygon of tidy(subtract(intersect([part], footprint), standing))) {
      const prop = { ...polygon, height: part.minHeight, minHeight: 0 };
      standing.push(prop);
      building.parts.push(prop);
    }
  }
}
