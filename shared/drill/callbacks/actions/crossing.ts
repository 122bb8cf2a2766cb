import { REGION_DEFAULTS } from '../../../project/layers.ts';
import type { Action, Post } from '../action.ts';
import { Queue } from './queue.ts';

/** On red, people stop before the region. Whoever is on it goes on, and the alarmed do not heed it. */
export function crossing(post: Post): Action {
  const {
    green = REGION_DEFAULTS.green,
    red = REGION_DEFAULTS.red,
    offset = REGION_DEFAULTS.offset,
  } = post.region;
  const queue = new Queue(post);
  /** Those whom it let go, and counted then. */
  const released = new Set<number>();
  const isRed = (): boolean => (post.now() + offset) % (red + green) < red;

  /** Returns whether they have to wait. */
  function stop(person: number): boolean {
    const role = post.describe(person)?.role;
    if (!isRed() || (role !== 'leave' && role !== 'dailyLife')) return false;
    post.hold(person);
    queue.join(person);
    return true;
  }

  return {
    near: stop,
    enter(person, walkedIn) {
      if (walkedIn && !stop(person) && !released.delete(person)) post.serve(person);
    },
    tick() {
      post.show(isRed() ? 'red' : 'green');
      if (isRed()) return;
      const onIt = new Set(post.peopleIn());
      for (const person of queue.dismiss()) {
        if (released.has(person)) continue;
        post.serve(person);
        if (!onIt.has(person)) released.add(person);
      }
    },
  };
}
