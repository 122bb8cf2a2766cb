import { HeadwayWalker } from '../../crowd/headway/walker.ts';
import { NeighbourFinder } from '../../crowd/neighbours.ts';
import { Mover } from '../../crowd/mover.ts';
import { Usher } from '../../crowd/usher.ts';
import { FieldGuide } from '../../navigation/field/guide.ts';
import { View } from '../../navigation/sight.ts';
import type { World } from './world.ts';

/** The work of a tick that threads can share. `solve` is done per goal, the others per row. */
export const Task = { solve: 0, orient: 1, listAndStep: 2, step: 3 } as const;
export type Task = (typeof Task)[keyof typeof Task];

/** Does a task for the items `from` up to `to`. Items are independent of each other. */
export type Perform = (task: number, tick: number, from: number, to: number) => void;

export function performer(world: World): Perform {
  const { terrain, crowd, neighbours, tallies } = world;
  const guide = new FieldGuide(terrain, world.field);
  const finder = new NeighbourFinder(
    world.cells,
    new View(world.screens, terrain.openings.lineClosed),
    neighbours,
  );
  const walker = new HeadwayWalker(
    world.walker,
    { mesh: terrain.mesh, screens: world.screens },
    crowd,
    neighbours,
  );
  const mover = new Mover(terrain, crowd, neighbours, tallies, world.turnstiles);
  const usher = new Usher(terrain, crowd, world.behaviour, tallies, guide);

  return (task, tick, from, to) => {
    const now = crowd.frames[tick & 1];
    const next = crowd.frames[1 - (tick & 1)];
    if (task === Task.solve) {
      for (let goal = from; goal < to; goal++) guide.solve(goal);
    } else if (task === Task.orient) {
      usher.orient(tick, now, from, to);
    } else {
      if (task === Task.listAndStep) for (let row = from; row < to; row++) finder.list(now, row);
      walker.steer(now, next, from, to);
      mover.move(now, next, from, to);
      usher.orient(tick + 1, next, from, to);
    }
  };
}
