import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ChildProcess } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { socketAddress } from '../../shared/protocol/addresses.ts';
import { createClient } from '../../shared/protocol/client.ts';
import { socketTransport } from '../../shared/protocol/transport.ts';
import { forkLauncher } from '../jobs/fork.ts';
import { startServer } from '../server/server.ts';
import { createHost } from '../session/host.ts';
import { sandbox, valueOf } from './sandbox.ts';

const STRICT_JOB = fileURLToPath(new URL('strict-job.js', import.meta.url));

/** Links to the studio at `url` as its page would. */
async function connectTo(url: string) {
  const socket = new WebSocket(socketAddress(url), { origin: new URL(url).origin });
  await once(socket, 'open');
  return { socket, client: createClient(socketTransport(socket)) };
}

/** A server of the test's own, on loopback, started on the project `yard`. */
export async function serveYard() {
  const box = sandbox();
  const pages = path.dirname(box.write('pages/index.html', '<h1>Studio</h1>'));
  box.write('pages/assets/main.js', 'start()');
  const folder = box.addProject('yard');
  const host = createHost({ places: box.places, folder, launch: forkLauncher(STRICT_JOB) });
  const server = valueOf(await startServer(host, pages, 0));

  const children: ChildProcess[] = [];
  const note = (message: unknown) => children.push((message as { process: ChildProcess }).process);
  subscribe('child_process', note);
  onTestFinished(async () => {
    unsubscribe('child_process', note);
    await server.close();
  });
  return { ...box, host, server, folder, children, connect: () => connectTo(server.url) };
}
