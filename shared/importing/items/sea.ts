import type { LineShape } from '../../formats/plan/plan.ts';
import { segmentsOf, type Segment } from '../../geometry/lines.ts';
import {
  boundsOf,
  distance,
  nearestOnSegment,
  polygonContains,
  ringContains,
} from '../../geometry/measure.ts';
import { band, subtract } from '../../geometry/regions.ts';
import { sidesOf, solid, toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';
import type { Report } from '../report.ts';
import { along, clipLine, keyOf } from '../shapes/segments.ts';
import type { Additions, Drawn } from './items.ts';
import { NOTES } from './notes.ts';

/** Metres from the boundary within which a coast that stops was only cut off by the edge of the extract. */
const CUT_OFF = 100;

/** The coast parts the site into pieces. Those on its right are sea. */
export function seaOf(shores: Drawn<LineShape>[], boundary: Ring, report: Report): Additions['water'] {
  const [west, south, east, north] = boundsOf(boundary);
  const sides = shores
    .flatMap(({ points }) => clipLine(points, [west - 1, south - 1, east + 1, north + 1]))
    .flatMap(segmentsOf);
  if (sides.length === 0) return [];
  const probes = sides.map(([a, b]): { sea: Point; land: Point } => {
    const [x, y] = along([a, b], 0.5);
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]].map((run) => (run / distance(a, b)) * 0.05);
    return { sea: [x + dy, y - dx], land: [x - dy, y + dx] };
  });
  // Each side runs on by a little, so that no chink is left at a bend.
  const coast = [...sides, ...tiesTo(boundary, sides)].flatMap((side) => {
    const more = 0.02 / distance(...side);
    return band([along(side, -more), along(side, 1 + more)], 0.02);
  });
  return subtract([solid(boundary)], coast).flatMap((piece) => {
    const wet = probes.find(({ sea }) => polygonContains(piece, ...sea));
    const dry = probes.some(({ land }) => polygonContains(piece, ...land));
    if (wet && dry) report.tally(NOTES.openCoast, undefined, toMillimetres(wet.sea));
    return wet && !dry ? [{ id: 'sea', ...piece, layer: shores[0].layer }] : [];
  });
}

function tiesTo(boundary: Ring, sides: Segment[]): Segment[] {
  const loose = new Map<number, Point>();
  for (const end of sides.flat()) if (!loose.delete(keyOf(end))) loose.set(keyOf(end), end);
  return [...loose.values()]
    .filter((end) => ringContains(boundary, ...end))
    .map((end): Segment => {
      const feet = sidesOf(boundary).map((side) => nearestOnSegment(end, ...side));
      return [end, feet.reduce((best, foot) => (distance(foot, end) < distance(best, end) ? foot : best))];
    })
    .filter((tie) => distance(...tie) > 0 && distance(...tie) <= CUT_OFF);
}
