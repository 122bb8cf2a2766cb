import { REGION_DEFAULTS } from '../../../project/layers.ts';
import type { Action, Post } from '../action.ts';
import { Queue } from './queue.ts';

/**
 * Those who head for the stop wait in it, and board in the order in which they came. A bus leaves once it is
 * full, or has stood its time and nobody waits. After the last bus, the stop is shut.
 */
export function busStop(post: Post): Action {
  const {
    timetable = REGION_DEFAULTS.timetable,
    seats = REGION_DEFAULTS.seats,
    boardingSeconds = REGION_DEFAULTS.boardingSeconds,
    stopSeconds = REGION_DEFAULTS.stopSeconds,
  } = post.region;
  const listed = Array.isArray(timetable) ? timetable.toSorted((a, b) => a - b) : [];
  const dueAt = (bus: number): number =>
    Array.isArray(timetable) ? (listed.at(bus) ?? Infinity) : timetable.first + bus * timetable.every;
  const queue = new Queue(post);
  let buses = 0;
  // After a repaint, the buses that have gone do not come again.
  while (dueAt(buses) + stopSeconds < post.now()) buses++;
  let bus: { free: number; came: number; doorFreeAt: number } | null = null;

  /** Returns whether the bus stays. */
  function board(standing: NonNullable<typeof bus>, now: number): boolean {
    while (standing.doorFreeAt <= now) {
      const person = standing.free > 0 ? queue.next() : undefined;
      if (person === undefined) {
        standing.doorFreeAt = now;
        return standing.free > 0 && now < standing.came + stopSeconds;
      }
      post.serve(person);
      post.takeOut(person);
      standing.free--;
      standing.doorFreeAt += boardingSeconds;
    }
    return true;
  }

  return {
    arrive(person) {
      post.seat(person);
      queue.join(person);
    },
    letsOff: () => bus !== null,
    tick() {
      const now = post.now();
      if (!bus && dueAt(buses) <= now) {
        bus = { free: seats, came: now, doorFreeAt: now };
        buses++;
        post.count('buses');
      }
      if (bus && !board(bus, now)) bus = null;
      post.show(bus ? 'bus' : 'no bus');
      if (bus || dueAt(buses) < Infinity) return;
      post.shut();
      const stranded = [...queue.dismiss()].length;
      if (stranded > 0) post.count('left behind', stranded);
    },
  };
}
