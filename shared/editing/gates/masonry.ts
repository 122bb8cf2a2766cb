// Takes an opening out of walls, and puts it back.
import { clipSegment } from '../../geometry/clip-segment.ts';
import { segmentsOf, type Segment } from '../../geometry/lines.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Wall } from '../../project/site.ts';
import { axisThrough, coincide, fromAxis, GRAIN, least, toAxis } from '../points.ts';
import { gapToSide, isLoop, withoutStutter } from '../polyline.ts';
import { halfThickness, runsAlong, type Opening } from './opening.ts';

/** What is left of a line once all that runs along the gap, within `reach` of it, is gone. Null if nothing does. */
function piecesBeside(line: Point[], gap: Segment, reach: number): Point[][] | null {
  const axis = axisThrough(...gap);
  const exact = (local: Point): Point => {
    const point = fromAxis(axis, local);
    return gap.find((end) => distance(end, point) < 2 * GRAIN) ?? point;
  };
  const pieces = [[line[0]]];
  for (const [a, b] of segmentsOf(line)) {
    const lost = clipSegment(toAxis(axis, a), toAxis(axis, b), [0, -reach, distance(...gap), reach]);
    if (lost && !coincide(...lost) && runsAlong(axis, [a, b])) {
      pieces[pieces.length - 1].push(exact(lost[0]));
      pieces.push([exact(lost[1])]);
    }
    pieces[pieces.length - 1].push(b);
  }
  if (pieces.length === 1) return null;
  if (isLoop(line)) pieces[0] = [...(pieces.pop() ?? []), ...pieces[0]];
  return pieces.map(withoutStutter).filter((piece) => piece.length > 1);
}

/**
 * Drawings often hold a wall twice, so every wall that overlaps the opening's own is cut with it.
 * A wall's first piece keeps its id, and `offcutOf` says what each further piece is.
 */
export function cutWalls(walls: readonly Wall[], opening: Opening, offcutOf: (whole: Wall) => Wall): Wall[] {
  return walls.flatMap((wall) => {
    const line = wall === opening.wall ? opening.wallLine : wall.line;
    const pieces = piecesBeside(line, opening.line, halfThickness(wall) + halfThickness(opening.wall));
    return pieces?.map((piece, i) => ({ ...(i === 0 ? wall : offcutOf(wall)), line: piece })) ?? wall;
  });
}

interface WallEnd {
  wall: Wall;
  /** The wall's line, turned so that it finishes at this end. */
  line: Point[];
  /** Metres to the left of the gap. */
  left: number;
}

function endsBeside(walls: readonly Wall[], gap: Segment, station: number): WallEnd[] {
  const axis = axisThrough(...gap);
  return walls.flatMap((wall) =>
    [wall.line, wall.line.toReversed()].flatMap((line) => {
      const [ahead, left] = toAxis(axis, line[line.length - 1]);
      const abuts = Math.abs(ahead - station) < 2 * GRAIN && Math.abs(left) <= 2 * halfThickness(wall);
      return abuts && !isLoop(line) ? [{ wall, line, left }] : [];
    }),
  );
}

/** Drops the gap's ends where the wall runs straight through them. */
function smoothed(line: Point[], joints: Point[]): Point[] {
  return joints.reduce((points, joint) => {
    const closed = isLoop(points);
    const corners = closed ? points.slice(0, -1) : points;
    const i = corners.indexOf(joint);
    if (!closed && (i <= 0 || i === corners.length - 1)) return points;
    const neighbours: Segment = [corners[(i || corners.length) - 1], corners[(i + 1) % corners.length]];
    if (i < 0 || gapToSide(joint, neighbours) > GRAIN) return points;
    const kept = corners.toSpliced(i, 1);
    return closed ? [...kept, kept[0]] : kept;
  }, line);
}

function joined(walls: readonly Wall[], near: WallEnd, far: WallEnd): Wall[] {
  const joints = [near.line[near.line.length - 1], far.line[far.line.length - 1]];
  const [one, other] = [near.wall, far.wall];
  const merges = one !== other && one.thickness === other.thickness && one.height === other.height;
  const line = smoothed([...near.line, ...(merges ? far.line.toReversed() : [joints[1]])], joints);
  // Of two halves, the earlier is the one that kept the wall's id when it was cut.
  const keeper = merges && walls.indexOf(other) < walls.indexOf(one) ? other : one;
  const keepsDirection = keeper === one ? near.line === one.line : far.line !== other.line;
  return walls.flatMap((wall) => {
    if (wall === keeper) return { ...wall, line: keepsDirection ? line : line.toReversed() };
    return merges && (wall === one || wall === other) ? [] : wall;
  });
}

/** Joins the walls that end on either side of a gap. Null if there are none. */
export function bridgeWalls(walls: readonly Wall[], gap: Segment): Wall[] | null {
  const farEnds = endsBeside(walls, gap, distance(...gap));
  for (const near of endsBeside(walls, gap, 0)) {
    const far = least(farEnds, ({ left }) => Math.abs(left - near.left), halfThickness(near.wall));
    if (!far) continue;
    const mended = joined(walls, near, far);
    const rest = mended.filter((wall) => walls.includes(wall) && wall !== far.wall);
    const others = bridgeWalls(rest, gap);
    return others ? [...mended.filter((wall) => !rest.includes(wall)), ...others] : mended;
  }
  return null;
}
