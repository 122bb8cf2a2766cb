import type { Frame } from '../crowd.ts';

/** The cosine of the angle within which two people go the same way. */
const SAME_WAY = 0.8;

const goSameWay = ({ headingX, headingY }: Readonly<Frame>, row: number, other: number): boolean =>
  headingX[row] * headingX[other] + headingY[row] * headingY[other] > SAME_WAY;

/**
 * Of two who go the same way, the one in front has it; of any other two, the one nearer their goal.
 * Never both, so one of two who block each other gives way.
 */
export function hasRightOfWay(now: Readonly<Frame>, row: number, other: number): boolean {
  const { x, y, headingX, headingY, remaining } = now;
  if (!goSameWay(now, row, other)) return remaining[row] < remaining[other];
  const along = (x[other] - x[row]) * (headingX[row] + headingX[other]);
  return along + (y[other] - y[row]) * (headingY[row] + headingY[other]) < 0;
}
