import { REGION_DEFAULTS } from '../../../project/layers.ts';
import type { Action, Post } from '../action.ts';
import { Queue } from './queue.ts';

/** Counts those who come in. With a service time, it holds each of them until a desk has served them. */
export function counter(post: Post): Action {
  const { serviceSeconds = REGION_DEFAULTS.serviceSeconds, desks = REGION_DEFAULTS.desks } = post.region;
  const queue = new Queue(post);
  /** Those at the desks, and when each is done. */
  const serving = new Map<number, number>();

  return {
    enter(person) {
      if (serviceSeconds === 0) return post.serve(person);
      if (post.isHeld(person)) return;
      post.hold(person);
      queue.join(person);
    },
    tick() {
      const now = post.now();
      // A desk that fell free since the last look starts on the next person from that moment.
      const freed: number[] = [];
      for (const [person, done] of serving) {
        if (done > now && post.isHeld(person)) continue;
        serving.delete(person);
        freed.push(Math.min(now, done));
        if (post.isHeld(person)) post.serve(person);
        post.release(person);
      }
      for (let person; serving.size < desks && (person = queue.next()) !== undefined;) {
        serving.set(person, (freed.pop() ?? now) + post.draw(serviceSeconds));
      }
    },
  };
}
