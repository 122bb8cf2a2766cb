import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { DESKTOP_SCHEME, PORT_REPLY, PORT_REQUEST, socketAddress } from '../../shared/protocol/addresses.ts';
import { createClient, type HostClient } from '../../shared/protocol/client.ts';
import { portTransport, socketTransport } from '../../shared/protocol/transport.ts';

const unreachable = error({
  code: 'link.unreachable',
  subject: 'host',
  message: 'Muster does not answer at this address.',
  remedy: 'If it has stopped, run "muster serve" again and open the address that it prints.',
});

function connectByPort(): Promise<Outcome<HostClient>> {
  return new Promise((resolve) => {
    function onMessage(event: MessageEvent): void {
      if (event.source !== window || event.data !== PORT_REPLY) return;
      window.removeEventListener('message', onMessage);
      resolve(succeed(createClient(portTransport(event.ports[0]))));
    }
    window.addEventListener('message', onMessage);
    window.postMessage(PORT_REQUEST, '*');
  });
}

function connectBySocket(): Promise<Outcome<HostClient>> {
  return new Promise((resolve) => {
    const socket = new WebSocket(socketAddress(location.href));
    socket.addEventListener('open', () => resolve(succeed(createClient(socketTransport(socket)))));
    socket.addEventListener('error', () => resolve(fail([unreachable])));
  });
}

/** Opens a fresh link to the host of whichever shell shows this page. */
export const connect = (): Promise<Outcome<HostClient>> =>
  location.protocol === `${DESKTOP_SCHEME}:` ? connectByPort() : connectBySocket();
