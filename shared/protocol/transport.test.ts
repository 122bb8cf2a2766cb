import { expect, test } from 'vitest';
import { decodeFrame } from './codec.ts';
import { socketTransport } from './transport.ts';

test('nothing is sent on a socket that is closing or closed', () => {
  const sent: unknown[] = [];
  const socket = {
    binaryType: '',
    readyState: 1,
    send: (frame: Uint8Array) => void sent.push(decodeFrame(frame)?.message),
    addEventListener() {},
    close() {},
  };
  const transport = socketTransport(socket);
  for (const state of [1, 2, 3]) {
    socket.readyState = state;
    transport.send({ state });
  }
  expect(sent).toEqual([{ state: 1 }]);
});
