import Flatbush from 'flatbush';
import type { Bounds } from './shapes.ts';

/** Lists the items whose boxes touch the given one. */
export type BoxSearch = (minX: number, minY: number, maxX: number, maxY: number) => number[];

export function indexBoxes(count: number, boxOf: (item: number) => Bounds): BoxSearch {
  if (count === 0) return () => [];
  const index = new Flatbush(count);
  for (let item = 0; item < count; item++) {
    const box = boxOf(item);
    index.add(box[0], box[1], box[2], box[3]);
  }
  index.finish();
  return (minX, minY, maxX, maxY) => index.search(minX, minY, maxX, maxY);
}
