import { REGION_DEFAULTS } from '../../../project/layers.ts';
import type { Action, Post } from '../action.ts';
import { Queue } from './queue.ts';

/** The car takes whoever waits, up to its capacity, rides to the other region, unloads and comes back empty. */
export function lift(post: Post): Action {
  const {
    to = '',
    capacity = REGION_DEFAULTS.capacity,
    rideSeconds = REGION_DEFAULTS.rideSeconds,
    boardingSeconds = REGION_DEFAULTS.boardingSeconds,
  } = post.region;
  const queue = new Queue(post);
  let backAt = 0;
  let called: number | null = null;

  return {
    arrive(person) {
      post.seat(person);
      queue.join(person);
      called ??= post.now();
    },
    tick() {
      const now = post.now();
      post.show(now < backAt ? 'away' : 'here');
      // The doors stay open a moment, for those just behind.
      if (called === null || now < Math.max(backAt, called + boardingSeconds)) return;
      const riders: number[] = [];
      for (let person; riders.length < capacity && (person = queue.next()) !== undefined;)
        riders.push(person);
      if (riders.length < capacity) called = null;
      if (riders.length === 0) return;
      const loading = riders.length * boardingSeconds;
      riders.forEach((person, i) => {
        post.serve(person);
        post.carry(person, to, loading + rideSeconds + i * boardingSeconds);
      });
      post.count('rides');
      backAt = now + 2 * (loading + rideSeconds);
    },
  };
}
