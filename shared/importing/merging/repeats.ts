import { footprintOf } from '../../city/footprint.ts';
import { counted } from '../../formats/text/wording.ts';
import { distance, totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Project } from '../../project/project.ts';
import type { Wall } from '../../project/site.ts';
import type { Additions } from '../items/additions.ts';
import { isSamePlace } from '../items/bodies.ts';
import { boundsOfAll, neighbourSearch } from '../items/neighbours.ts';
import type { Note, Report } from '../report.ts';

const repeated = (noun: string): Note => ({
  code: 'import.repeated',
  message: (count) => `Left out ${counted(count, noun)} that the project already has`,
  remedy: "To take the plan's version of an item, delete the project's and import again.",
});

const OVERLAPPING: Note = {
  code: 'import.overlapping',
  message: (count) => `Added ${counted(count, 'building')} mostly on top of what the project already has`,
  remedy: 'If two plans show the same buildings, keep those of one: both count towards the totals.',
};

/** Leaves out what the project already has: the same shape, or the same id in the same place. */
export function withoutRepeats(
  additions: Additions,
  { site, scenarios }: Project,
  report: Report,
): Additions {
  const fresh = <T extends { id: string }>(
    noun: string,
    items: T[],
    existing: T[],
    shapeOf: (item: T) => Polygon[],
    isSame = (a: T, b: T): boolean =>
      isSamePlace(shapeOf(a), shapeOf(b)) || (a.id === b.id && covered(shapeOf(a), shapeOf(b))),
  ): T[] => {
    const near = neighbourSearch(existing, (item) => boundsOfAll(shapeOf(item)));
    return items.filter((item) => {
      const twin = near(boundsOfAll(shapeOf(item)), 0.05).find((other) => isSame(item, other));
      if (twin) report.tally(repeated(noun), twin.id);
      return !twin;
    });
  };
  const areaOf = ({ area }: { area: Point[] }): Polygon[] => [solid(area)];
  const crowds = (scenarios.at(0)?.crowds ?? []).flatMap(({ id, area }) => (area ? [{ id, area }] : []));

  const buildings = fresh('building', additions.buildings, site.buildings, footprintOf);
  const near = neighbourSearch(site.buildings.flatMap(footprintOf), (piece) => boundsOfAll([piece]));
  for (const footprint of buildings.map(footprintOf)) {
    if (covered(footprint, near(boundsOfAll(footprint)))) report.tally(OVERLAPPING);
  }
  return {
    buildings,
    obstacles: fresh('obstacle', additions.obstacles, site.obstacles, (obstacle) => [obstacle]),
    walls: fresh('wall', additions.walls, site.walls, ({ line }) => [solid(line)], isSameLine),
    exits: fresh('exit', additions.exits, site.exits, areaOf),
    crowds: fresh('crowd area', additions.crowds, crowds, areaOf),
    walkable: additions.walkable,
  };
}

const covered = (shape: Polygon[], by: Polygon[]): boolean =>
  totalArea(intersect(shape, by)) > totalArea(shape) / 2;

const isSameLine = ({ line }: Wall, other: Wall): boolean =>
  line.length === other.line.length &&
  [other.line, other.line.toReversed()].some((twin) =>
    twin.every((point, i) => distance(point, line[i]) < 0.01),
  );
