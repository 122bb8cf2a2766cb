import { standingRoom, walkableGround } from '../../city/walkable.ts';
import { counted, listed } from '../../formats/text/wording.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid, type Polygon } from '../../geometry/shapes.ts';
import type { ProjectInput } from '../../project/project.ts';
import type { Exit, Site } from '../../project/site.ts';
import type { Additions } from '../items/additions.ts';
import type { Report } from '../report.ts';
import { edgeExits } from './edge-exits.ts';
import type { Edge } from './edge-sides.ts';
import { DENSITY, headCount, isAmple, startingGround } from './head-count.ts';

export type NewCrowd = NonNullable<NonNullable<ProjectInput['scenarios']>[number]['crowds']>[number];

export interface Wanted {
  /** Where to make exits; nowhere, if the site has its own. */
  edges: Edge[];
  /** The plan's crowd areas. */
  crowds: Additions['crowds'];
  /** Whether the project has nobody in it yet. */
  unpeopled: boolean;
}

/** The exits and crowds that a site still needs for a drill. Their ids are not yet unique. */
export function furnish(
  site: Site,
  { edges, crowds, unpeopled }: Wanted,
  report: Report,
): { exits: Exit[]; crowds: NewCrowd[] } {
  if (edges.length === 0 && crowds.length === 0 && !unpeopled) return { exits: [], crowds: [] };
  const walkable = walkableGround(site);
  const exits = edgeExits(edges, walkable);
  if (exits.length > 0) {
    report.warn(
      'import.madeExits',
      `The plan has no exits. Made ${counted(exits.length, 'exit')} along the site's outer edge: ${listed(exits.map(({ id }) => id))}.`,
      'If the site is fenced, times will be too short: draw its real exits and give their layer the role exit.',
    );
  }
  reportBuriedExits(site.exits, walkable, report);

  const everywhere = unpeopled && crowds.length === 0;
  const rooms = everywhere && isAmple(walkable) ? walkable : standingRoom(walkable);
  const ground = startingGround(rooms, [...site.exits, ...exits]);
  const areas = everywhere ? [{ id: 'people', area: site.boundary }] : crowds;
  const peopled = areas.map((crowd) => ({
    ...crowd,
    count: headCount(ground, crowd.area, everywhere ? DENSITY.site : DENSITY.drawn),
    reachableOnly: true,
  }));
  const empty = peopled.filter(({ count }) => count === 0).length;
  if (empty > 0) {
    report.warn(
      'import.noRoom',
      `Nobody was placed in ${everywhere ? 'the site' : counted(empty, 'crowd area')}, as no ground there leads to an exit.`,
      'Check the unit and the roles of the layers, and that the doors are open in the plan.',
    );
  }
  return { exits, crowds: peopled };
}

function reportBuriedExits(exits: Exit[], walkable: Polygon[], report: Report): void {
  const open = intersect(
    walkable,
    exits.map(({ area }) => solid(area)),
  );
  const buried = exits.filter(({ area }) => intersect([solid(area)], open).length === 0).map(({ id }) => id);
  if (buried.length === 0) return;
  report.warn(
    'import.buriedExit',
    `Nobody can enter ${counted(buried.length, 'exit')} off the walkable ground: ${listed(buried)}.`,
    'Draw each exit so that it reaches at least half a metre into the walkable area.',
    buried[0],
  );
}
