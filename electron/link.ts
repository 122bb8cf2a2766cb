import type { MessagePortMain, WebContents } from 'electron';
import { PORT_REPLY, PORT_REQUEST } from '../shared/protocol/addresses.ts';
import type { Transport } from '../shared/protocol/transport.ts';
import type { ElectronApi } from './api.ts';
import { isStudioUrl } from './scheme.ts';

const mainPortTransport = (port: MessagePortMain): Transport => ({
  send: (message) => port.postMessage(message),
  close: () => port.close(),
  listen(receiver): void {
    port.on('message', ({ data }) => receiver.onMessage(data));
    port.on('close', () => receiver.onClose());
    port.start();
  },
});

/** Gives the studio a fresh channel whenever it asks, as it does after each load. Hold the transport. */
export function offerLinks(
  { ipcMain, MessageChannelMain }: ElectronApi,
  contents: WebContents,
  onLink: (transport: Transport) => void,
): void {
  ipcMain.on(PORT_REQUEST, ({ sender, senderFrame }) => {
    if (sender !== contents || senderFrame?.parent !== null || !isStudioUrl(senderFrame.url)) return;
    const { port1, port2 } = new MessageChannelMain();
    onLink(mainPortTransport(port1));
    contents.postMessage(PORT_REPLY, null, [port2]);
  });
}
