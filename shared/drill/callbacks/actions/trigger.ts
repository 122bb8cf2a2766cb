import { REGION_DEFAULTS } from '../../../project/layers.ts';
import type { Action, Post } from '../action.ts';

/** Opens or closes a gate once enough people are in the region. A gate that it opens starts closed. */
export function trigger(post: Post): Action {
  const {
    gate = '',
    does = REGION_DEFAULTS.does,
    after = REGION_DEFAULTS.after,
    holdSeconds = Infinity,
  } = post.region;
  const opens = does === 'open';
  let undoAt: number | null = null;
  if (opens) post.setOpen(gate, false);

  function check(count: number): void {
    if (count >= after) {
      if (undoAt === null) {
        post.setOpen(gate, opens);
        post.count('fired');
      }
      undoAt = post.now() + holdSeconds;
    } else if (undoAt !== null && post.now() > undoAt) {
      post.setOpen(gate, !opens);
      undoAt = null;
    }
    post.show(undoAt === null ? 'idle' : 'fired');
  }

  const look = (): void => check(post.peopleIn()?.length ?? 0);
  // Someone may cross a thin line between two ticks.
  return { enter: look, tick: look };
}
