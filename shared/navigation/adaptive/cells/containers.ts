import { VertexHeap } from '../../field/heap.ts';
import type { Configuration } from './configuration.ts';

/** Holds the rectangles that may still grow. */
export interface Container {
  push(rectangle: number, area: number): void;
  pop(): number | undefined;
}

export function containerOf(kind: Configuration['container']): Container {
  if (kind === 'minHeap' || kind === 'maxHeap') {
    const heap = new VertexHeap();
    return {
      push: (rectangle, area) => heap.push(rectangle, kind === 'minHeap' ? area : -area),
      pop: () => (heap.size > 0 ? heap.pop() : undefined),
    };
  }
  const items: number[] = [];
  let head = 0;
  return {
    push: (rectangle) => void items.push(rectangle),
    pop: () => (kind === 'stack' ? items.pop() : head < items.length ? items[head++] : undefined),
  };
}
