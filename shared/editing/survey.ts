// What the ground is like to walk on, from the same shapes as a drill uses.
import { standingRoom, walkableGround, WALL_CLEARANCE } from '../city/walkable.ts';
import { indexBoxes } from '../geometry/box-index.ts';
import type { Segment } from '../geometry/lines.ts';
import { boundsOf, polygonArea } from '../geometry/measure.ts';
import { grow, intersect } from '../geometry/regions.ts';
import { solid, type Polygon } from '../geometry/shapes.ts';
import type { Site } from '../project/site.ts';
import { narrowGaps } from './narrow-gaps.ts';

interface GroundSurvey {
  walkable: Polygon[];
  /** Ground to stand on that leads to no exit or assembly area, even with every gate open. Largest first. */
  pockets: Polygon[];
  /** Each runs across an opening that nobody fits through. Widest first. */
  gaps: Segment[];
}

export function surveyGround(site: Site): GroundSurvey {
  const walkable = walkableGround(site);
  const room = standingRoom(walkable);
  const goals = [...site.exits, ...site.assemblyAreas].map(({ area }) => solid(area));
  const goalsNear = indexBoxes(goals.length, (i) => boundsOf(goals[i].outline));
  const sealed = room.filter((piece) => {
    const near = goalsNear(...boundsOf(piece.outline)).map((i) => goals[i]);
    return near.length === 0 || intersect([piece], near).length === 0;
  });
  const pockets = sealed
    .flatMap((piece) => grow([piece], WALL_CLEARANCE))
    .toSorted((a, b) => polygonArea(b) - polygonArea(a));
  return { walkable, pockets, gaps: narrowGaps(walkable, room) };
}
