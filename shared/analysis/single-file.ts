import { distance, nearestOnSegment } from '../geometry/measure.ts';
import { sidesOf, withoutRepeats, type Point, type Ring } from '../geometry/shapes.ts';
import { sumOf } from '../maths/numbers.ts';
import type { Trajectories } from './trajectories.ts';

export interface SingleFile {
  /** Persons per metre of the loop. */
  density: number;
  /** m/s along its centre line. */
  speed: number;
  /** Persons a second. */
  flow: number;
}

/** People in single file round a closed centre line, over the middle 60 % of the run. Null if nobody walks then. */
export function singleFile(trajectories: Trajectories, centreLine: Ring): SingleFile | null {
  const [originX, originY] = trajectories.origin;
  let round = 0;
  const sides = sidesOf(withoutRepeats(centreLine).map(([x, y]) => [x - originX, y - originY])).map(
    ([a, b]) => {
      const start = round;
      round += distance(a, b);
      return { a, b, start };
    },
  );
  function metresAlong(point: Point): number {
    let [least, along] = [Infinity, NaN];
    for (const { a, b, start } of sides) {
      const foot = nearestOnSegment(point, a, b);
      if (distance(point, foot) < least) [least, along] = [distance(point, foot), start + distance(a, foot)];
    }
    return along;
  }

  const steps: { people: number; metres: number }[] = [];
  let before: number[] = [];
  for (const { positions } of trajectories.frames()) {
    const now = Array.from({ length: positions.length / 2 }, (_, i) =>
      metresAlong([positions[2 * i], positions[2 * i + 1]]),
    );
    const moves = now.map((along, i) => along - before[i]).filter((metres) => !Number.isNaN(metres));
    steps.push({
      people: moves.length,
      metres: sumOf(moves.map((metres) => metres - round * Math.round(metres / round))),
    });
    before = now;
  }
  const middle = steps.slice(Math.ceil(0.2 * steps.length), Math.ceil(0.8 * steps.length));
  const sightings = sumOf(middle.map(({ people }) => people));
  if (sightings === 0) return null;
  const density = sightings / middle.length / round;
  const speed =
    (Math.abs(sumOf(middle.map(({ metres }) => metres))) * trajectories.framesPerSecond) / sightings;
  return { density, speed, flow: density * speed };
}
