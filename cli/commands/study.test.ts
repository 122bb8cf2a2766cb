import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort, REDIS, startRedis } from '../../host/testing/redis.ts';
import { fenceWithDoor } from '../../shared/drill/testing/projects.ts';
import { coat } from '../../shared/drill/testing/paint.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { writePng } from '../../shared/paint/png/write.ts';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { build, MUSTER, muster, musterJson, refusedWith, start, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

const crowds = [{ id: 'crowd', count: 40, area: rectangle(5, 1, 14, 9) }];
const twoExits = {
  ...fenceWithDoor(1),
  exits: [
    { id: 'east', area: rectangle(18, 0, 30, 10) },
    { id: 'west', area: rectangle(0, 0, 1, 10) },
  ],
};
const town = () => withTown(yard({ crowds, seed: 5 }, twoExits));

test('a study gives each seed’s own result, and ranks the closures', async () => {
  const cwd = town();
  const { status, answer } = await musterJson(cwd, 'study', 'town', '--runs', '2', '--close-each-exit');
  const single = async (...words) =>
    (await musterJson(cwd, 'run', 'town', '--seed', '6', ...words)).answer.clearanceSeconds;
  const times = answer.runs.map(({ clearanceSeconds }) => clearanceSeconds);
  expect(status).toBe(0);
  expect(answer.runs).toMatchObject([
    { seed: 5, status: 'cleared' },
    { seed: 6, clearanceSeconds: await single() },
  ]);
  expect(answer.clearance.mean).toBeCloseTo((times[0] + times[1]) / 2, 5);
  expect(answer.clearance.p95).toBe(Math.max(...times));
  expect(answer.closures.map(({ exit }) => exit)).toEqual(['west', 'east']);
  expect(answer.closures[0].runs[1].clearanceSeconds).toBe(await single('--close', 'west'));
  expect(readdirSync(join(cwd, 'town'))).toEqual(['project.json']);
});

test('a run that does not clear gives status 3 and no mean; a closure that traps people does not', async () => {
  const slow = await muster(withTown(yard({ limitSeconds: 3 })), 'study', 'town', '--runs', '1');
  expect(slow).toMatchObject({ status: 3, stdout: expect.stringContaining('1 of 1 run did not clear') });
  expect(
    await musterJson(withTown(yard()), 'study', 'town', '--runs', '1', '--close-each-exit'),
  ).toMatchObject({
    status: 0,
    answer: { closures: [{ exit: 'east', mean: null, p95: null, notCleared: 1 }] },
  });
});

test('a value that cannot be run names its run', async () => {
  const refused = await musterJson(town(), 'study', 'town', '--runs', '1', '--sweep', 'people=9000');
  expect(refused).toMatchObject(refusedWith('drill.overfull'));
  expect(refused.answer.problems[0].message).toMatch(/^With seed 5, with people at 9000/);
});

test('a study that is killed resumes, with the same numbers', async () => {
  const cwd = town();
  const words = ['study', 'town', '--runs', '6', '--jobs', '1', '--json'];
  const first = start(cwd, [...MUSTER, ...words]);
  await first.printed('stderr', /2 of 6/);
  first.child.kill('SIGKILL');
  await first.ended;
  const resumed = await muster(cwd, ...words);
  expect(resumed.stderr).not.toMatch(/[01] of 6/);
  expect(readdirSync(join(cwd, '.home', 'studies'))).toEqual([]);
  expect(resumed.stdout).toBe((await muster(cwd, 'study', 'town', '--runs', '6', '--json')).stdout);
});

describe('a queue that cannot be had', () => {
  const commands = [['study', 'town'], ['worker']];

  test.each(commands)('is refused by %s when nothing listens, without the password', async (...words) => {
    const refused = await musterJson(
      town(),
      ...words,
      '--queue',
      `redis://:hush@127.0.0.1:${await freePort()}`,
    );
    expect(refused).toMatchObject(refusedWith('queue.unreachable'));
    expect(JSON.stringify(refused)).not.toContain('hush');
  });

  test('is refused when something else listens there', async () => {
    const other = createServer((socket) =>
      socket.on('error', () => {}).end('HTTP/1.1 400 Bad Request\r\n\r\n'),
    );
    onTestFinished(() => void other.close());
    const port = await freePort();
    other.listen(port, '127.0.0.1');
    expect(await musterJson(town(), 'study', 'town', '--queue', `redis://127.0.0.1:${port}`)).toMatchObject(
      refusedWith('queue.unreachable'),
    );
  });

  test('is refused when its address is none', async () => {
    expect(await musterJson(town(), 'study', 'town', '--queue', 'queue')).toMatchObject(
      refusedWith('queue.badAddress'),
    );
  });
});

describe.skipIf(!REDIS)('on a real queue (needs redis-server)', () => {
  /** In a folder of its own: it has only what comes through the queue. */
  const startWorker = (url) => start(scratch({}), [...MUSTER, 'worker', '--queue', url, '--jobs', '1']);

  test('the numbers are the local ones, though a worker is killed and the server restarts empty', async () => {
    const sand = coat('speed', [30, 10], (x) => x < 10);
    const project = { ...yard({ crowds }, twoExits), layers: [sand.layer] };
    const cwd = withTown(project, { 'town/layers/speed.png': writePng(sand.raster) });
    const words = ['study', 'town', '--runs', '4', '--close-each-exit', '--json'];
    const local = await muster(cwd, ...words);

    const server = await startRedis();
    const workers = [startWorker(server.url), startWorker(server.url)];
    const study = start(cwd, [...MUSTER, ...words, '--queue', server.url]);
    await study.printed('stderr', /2 of 12/);
    await server.kill();
    await study.printed('stderr', /waiting for the queue/);
    await startRedis(server.port);
    // It dies holding a run that the new server knows of.
    const doomed = await Promise.any(
      workers.map((one) => one.printed('stderr', /is back[^]*Started/).then(() => one)),
    );
    const survivor = workers.find((one) => one !== doomed)!;
    doomed.child.kill('SIGKILL');

    expect(await study.ended).toMatchObject({ status: 0, stdout: local.stdout });
    expect(JSON.parse(local.stdout).runs).toHaveLength(4);
    survivor.child.kill('SIGTERM');
    expect(await survivor.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('Finished') });
  }, 240_000);

  test('a worker refuses a run of another engine version, and outlives a job that is none', async () => {
    const { url } = await startRedis();
    const connection = new Redis(url);
    const queue = new Queue('muster', { connection });
    onTestFinished(() => connection.disconnect());
    await queue.add('run', 'nonsense');
    await queue.add('run', { format: 1, engineVersion: -1 }, { jobId: 'old' });
    startWorker(url);
    const answer = await vi.waitUntil(async () => (await queue.getJob('old'))?.returnvalue, {
      timeout: 60_000,
    });
    expect(answer).toMatchObject({ ok: false, problems: [{ code: 'queue.otherVersion' }] });
  });

  test('a wrong password is named', async () => {
    const { url } = await startRedis(undefined, '--requirepass', 'right');
    expect(await musterJson(town(), 'study', 'town', '--queue', url)).toMatchObject(
      refusedWith('queue.refused'),
    );
  });
});
