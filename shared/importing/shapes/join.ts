import { segmentsOf } from '../../geometry/lines.ts';
import { distance, nearestOnSegment, signedArea } from '../../geometry/measure.ts';
import { sidesOf, toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';
import { checkCount } from '../../formats/plan/limits.ts';
import { neighbourSearch } from './neighbours.ts';
import { closeGaps, distinct, type Piece } from './close-gaps.ts';
import { boxOf, crossingOf, keyOf } from './segments.ts';

/** Metres within which an end lies on another line, given the rounding to millimetres. */
const TOUCHING = 0.0015;

/** A cell narrower than this many metres, or smaller than this many m², lies between a line and its double. */
const SLIVER = { width: 0.006, area: 0.005 };

interface Joined {
  /** One for each cell that the lines enclose. */
  rings: Ring[];
  /** The numbers of the lines that enclose nothing. */
  unused: number[];
}

/** Finds the outlines in lines that come in any order, doubled, with small gaps or running past each other. */
export function joinLines(lines: Point[][]): Joined {
  const given = lines.flatMap((points) => segmentsOf(points).map((ends) => ({ ends })));
  const rings = cellsOf(distinct(splitWhereTheyMeet(closeGaps(given)))).filter((ring) => !isSliver(ring));

  const sides = rings.flatMap(sidesOf);
  const near = neighbourSearch(sides, boxOf);
  const isOnOutline = ([a, b]: [Point, Point]): boolean => {
    const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    return near([...middle, ...middle], 0.1).some(
      (side) => distance(middle, nearestOnSegment(middle, ...side)) <= 0.1,
    );
  };
  return { rings, unused: [...lines.keys()].filter((line) => !segmentsOf(lines[line]).some(isOnOutline)) };
}

function isSliver(ring: Ring): boolean {
  const around = sidesOf(ring).reduce((sum, [a, b]) => sum + distance(a, b), 0);
  return signedArea(ring) < Math.max(SLIVER.area, (SLIVER.width * around) / 2);
}

function splitWhereTheyMeet(pieces: Piece[]): Piece[] {
  const cuts = pieces.map((): Point[] => []);
  const near = neighbourSearch([...pieces.keys()], (i) => boxOf(pieces[i].ends));
  let count = 0;
  pieces.forEach(({ ends }, i) => {
    for (const j of near(boxOf(ends), TOUCHING)) {
      if (j <= i) continue;
      const other = pieces[j].ends;
      const onThis = other.filter((end) => distance(end, nearestOnSegment(end, ...ends)) <= TOUCHING);
      const onOther = ends.filter((end) => distance(end, nearestOnSegment(end, ...other)) <= TOUCHING);
      const crossing = onThis.length + onOther.length === 0 ? crossingOf(ends, other) : undefined;
      cuts[i].push(...(crossing ? [toMillimetres(crossing)] : onThis));
      cuts[j].push(...(crossing ? [toMillimetres(crossing)] : onOther));
      if (crossing) checkCount((count += 2), 'entities', 'Leave out the layers of hatching and grid lines.');
    }
  });
  return pieces.flatMap(({ ends: [a, b] }, i) => {
    const stops = [a, b, ...cuts[i]].toSorted((p, q) => distance(a, p) - distance(a, q));
    return segmentsOf(stops).map((ends) => ({ ends }));
  });
}

interface Corner {
  at: Point;
  links: Set<Corner>;
}

/** The corners that lie on a loop. */
function cornersOf(pieces: Piece[]): Corner[] {
  const corners = new Map<number, Corner>();
  for (const { ends } of pieces) {
    const [a, b] = ends.map((at) => {
      const corner = corners.get(keyOf(at)) ?? { at, links: new Set<Corner>() };
      corners.set(keyOf(at), corner);
      return corner;
    });
    a.links.add(b);
    b.links.add(a);
  }
  const stubs = [...corners.values()].filter(({ links }) => links.size === 1);
  for (const stub of stubs) {
    for (const next of stub.links) if (next.links.delete(stub) && next.links.size === 1) stubs.push(next);
    stub.links.clear();
  }
  return [...corners.values()];
}

/** Walks each side once in each direction, always turning left. Cells come out anticlockwise. */
function cellsOf(pieces: Piece[]): Ring[] {
  const corners = cornersOf(pieces);
  const onward = new Map<Corner, Map<Corner, Corner>>();
  for (const corner of corners) {
    const bearing = ({ at }: Corner): number => Math.atan2(at[1] - corner.at[1], at[0] - corner.at[0]);
    const fan = [...corner.links].toSorted((a, b) => bearing(a) - bearing(b));
    onward.set(corner, new Map(fan.map((from, i) => [from, fan[(i + fan.length - 1) % fan.length]])));
  }
  const rings: Ring[] = [];
  for (const start of corners) {
    for (const first of start.links) {
      const ring: Ring = [];
      for (let [from, here] = [start, first]; from.links.delete(here);) {
        ring.push(from.at);
        [from, here] = [here, onward.get(here)?.get(from) ?? here];
      }
      rings.push(ring);
    }
  }
  return rings;
}
