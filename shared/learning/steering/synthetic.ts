// The built-in knowledge base. It is synthetic: made-up people cross a square, each turning away from whoever they
// would soon pass too closely, and their tracks are learned from like measured ones.
import type { Path } from '../../formats/trajectories/tracks.ts';
import { length } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { unitAt } from '../../maths/angles.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import type { Knowledge } from './knowledge.ts';
import { examplesIn } from './learn.ts';
import { walksOf } from './walks.ts';

const PEOPLE = 240;
const FRAME_RATE = 5;

/** Metres from the square's middle at which people set off, and seconds over which they do. */
const RADIUS = 8;
const SECONDS = 120;

/** Seconds in which people take up their wanted velocity, and for which they look ahead. */
const EASE = 1;
const FORESIGHT = 2.5;

/** Metres at which they want to pass each other. */
const BERTH = 0.75;

interface Extra {
  path: Path;
  at: Point;
  velocity: Point;
  goal: Point;
  speed: number;
}

/** m/s². Each makes up half of what the berth would lack, in the time that is left. */
function swerve({ at, velocity }: Extra, other: Extra): Point | null {
  const [dx, dy] = [at[0] - other.at[0], at[1] - other.at[1]];
  const [ux, uy] = [velocity[0] - other.velocity[0], velocity[1] - other.velocity[1]];
  const soon = Math.max(0, -(dx * ux + dy * uy) / (ux * ux + uy * uy || 1));
  const [x, y] = [dx + soon * ux, dy + soon * uy];
  const gap = length(x, y);
  if (soon > FORESIGHT || gap >= BERTH || gap === 0) return null;
  const push = (BERTH - gap) / (gap * (0.3 + soon * soon));
  return [push * x, push * y];
}

function nextVelocity(extra: Extra, all: readonly Extra[]): Point {
  const { at, velocity, goal, speed } = extra;
  const scale = speed / length(goal[0] - at[0], goal[1] - at[1]);
  const change = [0, 1].map((axis) => (scale * (goal[axis] - at[axis]) - velocity[axis]) / EASE);
  for (const other of all) {
    const push = other === extra ? null : swerve(extra, other);
    if (push) [change[0], change[1]] = [change[0] + push[0], change[1] + push[1]];
  }
  return [velocity[0] + change[0] / FRAME_RATE, velocity[1] + change[1] / FRAME_RATE];
}

function newcomer(id: number, random: () => number): Extra {
  const from = 360 * random();
  const [at, goal] = [from, from + 140 + 80 * random()].map(
    (degrees) => unitAt(degrees).map((part) => RADIUS * part) as Point,
  );
  const speed = 1 + 0.6 * random();
  // Some set off slowly or askew, so that it is known what people do then.
  const velocity = unitAt(from + 150 + 60 * random()).map((part) => part * speed * (0.4 + 0.8 * random()));
  return { path: { id, frames: [], x: [], y: [] }, at, velocity: velocity as Point, goal, speed };
}

function syntheticPaths(): Path[] {
  const random = sequence(keyOf(1, 'synthetic steering'));
  const paths: Path[] = [];
  let present: Extra[] = [];
  for (let frame = 0; frame < (SECONDS + 20) * FRAME_RATE; frame++) {
    // Ever more come, so that the square is seen both empty and busy.
    const share = Math.min(1, frame / (SECONDS * FRAME_RATE));
    while (paths.length < PEOPLE * share * share) {
      present.push(newcomer(paths.length + 1, random));
      paths.push(present[present.length - 1].path);
    }
    const velocities = present.map((extra) => nextVelocity(extra, present));
    present.forEach((extra, i) => {
      const { path, at } = extra;
      path.frames.push(frame);
      path.x.push(at[0]);
      path.y.push(at[1]);
      extra.velocity = velocities[i];
      extra.at = [at[0] + velocities[i][0] / FRAME_RATE, at[1] + velocities[i][1] / FRAME_RATE];
    });
    present = present.filter(({ at, goal }) => length(goal[0] - at[0], goal[1] - at[1]) > 1);
  }
  return paths;
}

export const syntheticKnowledge = (): Knowledge => ({
  synthetic: true,
  sources: [],
  examples: examplesIn(
    walksOf({ format: 'table', unit: 'm', frameRate: FRAME_RATE, paths: syntheticPaths(), groups: [] }),
  ),
});
