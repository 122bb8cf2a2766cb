// The way that somebody meant to go, as a router would have given it: their track without its swerves.
import { distance, length } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { simplifyLine } from '../../geometry/simplify.ts';
import { sumOf } from '../../maths/numbers.ts';

/** Metres. A track that strays no farther from the line between its ends has one goal, as in the paper. */
const SWERVE = 1;

/** Metres within which any other is followed. Long chords would point into the wall of a bend. */
const BEND = 0.3;

/** Metres. A corner that is nearer has been reached, and the last leg runs on by as much. */
const NEAR = 1;

export interface Route {
  /** With the index of the position at each, and the metres that follow it. The start is not among them. */
  corners: { at: Point; index: number; rest: number }[];
  /** The direction of the last leg. */
  onward: Point;
  metres: number;
}

export interface Bearing {
  /** A unit vector. */
  heading: Point;
  remaining: number;
}

/** Null for someone who goes nowhere. */
export function routeOf(positions: readonly Point[]): Route | null {
  const line = simplifyLine(positions, simplifyLine(positions, SWERVE).length > 2 ? BEND : SWERVE);
  const legs = line.slice(1).map((end, i) => distance(line[i], end));
  const metres = sumOf(legs);
  if (metres < NEAR) return null;
  let rest = metres;
  const corners = line
    .slice(1)
    .map((at, i) => ({ at, index: positions.indexOf(at), rest: (rest -= legs[i]) }));
  const [from, to] = line.slice(-2);
  const onward: Point = [(to[0] - from[0]) / distance(from, to), (to[1] - from[1]) / distance(from, to)];
  return { corners, onward, metres };
}

/** For someone at `at`, who has passed the corners up to the position `index`. */
export function bearingOn({ corners, onward }: Route, index: number, at: Point): Bearing {
  const last = corners[corners.length - 1];
  const next = corners.find((corner) => corner.index > index && distance(at, corner.at) > NEAR) ?? last;
  let [x, y] = [next.at[0] - at[0], next.at[1] - at[1]];
  let remaining = length(x, y) + next.rest;
  const ahead = x * onward[0] + y * onward[1];
  if (next === last && ahead < NEAR) {
    [x, y] = [x + (NEAR - ahead) * onward[0], y + (NEAR - ahead) * onward[1]];
    remaining = Math.max(0, ahead);
  }
  return { heading: [x / length(x, y), y / length(x, y)], remaining };
}
