// Counting lines and measuring areas that are given on the command line.
import type { Command } from 'commander';
import { rectangle, type Bounds, type Point } from '../shared/geometry/shapes.ts';
import type { Site } from '../shared/project/site.ts';
import { box, points } from './option-values.ts';

export interface ProbeFlags {
  line?: Point[][];
  area?: Bounds[];
}

const repeated =
  <T>(read: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, read(text)];

export const withProbeOptions = (command: Command): Command =>
  command
    .option('--line <X,Y,X,Y>', 'also count at this line; repeat it for each', repeated(points(2)))
    .option('--area <W,S,E,N>', 'also measure in this box; repeat it for each', repeated(box));

export function withProbes(site: Site, { line = [], area = [] }: ProbeFlags): Site {
  return {
    ...site,
    countingLines: [...site.countingLines, ...line.map((ends, i) => ({ id: `--line ${i + 1}`, line: ends }))],
    measuringAreas: [
      ...site.measuringAreas,
      ...area.map((bounds, i) => ({ id: `--area ${i + 1}`, area: rectangle(...bounds) })),
    ],
  };
}
