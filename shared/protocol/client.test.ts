import { expect, test, vi } from 'vitest';
import { succeed } from '../problems/problem.ts';
import { socketAddress } from './addresses.ts';
import { createClient } from './client.ts';
import type { Receiver } from './transport.ts';

function linked() {
  const send = vi.fn();
  let host!: Receiver;
  const client = createClient({ send, close: () => host.onClose(), listen: (receiver) => (host = receiver) });
  return { client, send, host };
}

test('replies find their calls in any order', async () => {
  const { client, send, host } = linked();
  const calls = ['a', 'b'].map((name) => client.call('project.folderFor', { name }));
  for (const [{ id, params }] of send.mock.calls.toReversed()) {
    host.onMessage({ kind: 'reply', id, outcome: succeed(params.name) });
  }
  expect(await Promise.all(calls)).toEqual([succeed('a'), succeed('b')]);
});

test('when the link drops, waiting and later calls fail and the studio hears of it once', async () => {
  const { client, host } = linked();
  const heard = vi.fn();
  client.onClose(heard);
  const waiting = client.call('project.list', null);
  host.onClose();
  host.onClose();

  const failure = { ok: false, problems: [{ code: 'link.closed' }] };
  expect(await waiting).toMatchObject(failure);
  expect(await client.call('project.list', null)).toMatchObject(failure);
  expect(heard).toHaveBeenCalledOnce();
});

test('closing on purpose is not reported as a drop', () => {
  const { client } = linked();
  const heard = vi.fn();
  client.onClose(heard);
  client.close();
  expect(heard).not.toHaveBeenCalled();
});

test('a request that cannot be sent fails with the cause', async () => {
  const { client, send } = linked();
  send.mockImplementation(() => {
    throw new RangeError('It is too large.');
  });
  const { problems } = await client.call('project.list', null);
  expect(problems).toMatchObject([{ code: 'link.notSent', message: expect.stringContaining('too large') }]);
});

test('a receipt follows the listeners, even one that throws', () => {
  const { client, send, host } = linked();
  const stop = client.on('drill.snapshot', () => {
    throw new Error(`${send.mock.calls.length} sent so far`);
  });
  const event = { kind: 'event', name: 'drill.snapshot', data: {} };
  expect(() => host.onMessage({ ...event, receipt: 5 })).toThrow('0 sent so far');
  stop();
  host.onMessage(event);
  expect(send.mock.calls).toEqual([[{ kind: 'receipt', id: 5 }]]);
});

test("the socket's address takes the page's port and token", () => {
  expect(socketAddress('http://127.0.0.1:4000/?token=a-b#site')).toBe('ws://127.0.0.1:4000/socket?token=a-b');
});
