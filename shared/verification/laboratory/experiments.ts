import { CORRIDORS, REPORTED_CORRIDORS } from './corridors.ts';
import { BOTTLENECKS, DESIGN_DOORS, REPORTED_OPENINGS, WIDE_OPENINGS } from './openings.ts';
import { SINGLE_FILE } from './single-file.ts';

/** Measured runs of real people, rebuilt as projects. docs/calibration.md has the results. */
export const EXPERIMENTS = [
  ...SINGLE_FILE,
  ...BOTTLENECKS,
  ...WIDE_OPENINGS,
  ...CORRIDORS,
  ...REPORTED_OPENINGS,
  ...REPORTED_CORRIDORS,
  ...DESIGN_DOORS,
];
