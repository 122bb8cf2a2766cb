import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { onTestFinished } from 'vitest';
import { findRedis } from '../../scripts/lib/redis.js';

export const REDIS = findRedis();

/** A port of this machine on which nothing listens. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as { port: number };
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** A real server on loopback that stores nothing, so a restart forgets the whole queue. */
export async function startRedis(port?: number, ...more: string[]) {
  port ??= await freePort();
  const server = spawn(
    REDIS!,
    [
      '--port',
      String(port),
      '--bind',
      '127.0.0.1',
      '--save',
      '',
      '--dbfilename',
      `none-${port}.rdb`,
      ...more,
    ],
    { cwd: tmpdir() },
  );
  onTestFinished(() => void server.kill('SIGKILL'));
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve(null));
    server.on('close', () => reject(new Error('The server did not start.')));
  });
  const kill = async () => {
    server.kill('SIGKILL');
    await once(server, 'close');
  };
  return { port, url: `redis://127.0.0.1:${port}`, kill };
}
