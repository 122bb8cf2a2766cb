import { neighbourFinder } from '../../crowd/neighbours.ts';
import { Mover } from '../../crowd/mover.ts';
import { RowSorter } from '../../crowd/sorter.ts';
import { Usher } from '../../crowd/usher.ts';
import type { Walker, WalkerModel } from '../../crowd/walker.ts';
import { WALKERS } from '../../crowd/walkers.ts';
import type { Router } from '../../navigation/router.ts';
import { ROUTERS } from '../../navigation/routers.ts';
import type { World } from './world.ts';

/** The work of a tick that threads can share. `solve` and `draft` are done per goal, the others per row. */
export const Task = {
  solve: 0,
  orient: 1,
  listAndStep: 2,
  step: 3,
  plan: 4,
  fillSpares: 5,
  takeSpares: 6,
  draft: 7,
} as const;
export type Task = (typeof Task)[keyof typeof Task];

/** Rows are sorted, neighbours listed and behaviour looked after once in this many ticks. */
export const REGROUP_TICKS = 5;

/** Does a task for the items `from` up to `to`. Items are independent of each other. */
export type Perform = (task: number, tick: number, from: number, to: number) => void;

interface Performer {
  perform: Perform;
  walker: Walker;
  sorter: RowSorter;
}

/** Code cannot be handed to a thread, so each finds the models by their names. */
export function builtInModels({ walking, routing }: World): { walker: WalkerModel; router: Router } {
  const walker = WALKERS.find(({ name }) => name === walking.name);
  const router = walker?.router ?? ROUTERS.find(({ name }) => name === routing.name);
  if (!walker || !router) throw new Error(`A thread does not know "${walking.name}" or "${routing.name}".`);
  return { walker, router };
}

export function performer(world: World, models: ReturnType<typeof builtInModels>): Performer {
  const { terrain, crowd, neighbours, tallies, walking, routing } = world;
  const guide = models.router.guide(terrain, routing.state, crowd);
  const listNeighbours = neighbourFinder(world);
  const sorter = new RowSorter(world);
  const walker = models.walker.walker({ ...world, routes: routing.state }, walking.values, walking.state);
  const mover = new Mover(terrain, crowd, neighbours, tallies, world.turnstiles);
  const usher = new Usher(terrain, crowd, world.behaviour, tallies, guide);

  const perform: Perform = (task, tick, from, to) => {
    const now = crowd.frames[tick & 1];
    const next = crowd.frames[1 - (tick & 1)];
    if (task === Task.solve) {
      for (let goal = from; goal < to; goal++) guide.solve(goal);
    } else if (task === Task.draft) {
      for (let goal = from; goal < to; goal++) guide.draft?.(goal);
    } else if (task === Task.orient) {
      usher.orient(tick, now, from, to);
    } else if (task === Task.fillSpares) {
      sorter.fillSpares(now, from, to);
    } else if (task === Task.takeSpares) {
      sorter.takeSpares(now, from, to);
    } else if (task === Task.plan) {
      walker.plan?.(now, from, to);
    } else {
      if (task === Task.listAndStep && walker.commit) walker.commit(now, from, to);
      else if (task === Task.listAndStep) listNeighbours(now, from, to);
      walker.steer(now, next, from, to);
      mover.move(now, next, from, to);
      if (walker.plan && (tick + 1) % REGROUP_TICKS !== 0) usher.glance(tick + 1, now, next, from, to);
      else usher.orient(tick + 1, next, from, to);
    }
  };
  return { perform, walker, sorter };
}
