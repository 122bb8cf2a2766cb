// Real job processes, behind a real server.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import type { Snapshot } from '../../shared/drill/result.ts';
import type { CurvePoint, Pace } from '../../shared/protocol/methods.ts';
import { buildBundle, BUNDLE, isRunning, JOB_ENTRY, nextEvent, until } from '../testing/jobs.ts';
import { refusalOf, sandbox, twoHousesPlan, valueOf, yard } from '../testing/sandbox.ts';
import { serveYard } from '../testing/served.ts';

beforeAll(buildBundle);

async function setUp() {
  const served = await serveYard();
  const { client, socket } = await served.connect();
  const run = (pace: Pace, options = {}, job = 'drill') =>
    client.call('drill.run', { job, project: yard(), options, pace });
  /** Resolves once a paused drill is on the screen. */
  async function startPaused() {
    const outcome = run(0);
    await nextEvent(client, 'drill.snapshot');
    return { outcome, pid: served.children.at(-1)!.pid! };
  }
  return { ...served, client, socket, run, startPaused };
}

test('a drill gives the numbers of the command line, however it is paced', async () => {
  const { client, run, folder } = await setUp();
  const snapshots: Snapshot[] = [];
  const curve: CurvePoint[] = [];
  client.on('drill.snapshot', ({ snapshot }) => snapshots.push(snapshot));
  client.on('drill.curve', ({ points }) => curve.push(...points));

  const running = run(0, { seed: 7, people: 80 });
  await client.call('drill.pace', { job: 'drill', pace: 5 });
  await until(() => snapshots.length > 2);
  for (const pace of [0, 'max'] as const) await client.call('drill.pace', { job: 'drill', pace });
  const result = valueOf(await running);

  const command = [path.join(BUNDLE, 'cli.js'), 'run', folder, '--seed', '7', '--people', '80', '--json'];
  const printed = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' }));
  expect(printed).toMatchObject({ ...result, timing: {} });
  expect(result).toMatchObject({ status: 'cleared', people: { out: 80 } });

  const end = result.simulatedSeconds;
  expect(snapshots[0]).toMatchObject({ seconds: 0, positions: expect.any(Float32Array) });
  expect(snapshots.at(-1)).toMatchObject({ seconds: end, people: result.people });
  const wholeSeconds = Array.from({ length: Math.ceil(end) }, (_, second) => second);
  expect(curve.map(({ seconds }) => seconds)).toEqual([...wholeSeconds, end]);
});

test('an import reports progress, and takes a file of many megabytes', async () => {
  const { client } = await setUp();
  const { name, bytes: plan } = twoHousesPlan();
  const bytes = new Uint8Array(30e6).fill(' '.charCodeAt(0));
  bytes.set(plan);
  const progress = nextEvent(client, 'job.progress');
  const imported = await client.call('plan.import', {
    job: 'i',
    file: { name, bytes },
    options: {},
    into: null,
  });
  expect(valueOf(imported).project.site.buildings).toHaveLength(2);
  expect(await progress).toMatchObject({ job: 'i', stage: expect.any(String) });
});

test('a preview brings a plan’s outlines, and what importing it would add', async () => {
  const { client } = await setUp();
  const params = { job: 'p', file: twoHousesPlan(), options: {}, into: null };
  const { layers, result } = valueOf(await client.call('plan.preview', params));
  expect(layers.flatMap(({ outlines }) => outlines)).toHaveLength(2);
  expect(result?.added).toMatchObject({ buildings: 2 });
});

test('a drill that cannot be set up answers with its own problem', async () => {
  const { run } = await setUp();
  const { ok, problems } = await run('max', { scenario: 'flood' });
  expect([ok, problems[0].message]).toEqual([false, expect.stringContaining('flood')]);
  expect(problems[0].code).not.toBe('job.crashed');
});

test('when a job is killed, the studio is told and the next job works', async () => {
  const { run, startPaused } = await setUp();
  const { outcome, pid } = await startPaused();
  process.kill(pid, 'SIGKILL');
  expect(await outcome).toMatchObject({
    ok: false,
    problems: [{ code: 'job.crashed', message: expect.stringContaining('its process') }],
  });
  expect(valueOf(await run('max')).status).toBe('cleared');
});

test('an id is taken while its job runs, and free as soon as that is cancelled', async () => {
  const { client, run, startPaused, children } = await setUp();
  const { outcome } = await startPaused();
  expect(refusalOf(await run('max'))).toEqual(['request.invalid']);

  void client.call('job.cancel', { job: 'drill' });
  const next = run('max');
  expect(refusalOf(await outcome)).toEqual(['job.cancelled']);
  expect(valueOf(await next).status).toBe('cleared');
  await until(() => !children.some(({ pid }) => isRunning(pid!)));
});

test("one page cannot cancel another's job", async () => {
  const { client, connect, startPaused } = await setUp();
  const { outcome } = await startPaused();
  await (await connect()).client.call('job.cancel', { job: 'drill' });
  await client.call('drill.pace', { job: 'drill', pace: 'max' });
  expect((await outcome).ok).toBe(true);
});

test('a page cannot start jobs without end', async () => {
  const { run, children } = await setUp();
  const outcomes = Array.from('123456789', (job) => run(0, {}, job));
  expect(refusalOf(await outcomes[8])).toEqual(['job.tooMany']);
  expect(children).toHaveLength(8);
});

test('a job goes when its page does', async () => {
  const { socket, startPaused } = await setUp();
  const { outcome, pid } = await startPaused();
  socket.terminate();
  expect(refusalOf(await outcome)).toEqual(['link.closed']);
  await until(() => !isRunning(pid));
});

test('no job is left once the server has closed', async () => {
  const { server, startPaused } = await setUp();
  const { pid } = await startPaused();
  await server.close();
  expect(isRunning(pid)).toBe(false);
});

test('a job that is stuck in a computation goes when its host is killed', async () => {
  const { write } = sandbox();
  const stuck = write(
    'stuck.mjs',
    `import { pathToFileURL } from 'node:url';
     await import(pathToFileURL(process.argv[2]));
     process.stdout.write(String(process.pid), () => { for (;;); });`,
  );
  const script = `require('node:child_process').fork(process.argv[2], [process.argv[3]])`;
  const host = spawn(process.execPath, [write('host.cjs', script), stuck, JOB_ENTRY]);
  const pid = Number(String((await once(host.stdout, 'data'))[0]));
  let outputOpen = true;
  onTestFinished(() => {
    if (outputOpen) process.kill(pid, 'SIGKILL');
  });

  // The job shares the host's output, which therefore closes only when both have gone.
  host.on('close', () => (outputOpen = false));
  host.kill('SIGKILL');
  await until(() => !outputOpen);
  expect(host.signalCode).toBe('SIGKILL');
});
