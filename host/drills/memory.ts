import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

/** At most this share of a drill's memory lies in the JavaScript heap, which has a limit of its own. */
const IN_HEAP = 0.6;

/** The bytes that one drill can have in this process. */
export const memoryForDrill = (): number =>
  Math.min(
    totalmem(),
    process.constrainedMemory() || Infinity,
    getHeapStatistics().heap_size_limit / IN_HEAP,
  );
