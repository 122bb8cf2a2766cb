import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import type { WebSocket } from 'ws';
import { encodeFrame } from '../../shared/protocol/codec.ts';
import { refusalOf } from '../testing/sandbox.ts';
import { serveYard } from '../testing/served.ts';
import { startServer } from './server.ts';

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
};

async function setUp() {
  const served = await serveYard();
  const { hostname, port, search } = new URL(served.server.url);

  /** Unlike `fetch`, this sends the path and the headers as they are. */
  async function get(path: string, headers: Record<string, string> = {}, method = 'GET') {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request({ hostname, port, path, headers, method, agent: false }, resolve)
        .on('upgrade', (upgraded, stream) => {
          stream.destroy();
          resolve(upgraded);
        })
        .on('error', reject)
        .end();
    });
    const body = response.statusCode === 101 ? '' : await text(response);
    return { status: response.statusCode, headers: response.headers, body };
  }
  return { ...served, get, hostname, port, search };
}

describe.each([
  ['the page', '/', {}, 200],
  ['a script', '/assets/main.js', {}, 200],
  ['the socket', '/socket', UPGRADE, 101],
])('%s', (_, path, headers, admitted) => {
  test('needs the right token', async () => {
    const { get, search } = await setUp();
    const another = await setUp();
    expect((await get(path + search, headers)).status).toBe(admitted);
    for (const wrong of ['', '?token=', search.slice(0, -1), `${search}x`, another.search]) {
      const { status, headers: sent } = await get(path + wrong, headers);
      expect([status, sent['set-cookie']], wrong).toEqual([403, undefined]);
    }
  });

  test('is refused to a foreign Origin, even with the token', async () => {
    const { get, search, port } = await setUp();
    const from = async (Origin: string) => (await get(path + search, { ...headers, Origin })).status;
    expect(await from(`http://127.0.0.1:${port}`)).toBe(admitted);
    for (const origin of ['https://example.com', 'null', 'http://127.0.0.1:1', `https://127.0.0.1:${port}`]) {
      expect(await from(origin), origin).toBe(403);
    }
  });

  test('is refused under a foreign Host, even with the token', async () => {
    const { get, search, port } = await setUp();
    const under = async (Host: string) =>
      (await get(path + search, { ...headers, Host, Origin: `http://${Host}` })).status;
    expect(await under(`localhost:${port}`)).toBe(admitted);
    for (const host of [`example.com:${port}`, `127.0.0.1.example.com:${port}`, '127.0.0.1:1', '127.0.0.1']) {
      expect(await under(host), host).toBe(403);
    }
  });
});

test('the page is isolated and may load nothing from elsewhere', async () => {
  const { get, search, hostname } = await setUp();
  expect(hostname).toBe('127.0.0.1');
  expect(await get(`/${search}`)).toMatchObject({
    body: '<h1>Studio</h1>',
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': expect.stringMatching(/^default-src 'self'; .*frame-ancestors 'none'/),
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
      'referrer-policy': 'no-referrer',
    },
  });
  expect((await get(`/${search}`, {}, 'POST')).status).toBe(405);
});

test('the cookie, which other ports can see, opens the scripts and nothing else', async () => {
  const { get, search } = await setUp();
  const other = await setUp();
  const cookieOf = ({ headers }: Awaited<ReturnType<typeof get>>) => headers['set-cookie']![0].split(';')[0];
  const ours = cookieOf(await get(`/${search}`));
  const theirs = cookieOf(await other.get(`/${other.search}`));
  const [name, secret] = ours.split('=');

  expect(theirs.split('=')[0]).not.toBe(name);
  expect((await get('/assets/main.js', { Cookie: `${theirs}; ${ours}` })).body).toBe('start()');
  expect((await get('/assets/main.js', { Cookie: theirs })).status).toBe(403);
  expect((await get('/', { Cookie: ours })).status).toBe(403);
  expect((await get(`/socket?token=${secret}`, { ...UPGRADE, Cookie: ours })).status).toBe(403);
});

test("no path leads out of the studio's own files", async () => {
  const { get, search, at, folder } = await setUp();
  symlinkSync(folder, at('pages/link'), 'junction');
  const ways = ['/../yard', '/%2e%2e/yard', '/..%2fyard', '/..%5cyard', '/assets/..%2f..%2fyard', '/link'];
  for (const way of [...ways, `/${encodeURIComponent(folder)}`, '//yard', '/%00', '/%zz']) {
    expect((await get(`${way}/project.json${search}`)).status, way).toBe(404);
  }
  expect((await get(`/assets${search}`)).status).toBe(404);
  expect((await get(`/elsewhere${search}`, UPGRADE)).status).toBe(404);
});

test.each<[string, (socket: WebSocket) => void]>([
  ['text', (socket) => socket.send('hello')],
  ['nothing', (socket) => socket.send(new Uint8Array(0))],
  ['noise', (socket) => socket.send(Uint8Array.of(255, 255, 255, 255, 1))],
  ['no envelope', (socket) => socket.send(encodeFrame(null))],
  ['no mask', (socket) => socket.send(encodeFrame(null), { mask: false })],
])('a frame with %s ends its own link and no other', async (_, send) => {
  const { connect } = await setUp();
  const [faulty, sound] = await Promise.all([connect(), connect()]);
  send(faulty.socket);
  await once(faulty.socket, 'close');
  expect((await sound.client.call('project.list', null)).ok).toBe(true);
});

test('a port that is taken, or is no port, is a problem and not a crash', async () => {
  const { host, port, at } = await setUp();
  expect(refusalOf(await startServer(host, at('pages'), Number(port)))).toEqual(['serve.portInUse']);
  expect(refusalOf(await startServer(host, at('pages'), 70_000))).toEqual(['serve.cannotListen']);
});
