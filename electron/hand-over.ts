import type { IpcRenderer } from 'electron';
import { PORT_REPLY, PORT_REQUEST } from '../shared/protocol/addresses.ts';

export interface PageWindow {
  addEventListener(type: 'message', listener: (event: { source: unknown; data: unknown }) => void): void;
  postMessage(message: string, targetOrigin: string, ports: unknown[]): void;
}

/**
 * All that the preload does. The page asks first, so it is surely listening when its port comes.
 * It gets no other power: nothing is exposed to it.
 */
export function handOverPorts(ipc: Pick<IpcRenderer, 'on' | 'send'>, page: PageWindow): void {
  page.addEventListener('message', ({ source, data }) => {
    if (source === page && data === PORT_REQUEST) ipc.send(PORT_REQUEST);
  });
  ipc.on(PORT_REPLY, ({ ports }) => page.postMessage(PORT_REPLY, '*', ports));
}
