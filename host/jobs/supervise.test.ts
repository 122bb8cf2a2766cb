import { expect, test } from 'vitest';
import { refusalOf, sandbox, yard } from '../testing/sandbox.ts';
import { forkLauncher } from './fork.ts';
import type { Report } from './messages.ts';
import { startJob } from './supervise.ts';

/** Runs `script` as a job's process. */
function run(script: string, onReport: (report: Report) => void = () => {}) {
  const launch = forkLauncher(sandbox().write('job.cjs', script));
  return startJob(launch, { kind: 'drill', project: yard(), options: {}, pace: 1 }, onReport);
}

test('cancelling ends a process that will never listen again', async () => {
  const job = run(`process.send({ kind: 'progress' }, () => { for (;;); })`, () => job.cancel());
  expect(refusalOf(await job.outcome)).toEqual(['job.cancelled']);
  await job.ended;
});

test('cancelling works before the process has started', async () => {
  const job = run('setInterval(() => {}, 1000)');
  job.cancel();
  job.steer({ kind: 'seen' });
  expect(refusalOf(await job.outcome)).toEqual(['job.cancelled']);
  await job.ended;
});

test('the remedy for a crash fits the kind of job', async () => {
  const launch = forkLauncher(sandbox().write('job.cjs', 'process.exit(134)'));
  const { problems } = await startJob(launch, { kind: 'tracking' }, () => {}).outcome;
  expect(problems[0].remedy).toContain('shorter or smaller video');
});

test.each([
  ['leaves without an answer', 'process.exit(0)', 'ended with status 0'],
  ['throws', `throw new RangeError('Too many tiles')`, 'RangeError: Too many tiles'],
  [
    'runs out of memory',
    `console.error('FATAL ERROR: heap out of memory'); process.exit(134)`,
    'ran out of memory',
  ],
  [
    'reports a fault',
    `process.on('message', () => process.send({ kind: 'fault', cause: 'No grid.' }))`,
    'No grid. Your',
  ],
])('a process that %s has crashed, and the problem says why', async (_, script, cause) => {
  const job = run(script);
  expect(await job.outcome).toMatchObject({
    ok: false,
    problems: [{ code: 'job.crashed', message: expect.stringContaining(cause) }],
  });
  await job.ended;
});
