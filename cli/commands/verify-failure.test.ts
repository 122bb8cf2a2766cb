// No option makes the engine miss a criterion, so the command is called with a walker who is too fast.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import type { runTrial } from '../../shared/verification/runner.ts';
import { verifyEngine } from './verify.ts';

vi.mock('../../shared/verification/runner.ts', async (original) => {
  const real = await original<{ runTrial: typeof runTrial }>();
  const hurried: typeof runTrial = (project, trial) => {
    project.scenarios[0].crowds[0].speed = 2;
    return real.runTrial(project, trial, {});
  };
  return { runTrial: hurried };
});

test('a failed test gives status 1 and a problem, and is on the page', async () => {
  const out = join(scratch(), 'page.html');
  expect(await verifyEngine({ out, only: ['rimea-1', 'rimea-6'] })).toMatchObject({
    status: 1,
    fields: {
      page: out,
      tests: [
        { id: 'rimea-1', passed: false },
        { id: 'rimea-6', passed: true },
      ],
    },
    problems: [{ code: 'verify.failed', subject: 'rimea-1' }],
  });
  expect(readFileSync(out, 'utf8')).toContain('1 of 2 passed.');
});
