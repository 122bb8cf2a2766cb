import type { Snapshot } from '../../../../shared/drill/result.ts';
import { sequence } from '../../../../shared/maths/random.ts';

export const snapshotAt = (seconds: number, positions: number[], more: Partial<Snapshot> = {}): Snapshot => ({
  seconds,
  people: { placed: 0, out: 0, sheltered: 0, inside: 0, trapped: 0, staying: 0 },
  origin: [0, 0],
  positions: new Float32Array(positions),
  speeds: new Uint8Array(positions.length / 2),
  exits: {},
  gates: {},
  closed: [],
  ...more,
});

/** People who stand about in a square round the origin. */
export function throng(count: number, side: number): Snapshot {
  const random = sequence(1);
  return snapshotAt(
    0,
    Array.from({ length: 2 * count }, () => side * (random() - 0.5)),
  );
}
