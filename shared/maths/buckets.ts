import { sharedInt32 } from './memory.ts';

/** Bucket b holds `items[start[b]]` up to, but without, `items[start[b + 1]]`. */
export interface Buckets {
  start: Int32Array;
  items: Int32Array;
}

/** Groups items by bucket, in the order given. `fill` is called twice and must do the same both times. */
export function groupInBuckets(
  count: number,
  fill: (put: (bucket: number, item: number) => void) => void,
): Buckets {
  const start = sharedInt32(count + 2);
  fill((bucket) => start[bucket + 2]++);
  for (let i = 2; i < start.length; i++) start[i] += start[i - 1];
  const items = sharedInt32(start[count + 1]);
  fill((bucket, item) => (items[start[bucket + 1]++] = item));
  return { start, items };
}
