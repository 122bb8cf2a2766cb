import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { error, fail, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { SOCKET_PATH } from '../../shared/protocol/addresses.ts';
import { MAX_MESSAGE_BYTES } from '../../shared/protocol/messages.ts';
import { socketTransport, type Transport } from '../../shared/protocol/transport.ts';
import { createGate, LOOPBACK, type Gate } from './gate.ts';
import { readPage, refusal, type PageResponse } from './pages.ts';

/** What stands behind the pages' sockets. */
interface Host {
  connect(transport: Transport): { close(): void };
  close(): Promise<void>;
}

export interface RunningServer {
  /** Carries the token. */
  url: string;
  close(): Promise<void>;
}

function cannotListen(port: number, cause: NodeJS.ErrnoException): Problem {
  const inUse = cause.code === 'EADDRINUSE';
  return error({
    code: inUse ? 'serve.portInUse' : 'serve.cannotListen',
    subject: String(port),
    message: inUse
      ? `Another program is using port ${port}.`
      : `Port ${port} cannot be used: ${cause.message}`,
    remedy: 'Give another --port between 1024 and 65535, or leave it out to get a free one.',
  });
}

async function answer(request: IncomingMessage, gate: Gate, pages: string): Promise<PageResponse> {
  const verdict = gate.check(request);
  if (!verdict.admitted) return verdict.response;
  const reads = request.method === 'GET' || request.method === 'HEAD';
  const page = reads ? await readPage(pages, verdict.path) : refusal(405, 'Only GET and HEAD are served.');
  if (!reads) page.headers.Allow = 'GET, HEAD';
  if (verdict.cookie) page.headers['Set-Cookie'] = verdict.cookie;
  return page;
}

function acceptSockets(server: Server, gate: Gate, host: Host): WebSocketServer {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, stream, head) => {
    // Node stops handling a stream's errors once it asks for an upgrade.
    stream.on('error', () => stream.destroy());
    const verdict = gate.check(request);
    if (!verdict.admitted || verdict.path !== SOCKET_PATH) {
      const status = verdict.admitted ? 404 : verdict.response.status;
      const text = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`;
      stream.end(text, () => stream.destroy());
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const session = host.connect(socketTransport(socket));
      socket.on('error', () => session.close());
    });
  });
  return sockets;
}

/** Serves the folder `pages`, and links each page to `host`. Port 0 takes any that is free. */
export async function startServer(host: Host, pages: string, port: number): Promise<Outcome<RunningServer>> {
  const server = createServer();
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (cause) {
    return fail([cannotListen(port, cause as NodeJS.ErrnoException)]);
  }
  const gate = createGate((server.address() as AddressInfo).port);
  const sockets = acceptSockets(server, gate, host);
  server.on('request', (request, response) => {
    answer(request, gate, pages)
      .then(({ status, headers, body }) => response.writeHead(status, headers).end(body))
      .catch(() => response.destroy());
  });

  async function close(): Promise<void> {
    const stopped = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await host.close();
    for (const socket of sockets.clients) socket.terminate();
    await stopped;
  }
  return succeed({ url: gate.url, close });
}
