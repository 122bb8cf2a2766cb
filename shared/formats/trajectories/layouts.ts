// Which of the usual layouts a file without headings has.
import { length } from '../../geometry/measure.ts';
import { median } from '../../maths/numbers.ts';
import type { Row } from './cells.ts';
import type { Columns } from './headings.ts';
import { Sightings } from './sightings.ts';
import type { TrackLayout } from './tracks.ts';

type Read = (cell: string) => number;

export const LAYOUT_COLUMNS: Record<TrackLayout, Columns> = {
  petrack: { id: 0, frame: 1, x: 2, y: 3, time: -1, group: -1 },
  ucy: { frame: 0, id: 1, x: 2, y: 3, time: -1, group: -1 },
  obsmat: { frame: 0, id: 1, x: 2, y: 4, time: -1, group: -1 },
};

const OBSMAT = { columns: 8, z: 3, vx: 5, vz: 6, vy: 7 };

/** Rows that are enough to tell. With too few to show anything, PeTrack's order holds. */
const SAMPLE = { least: 12, most: 20_000 };

/** By which the steps of one reading must be shorter than those of the other. */
const CLEARLY = 2;

/** Null if the rows leave it open. Read with id and frame swapped, a "person" leaps from one real person to the next. */
export function layoutOf(rows: readonly Row[], read: Read): TrackLayout | null {
  const sample = rows.slice(0, SAMPLE.most).map(({ cells }) => cells.filter(Boolean).map(read));
  if (sample.every((row) => row.length === OBSMAT.columns && row[OBSMAT.z] === 0 && row[OBSMAT.vz] === 0))
    return 'obsmat';
  if (sample.length < SAMPLE.least) return 'petrack';
  const [petrack, ucy] = [0, 1].map((id) => {
    const sightings = new Sightings();
    for (const row of sample) sightings.add(row[id], row[1 - id], row[2], row[3]);
    const step = sightings.usualStep((a, b) => length(b[1] - a[1], b[2] - a[2]));
    return Number.isNaN(step) ? Infinity : step;
  });
  if (ucy * CLEARLY < petrack) return 'ucy';
  return petrack * CLEARLY < ucy ? 'petrack' : null;
}

/** An obsmat's velocities are per second and its steps per frame, so together they state the rate. */
export function rateFromVelocities(rows: readonly Row[], read: Read): number | undefined {
  const latest = new Map<number, number[]>();
  const rates: number[] = [];
  for (const { cells } of rows.slice(0, SAMPLE.most)) {
    const row = cells.map(read);
    const before = latest.get(row[1]);
    latest.set(row[1], row);
    if (!before) continue;
    const perFrame = length(row[2] - before[2], row[4] - before[4]) / Math.abs(row[0] - before[0]);
    const rate = length(before[OBSMAT.vx], before[OBSMAT.vy]) / perFrame;
    if (rate > 0 && rate < Infinity) rates.push(rate);
  }
  if (rates.length === 0) return undefined;
  const usual = median(rates);
  const agreeing = rates.filter((rate) => Math.abs(rate / usual - 1) < 0.1);
  return 2 * agreeing.length > rates.length ? roundRate(usual, 0.02) : undefined;
}

/** Rounding in a file makes 25 into 24.98. Rates go in halves, unless that is off by more than `tolerance`. */
export function roundRate(rate: number, tolerance: number): number {
  const round = Math.round(2 * rate) / 2;
  return Math.abs(round / rate - 1) < tolerance ? round : Number(rate.toPrecision(6));
}
