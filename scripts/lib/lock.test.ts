import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { withLock } from './lock.js';

test('builds take turns', async () => {
  const lock = join(scratch(), 'lock');
  const steps: string[] = [];
  const work = async () => {
    steps.push('in');
    await sleep(150);
    steps.push('out');
  };
  await Promise.all([withLock(lock, work), withLock(lock, work)]);
  expect(steps).toEqual(['in', 'out', 'in', 'out']);
});

test('the lock of a process that died is taken over, and a failure frees it', async () => {
  const { pid } = spawnSync(process.execPath, ['--version']);
  const lock = join(scratch({ lock: String(pid) }), 'lock');
  await expect(withLock(lock, () => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(existsSync(lock)).toBe(false);
});
