import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { onWindows, scratch } from '../../host/projects/testing/scratch.ts';
import { build, MUSTER, musterJson, refusedWith, start, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node', 'renderer'));

const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\/[^\s"]*(?=["\n])/;

test.skipIf(onWindows).each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
  'serve prints its address, listens there, and ends cleanly on %s',
  async (signal) => {
    const { child, printed, ended } = start(withTown(yard()), [...MUSTER, 'serve', 'town', '--json']);
    const url = await printed('stdout', ADDRESS);
    expect((await fetch(url, { redirect: 'manual' })).status).toBeLessThan(400);

    child.kill(signal);
    const { status, stdout } = await ended;
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual({ url, problems: [] });
  },
);

test('a port that is taken is bad input', async () => {
  const cwd = scratch();
  const { port } = new URL(await start(cwd, [...MUSTER, 'serve']).printed('stdout', ADDRESS));
  const { status, answer } = await musterJson(cwd, 'serve', 'demo', '--port', port);
  expect(status).toBe(2);
  expect(answer.problems[0].message).toContain(port);
});

test('a folder without a project is refused at once', async () => {
  expect(await musterJson(scratch(), 'serve', 'nowhere')).toMatchObject(refusedWith('project.missing'));
});

test.skipIf(onWindows)('--open hands the address to the system, or says that it could not', async () => {
  const opener = '#!/bin/sh\nprintf %s "$1" > opened';
  const cwd = scratch({ 'bin/xdg-open': opener, 'bin/open': opener });
  for (const name of ['xdg-open', 'open']) chmodSync(join(cwd, 'bin', name), 0o755);

  const url = await start(cwd, [...MUSTER, 'serve', '--open'], { PATH: join(cwd, 'bin') }).printed(
    'stdout',
    ADDRESS,
  );
  const opened = join(cwd, 'opened');
  await expect.poll(() => existsSync(opened) && readFileSync(opened, 'utf8'), { timeout: 60_000 }).toBe(url);
  await start(cwd, [...MUSTER, 'serve', '--open'], { PATH: cwd }).printed(
    'stderr',
    /No browser could be opened/,
  );
});
