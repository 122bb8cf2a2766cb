import { footprintOf } from '../../city/footprint.ts';
import { counted } from '../../formats/text/wording.ts';
import { boundsOfPolygons, distance, totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Building } from '../../project/site.ts';
import type { Note, Report } from '../report.ts';
import { neighbourSearch } from '../shapes/neighbours.ts';
import { isSamePlace } from '../shapes/polygons.ts';

const repeated = (noun: string): Note => ({
  code: 'import.repeated',
  message: (count) => `Left out ${counted(count, noun)} that the project already has`,
  remedy: 'If this file revises an earlier one of another name, import it with --replace and that name.',
});

const OVERLAPPING: Note = {
  code: 'import.overlapping',
  message: (count) => `Added ${counted(count, 'building')} mostly on top of what the project already has`,
  remedy: 'Both count towards the totals. If this file revises an earlier one, import it with --replace.',
};

interface Shaped {
  id: string;
  outline?: Ring;
  holes?: Ring[];
  moreOutlines?: Polygon[];
  area?: Ring;
  line?: Point[];
  at?: Point;
}

const shapeOf = ({ outline, holes = [], moreOutlines = [], area, line, at }: Shaped): Polygon[] =>
  outline ? [{ outline, holes }, ...moreOutlines] : [solid(area ?? line ?? (at ? [at] : []))];

const covered = (shape: Polygon[], by: Polygon[]): boolean =>
  by.length > 0 && totalArea(intersect(shape, by)) > totalArea(shape) / 2;

const isSameLine = (line: Point[], other: Point[]): boolean =>
  line.length === other.length &&
  [other, other.toReversed()].some((twin) => twin.every((point, i) => distance(point, line[i]) < 0.01));

function isSame(a: Shaped, b: Shaped): boolean {
  if (a.at && b.at) return isSameLine([a.at], [b.at]);
  if (a.line && b.line) return isSameLine(a.line, b.line);
  return isSamePlace(shapeOf(a), shapeOf(b)) || (a.id === b.id && covered(shapeOf(a), shapeOf(b)));
}

/** Leaves out what the project already has: the same shape, or the same id in the same place. */
export function withoutRepeats<T extends Shaped>(
  items: T[],
  existing: Shaped[],
  noun: string,
  report: Report,
): T[] {
  const drawn = existing.filter(({ outline, area, line, at }) => outline ?? area ?? line ?? at);
  const near = neighbourSearch(drawn, (item) => boundsOfPolygons(shapeOf(item)));
  return items.filter((item) => {
    const twin = near(boundsOfPolygons(shapeOf(item)), 0.05).find((other) => isSame(item, other));
    if (twin) report.tally(repeated(noun), twin.id, shapeOf(twin)[0].outline[0]);
    return !twin;
  });
}

export function reportOverlaps(added: Building[], existing: Building[], report: Report): void {
  const near = neighbourSearch(existing.flatMap(footprintOf), (piece) => boundsOfPolygons([piece]));
  for (const footprint of added.map(footprintOf)) {
    if (covered(footprint, near(boundsOfPolygons(footprint))))
      report.tally(OVERLAPPING, undefined, footprint[0].outline[0]);
  }
}
