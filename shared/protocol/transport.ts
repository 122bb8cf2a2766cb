import { decodeFrame, encodeFrame } from './codec.ts';

export interface Receiver {
  onMessage(message: unknown): void;
  /** The other side has gone. */
  onClose(): void;
}

/** One end of a link that delivers messages in order. Buffers are copied, never moved. */
export interface Transport {
  /** Throws if the message cannot be sent as it is. */
  send(message: unknown): void;
  /** Called once. */
  listen(receiver: Receiver): void;
  close(): void;
}

/** What a browser's WebSocket and MessagePort have in common. */
interface Endpoint {
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: () => void): void;
  close(): void;
}

interface Socket extends Endpoint {
  binaryType: string;
  readonly readyState: number;
  send(frame: Uint8Array<ArrayBuffer>): void;
}

interface Port extends Endpoint {
  postMessage(message: unknown): void;
  start(): void;
}

const CLOSING = 2;

/** The socket must be open. A malformed frame ends the link, as nothing after it can be trusted. */
export const socketTransport = (socket: Socket): Transport => ({
  send(message): void {
    const frame = encodeFrame(message);
    // A socket is closing before it says so, and a browser logs an error for what is sent meanwhile.
    if (socket.readyState < CLOSING) socket.send(frame);
  },
  close: () => socket.close(),
  listen(receiver): void {
    let broken = false;
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('close', () => receiver.onClose());
    socket.addEventListener('message', ({ data }) => {
      if (broken) return;
      const frame = data instanceof ArrayBuffer ? decodeFrame(new Uint8Array(data)) : null;
      broken = frame === null;
      if (frame) receiver.onMessage(frame.message);
      else socket.close();
    });
  },
});

export const portTransport = (port: Port): Transport => ({
  // No transfer list: Electron drops a page's whole message if it names a buffer.
  send: (message) => port.postMessage(message),
  close: () => port.close(),
  listen(receiver): void {
    port.addEventListener('close', () => receiver.onClose());
    port.addEventListener('message', ({ data }) => receiver.onMessage(data));
    port.start();
  },
});
