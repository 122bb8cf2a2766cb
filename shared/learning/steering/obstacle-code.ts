// Rivalcoba's obstacle code: one bit for each eighth of the half circle ahead, from the right to the left.

/** Metres to which the sectors reach, from straight ahead to the side. */
const REACH = [2, 1.6, 1.2, 1];

/** Of 22.5°. */
const TANGENT = Math.SQRT2 - 1;

/** m/s below which someone faces their goal, and not the way that they drift. */
export const STANDING = 0.2;

/** The four sectors within 45° of straight ahead. */
export const IN_THE_WAY = 0b0011_1100;

/** The bit of someone who is so many metres ahead and to the left; 0 if they are in no sector. */
export function sectorBit(ahead: number, left: number): number {
  if (ahead <= 0) return 0;
  const aside = Math.abs(left);
  const ring = aside < TANGENT * ahead ? 0 : aside < ahead ? 1 : TANGENT * aside < ahead ? 2 : 3;
  if (ahead * ahead + left * left > REACH[ring] * REACH[ring]) return 0;
  return 1 << (left < 0 ? 3 - ring : 4 + ring);
}
