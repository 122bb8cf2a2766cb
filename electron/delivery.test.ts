import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { buildBundle } from '../host/testing/jobs.ts';
import { refusalOf, valueOf, yard } from '../host/testing/sandbox.ts';
import { launch } from './testing/launch.ts';

beforeAll(buildBundle);

async function savingTo(name: string) {
  const { client, electron, at } = await launch();
  mkdirSync(at('out'));
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: at('out', name) });
  const open = async (suggestion: string) =>
    valueOf(await client.call('delivery.open', { name: suggestion }))!.ticket;
  const exportTo = (ticket: string) =>
    client.call('city.export', { job: 'e', ticket, project: yard(), files: [], options: { format: 'obj' } });
  return { client, electron, at, open, exportTo, written: () => readdirSync(at('out')).toSorted() };
}

test('a file goes where the user chose, with its ending', async () => {
  const { client, electron, at, open } = await savingTo('counts');
  const ticket = await open('Gate 1/2.csv');
  expect(electron.dialog.showSaveDialog.mock.calls[0][1]).toMatchObject({ defaultPath: 'Gate 1 2.csv' });
  valueOf(await client.call('delivery.write', { ticket, bytes: Uint8Array.of(65) }));
  expect(readFileSync(at('out', 'counts.csv'), 'utf8')).toBe('A');
  expect(refusalOf(await client.call('delivery.read', { ticket, offset: 0 }))).toEqual(['delivery.unknown']);
});

test('an export that is cancelled at once leaves nothing, and one that ends leaves its companions', async () => {
  const { client, open, exportTo, written } = await savingTo('yard.obj');
  const ticket = await open('Yard.obj');
  const cancelled = exportTo(ticket);
  await client.call('job.cancel', { job: 'e' });
  expect(refusalOf(await cancelled)).toEqual(['job.cancelled']);
  expect(written()).toEqual([]);

  expect(valueOf(await exportTo(ticket))).toMatchObject({ buildings: 1, triangles: 12 });
  expect(written()).toEqual(['yard.mtl', 'yard.obj']);
});

test('a folder that has gone is a problem', async () => {
  const { open, exportTo } = await savingTo('gone/yard.obj');
  expect(refusalOf(await exportTo(await open('Yard.obj')))).toEqual(['file.missing']);
});
