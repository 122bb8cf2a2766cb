import { expect, test } from 'vitest';
import { Report } from './report.ts';

test('a warning counts every place, and names each item once', () => {
  const report = new Report();
  const note = { code: 'import.gaps', message: (count: number) => `Opened ${count} gaps`, remedy: 'Look.' };
  for (const wall of ['north', 'north', 'south']) report.tally(note, wall);
  expect(report.problems()).toMatchObject([{ message: 'Opened 3 gaps: north, south.' }]);
});
