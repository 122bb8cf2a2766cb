import { footprintOf } from '../../city/footprint.ts';
import { standingRoom, walkableGround } from '../../city/walkable.ts';
import { counted, listed } from '../../formats/text/wording.ts';
import { intersect } from '../../geometry/regions.ts';
import { boundsOf, distance } from '../../geometry/measure.ts';
import { sidesOf, solid, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Exit, Site } from '../../project/site.ts';
import type { Additions, CrowdArea, Drawn } from '../items/items.ts';
import type { Report } from '../report.ts';
import { neighbourSearch } from '../shapes/neighbours.ts';
import { along, boxOf } from '../shapes/segments.ts';
import { edgeExits } from './edge-exits.ts';
import type { Edge } from './edge-sides.ts';
import { DENSITY, headCount, isAmple, startingGround } from './head-count.ts';

type NewCrowd = Drawn<CrowdArea> & { count: number; reachableOnly: boolean };

export interface Wanted {
  /** Where to make exits; nowhere, if the site has its own. */
  edges: Edge[];
  /** The plan's crowd areas. */
  crowds: Additions['crowds'];
  /** Whether the project has nobody in it yet. */
  unpeopled: boolean;
}

/** The exits and crowds that a site still needs for a drill. Their ids are not yet unique, and no layer drew the exits. */
export function furnish(
  site: Site,
  { edges, crowds, unpeopled }: Wanted,
  report: Report,
): { exits: Drawn<Exit>[]; crowds: NewCrowd[] } {
  if (edges.length === 0 && crowds.length === 0 && !unpeopled) return { exits: [], crowds: [] };
  const everywhere = unpeopled && crowds.length === 0;
  const isTown =
    crowds.length === 0 && site.exits.length === 0 && edges.some(({ drawn }) => !drawn) && isAmple(site);
  const walkable = walkableGround(isTown ? edgeOf(site) : site);
  const exits = edgeExits(edges, walkable).map((exit) => ({ ...exit, layer: '' }));
  if (exits.length > 0) {
    report.warn(
      'import.madeExits',
      `The plan has no exits. Made ${counted(exits.length, 'exit')} along the site's outer edge, to the ${listed([...new Set(exits.map(({ id }) => id))])}.`,
      'If the site is fenced, times will be too short: put its real exits in their place, in the studio or on a layer with the role exit.',
    );
  }
  reportBuriedExits(site.exits, walkable, report);

  const rooms = everywhere && isAmple(site) ? walkable : standingRoom(walkable);
  const ground = startingGround(rooms, [...site.exits, ...exits]);
  const areas = everywhere ? [{ id: 'people', area: site.boundary, layer: '' }] : crowds;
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

/** The site without what stands far from its boundary. Cutting all of a town out of its ground takes long. */
function edgeOf(site: Site): Site {
  const stretches = sidesOf(site.boundary).flatMap((side) => {
    const count = Math.ceil(distance(...side) / 20);
    return Array.from({ length: count }, (_, i) =>
      boxOf([along(side, i / count), along(side, (i + 1) / count)]),
    );
  });
  const near = neighbourSearch(stretches, (box) => box);
  const isNear = (points: Point[]): boolean => near(boundsOf(points), 5).length > 0;
  return {
    ...site,
    buildings: site.buildings.filter((building) =>
      isNear(footprintOf(building).flatMap(({ outline }) => outline)),
    ),
    obstacles: site.obstacles.filter(({ outline }) => isNear(outline)),
    walls: site.walls.filter(({ line }) => isNear(line)),
  };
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
