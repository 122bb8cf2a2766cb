import type { Segment } from '../../geometry/lines.ts';
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import { toMillimetres, type Point } from '../../geometry/shapes.ts';
import { neighbourSearch } from './neighbours.ts';
import { along, boxOf, keyOf, meeting } from './segments.ts';

/** Metres. The small gap goes first, so that a thin shape does not collapse. No door is as narrow as the last. */
const GAPS = [0.01, 0.1];

/** A segment of a line, whose ends may be moved. */
export interface Piece {
  ends: Segment;
}

interface LooseEnd {
  piece: Piece;
  side: 0 | 1;
}

const placeOf = ({ piece, side }: LooseEnd): Point => piece.ends[side];

export function distinct(pieces: Piece[]): Piece[] {
  const partners = new Map<number, Set<number> | number>();
  return pieces.filter(({ ends }) => {
    const [a, b] = [keyOf(ends[0]), keyOf(ends[1])];
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    const known = partners.get(low);
    if (a === b || known === high || (typeof known === 'object' && known.has(high))) return false;
    partners.set(
      low,
      known === undefined ? high : (typeof known === 'number' ? new Set([known]) : known).add(high),
    );
    return true;
  });
}

function looseEnds(pieces: Piece[]): LooseEnd[] {
  const ends = new Map<number, LooseEnd | null>();
  for (const piece of pieces) {
    for (const side of [0, 1] as const) {
      const key = keyOf(piece.ends[side]);
      ends.set(key, ends.has(key) ? null : { piece, side });
    }
  }
  return [...ends.values()].filter((end) => end !== null);
}

/** Where two sides would meet if they ran on, so that neither is bent. */
function cornerOf([first, ...others]: LooseEnd[], gap: number): Point {
  const corners = others.map(({ piece }) =>
    along(first.piece.ends, meeting(first.piece.ends, piece.ends)[0]),
  );
  return toMillimetres(
    corners.find((corner) => distance(corner, placeOf(first)) <= 2 * gap) ?? placeOf(first),
  );
}

function snapTogether(pieces: Piece[], gap: number): void {
  const ends = looseEnds(pieces);
  const near = neighbourSearch(ends, (end) => [...placeOf(end), ...placeOf(end)]);
  const taken = new Set<LooseEnd>();
  for (const end of ends) {
    if (taken.has(end)) continue;
    const at = placeOf(end);
    const away = (other: LooseEnd): number => distance(placeOf(other), at);
    const group = new Map([[end.piece, end]]);
    for (const other of near([...at, ...at], gap).toSorted((a, b) => away(a) - away(b))) {
      if (!taken.has(other) && !group.has(other.piece) && away(other) <= gap) group.set(other.piece, other);
    }
    if (group.size === 1) continue;
    const corner = cornerOf([...group.values()], gap);
    for (const member of group.values()) {
      member.piece.ends[member.side] = corner;
      taken.add(member);
    }
  }
}

/** From each end that is still loose to the nearest other line, as where a party wall stops just short. */
function bridges(pieces: Piece[], gap: number): Piece[] {
  const near = neighbourSearch(pieces, ({ ends }) => boxOf(ends));
  return looseEnds(pieces).flatMap((end): Piece[] => {
    const [at, behind] = [placeOf(end), end.piece.ends[1 - end.side]];
    const [foot] = near([...at, ...at], gap)
      .map(({ ends }) => nearestOnSegment(at, ...ends))
      // What lies nearer to the piece's other end is the line's own past.
      .filter(
        (point) =>
          distance(point, at) <= gap &&
          distance(point, at) > 1e-6 &&
          distance(point, at) < distance(point, behind),
      )
      .toSorted((a, b) => distance(a, at) - distance(b, at));
    return foot ? [{ ends: [at, toMillimetres(foot)] }] : [];
  });
}

export function closeGaps(given: Piece[]): Piece[] {
  let pieces = distinct(given);
  for (const gap of GAPS) {
    snapTogether(pieces, gap);
    pieces = distinct(pieces);
  }
  return [...pieces, ...bridges(pieces, GAPS[GAPS.length - 1])];
}
