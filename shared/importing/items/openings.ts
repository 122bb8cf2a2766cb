import { footprintOf, HEADROOM } from '../../city/footprint.ts';
import type { Details, LineShape } from '../../formats/plan/plan.ts';
import { boundsOf, distance, polygonContains, totalArea } from '../../geometry/measure.ts';
import { band, intersect } from '../../geometry/regions.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import { ringsOf, toMillimetres, type Point } from '../../geometry/shapes.ts';
import { toThousandths } from '../../maths/numbers.ts';
import type { Building } from '../../project/site.ts';
import { withoutPauses } from '../shapes/segments.ts';
import type { BuildingSearch } from './parts.ts';

const DOOR_WIDTH = 1.8;

/** Metres within which a node counts as lying on a wall. */
const ON_WALL = 0.3;

const isOnWall = (building: Building, point: Point): boolean =>
  footprintOf(building)
    .flatMap(ringsOf)
    .some((ring) => distanceToRing(ring, point) <= ON_WALL);

export function attachPassages(passages: LineShape[], near: BuildingSearch): void {
  for (const { points, facts } of passages) {
    const line = withoutPauses(points);
    if (line.length < 2) continue;
    const width = toThousandths(facts?.width ?? 3);
    const trace = band(line, 0.1);
    for (const building of near(boundsOf(line))) {
      // A third of a metre inside tells a passage from a way that only ends at the wall.
      if (totalArea(intersect(trace, footprintOf(building))) < 0.03) continue;
      const through = reachOut(reachOut(line, width, building).toReversed(), width, building).toReversed();
      building.passages.push({ line: through, width });
    }
  }
}

/** A passage is cut square at its end, so where it meets a wall aslant it must run on to clear it. */
function reachOut(line: Point[], width: number, building: Building): Point[] {
  const [before, end] = line.slice(-2);
  if (!isOnWall(building, end)) return line;
  const share = Math.max(width, 2 * ON_WALL) / distance(before, end);
  const beyond = toMillimetres([
    end[0] + (end[0] - before[0]) * share,
    end[1] + (end[1] - before[1]) * share,
  ]);
  const stillInside = footprintOf(building).some((piece) => polygonContains(piece, ...beyond));
  return stillInside ? line : [...line.slice(0, -1), beyond];
}

export function attachEntrances(entrances: Details['entrances'], near: BuildingSearch): void {
  for (const { at, width } of entrances) {
    const owner = near(boundsOf([at]), ON_WALL).find(
      (building) => building.minHeight < HEADROOM && isOnWall(building, at),
    );
    owner?.entrances.push({ at, width: toThousandths(width ?? DOOR_WIDTH) });
  }
}
