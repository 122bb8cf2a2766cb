// Real job processes, behind a real server.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ChunkDecoder } from '../../shared/recording/chunks/decoder.ts';
import { buildBundle, nextEvent } from '../testing/jobs.ts';
import { refusalOf, valueOf, yard } from '../testing/sandbox.ts';
import { serveYard } from '../testing/served.ts';

beforeAll(buildBundle);

async function setUp() {
  const served = await serveYard();
  const { client } = await served.connect();
  await client.call('session.start', null);
  const run = (shelf, pace) =>
    client.call('drill.run', {
      job: 'drill',
      project: yard(),
      options: {},
      pace,
      record: { shelf, id: 'one' },
    });
  const listed = async (shelf) => valueOf(await client.call('recording.list', { shelf })).recordings;
  return { ...served, client, run, listed, draft: randomUUID() };
}

test('an unsaved project’s recording is analysed where it is, and follows the save', async () => {
  const { client, run, listed, draft, folder } = await setUp();
  const shelf = { folder: null, draft };
  const result = valueOf(await run(shelf, 'max'));
  const analysis = valueOf(await client.call('recording.analyse', { job: 'a', shelf, id: 'one' }));
  expect(analysis.flows).toMatchObject([{ id: 'east', count: 60, lastSeconds: result.clearanceSeconds }]);

  valueOf(await client.call('recording.keep', { from: shelf, to: folder }));
  expect(await listed(shelf)).toEqual([]);
  expect(await listed({ folder, draft })).toMatchObject([{ id: 'one', result }]);
  valueOf(await client.call('recording.delete', { shelf: { folder, draft }, id: 'one' }));
  expect(readdirSync(join(folder, 'recordings'))).toEqual([]);
});

test('a paused drill can be read up to the moment, and stays readable when its process is killed', async () => {
  const { client, run, listed, draft, folder, children } = await setUp();
  const shelf = { folder, draft };
  const outcome = run(shelf, 2);
  while ((await nextEvent(client, 'drill.snapshot')).snapshot.seconds < 1);
  const flushed = nextEvent(client, 'drill.recorded');
  await client.call('drill.pace', { job: 'drill', pace: 0 });
  await flushed;
  children.at(-1).kill('SIGKILL');
  expect(refusalOf(await outcome)).toEqual(['job.crashed']);

  expect(await listed(shelf)).toMatchObject([{ result: null }]);
  const { outline } = valueOf(await client.call('recording.open', { shelf, id: 'one' }));
  const { offset, length, frames } = outline.chunks.at(-1);
  const bytes = valueOf(await client.call('recording.chunk', { shelf, id: 'one', offset, length }));
  expect(new ChunkDecoder(outline, bytes).snapshot(frames - 1).seconds).toBeGreaterThanOrEqual(0.8);
});

test('recordings stay inside the project folder, and the drill runs all the same', async () => {
  const { client, run, listed, draft, folder, at } = await setUp();
  const shelf = { folder, draft };
  mkdirSync(at('elsewhere'));
  symlinkSync(at('elsewhere'), join(folder, 'recordings'), 'junction');
  valueOf(await run(shelf, 'max'));
  expect(readdirSync(at('elsewhere'))).toEqual([]);
  expect(await listed(shelf)).toHaveLength(1);
  expect(refusalOf(await client.call('recording.open', { shelf, id: '../project' }))).toEqual([
    'file.missing',
  ]);
  expect(refusalOf(await client.call('recording.keep', { from: shelf, to: at('elsewhere') }))).toEqual([
    'folder.notOpened',
  ]);
});
