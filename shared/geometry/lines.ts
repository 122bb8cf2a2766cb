import { distance } from './measure.ts';
import type { Point, Ring } from './shapes.ts';

export type Segment = [Point, Point];

export const segmentsOf = (line: readonly Point[]): Segment[] =>
  line.slice(1).map((end, i) => [line[i], end]);

export const endsOf = (line: readonly Point[]): Segment => [line[0], line[line.length - 1]];

export const lineLength = (line: readonly Point[]): number =>
  line.slice(1).reduce((metres, end, i) => metres + distance(line[i], end), 0);

/** A ring as a line that ends where it began. */
export const closedLine = (ring: Ring): Point[] => [...ring, ring[0]];
