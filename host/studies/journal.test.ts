import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keyOfTrial } from '../../shared/study/trials.ts';
import { scratch } from '../projects/testing/scratch.ts';
import { Journal } from './journal.ts';

const FIRST_VERSION = readFileSync(new URL('fixtures/notes-1.jsonl', import.meta.url), 'utf8');

const findingsIn = (text: string) => new Journal(join(scratch({ notes: text }), 'notes')).findings;

test('notes of the first version still give each trial its run, but for a line that was cut short', () => {
  const findings = findingsIn(FIRST_VERSION);
  const trials = [
    { seed: 1, variant: { kind: 'base' } },
    { seed: 1, variant: { kind: 'closure', exit: 'east' } },
    { seed: 2, variant: { kind: 'sweep', parameter: 'people', value: 90 } },
  ];
  expect(trials.map((trial) => findings.get(keyOfTrial(trial)))).toMatchObject([
    { run: { clearanceSeconds: 41.35 } },
    { run: { status: 'trapped', left: 60 }, warnings: [{ code: 'drill.noRoute', at: [8, 10] }] },
    { run: { clearanceSeconds: 52.1, placed: 90 } },
  ]);
  expect(findingsIn(FIRST_VERSION.slice(0, -10)).size).toBe(2);
});
