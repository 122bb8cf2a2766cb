import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { scratch } from '../host/projects/testing/scratch.ts';
import { version } from '../package.json';
import { build, muster, MUSTER, musterJson, refusedWith, start, withTown, yard } from './testing/muster.ts';

beforeAll(() => build('node'));

test.each(['new', 'import', 'info', 'check', 'run', 'serve'])(
  '%s has help with examples',
  async (command) => {
    const { status, stdout } = await muster(scratch(), command, '--help');
    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  muster ${command}`);
    expect(stdout).toContain('--json');
  },
);

test('help and the version answer in JSON when asked to', async () => {
  expect(await muster(scratch(), '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect((await musterJson(scratch(), '--version')).answer).toEqual({ version, problems: [] });
  expect((await musterJson(scratch(), '--help')).answer).toEqual({
    help: expect.stringContaining('Usage'),
    problems: [],
  });
});

test.each([
  ['', 'Name one of the commands'],
  ['rnu demo', 'Did you mean run?'],
  ['run', "argument 'DIR'"],
  ['run demo extra', 'Too many arguments'],
  ['run demo --peple 5', 'Did you mean --people?'],
  ['run demo --people', 'argument missing'],
  ['run demo --threads 0', 'from 1 to 256'],
  ['run demo --trajectories project.json', 'ends in .txt'],
  ['serve --port 65536', 'from 0 to 65535'],
  ['import plan.dxf', '--into'],
  ['import plan.dxf --into a --units yd', 'm, cm, mm, in, ft'],
  ['import plan.dxf --into a --layer Walls=fence', 'ROLE is one of footprint'],
])('`muster %s` is a usage error', async (words, cause) => {
  const cwd = scratch();
  const result = await musterJson(cwd, ...words.split(' ').filter(Boolean));
  expect(result).toMatchObject(refusedWith('cli.usage'));
  expect(result.answer.problems[0].message).toContain(cause);
  expect(readdirSync(cwd)).toEqual([]);
});

test('without --json, a failure prints only to standard error', async () => {
  const result = await muster(scratch(), 'info', 'nowhere');
  expect(result).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('no folder nowhere'),
  });
});

test('a fault in Muster is status 1, and still one JSON value', async () => {
  const cwd = withTown(yard(), { 'fault.mjs': 'Math.round = () => { throw new Error("staged"); };' });
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(cwd, 'fault.mjs')).href}` };
  const { status, stdout, stderr } = await start(cwd, [...MUSTER, 'info', 'town', '--json'], env).ended;
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ problems: [{ code: 'internal.fault' }] });
  expect(stderr).toMatch(/Error: staged\n +at /);
});

test('a reader that has gone away is no fault', async () => {
  const { child, ended } = start(withTown(yard()), [...MUSTER, 'info', 'town']);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test("control characters in a project's text never reach the terminal, and survive in JSON", async () => {
  const name = 'Fair\u001B[2J\u009B31m\u202E\r\nExits 9';
  const cwd = withTown({
    ...yard(
      {},
      {
        walls: [
          {
            id: name,
            line: [
              [1, 1],
              [1, 1],
            ],
          },
        ],
      },
    ),
    name,
  });
  const [plain, json] = [await muster(cwd, 'info', 'town'), await muster(cwd, 'info', 'town', '--json')];

  expect(plain.stdout.split('\n')[0]).toBe(String.raw`Fair\u001b[2J\u009b31m\u202e\u000d\u000aExits 9`);
  expect(plain.stderr).toContain('has no length');
  expect((plain.stdout + plain.stderr + json.stdout).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202E]/u);
  expect(JSON.parse(json.stdout).name).toBe(name);
});
