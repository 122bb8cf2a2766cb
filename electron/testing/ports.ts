import { EventEmitter } from 'node:events';

/** As MessagePortMain: silent until started, copies what it sends, and can transfer no buffer. */
export class PortMain extends EventEmitter {
  other!: PortMain;
  closed = false;
  private held: unknown[] | null = [];

  postMessage(message: unknown, transfer: unknown[] = []) {
    if (transfer.some((item) => !(item instanceof PortMain))) throw new TypeError('Not a valid port');
    const copy = structuredClone(message);
    if (!this.closed) setImmediate(() => this.other.deliver(copy));
  }

  start() {
    const held = this.held ?? [];
    this.held = null;
    for (const data of held) this.deliver(data);
  }

  close() {
    if (this.closed) return;
    this.closed = true;
    setImmediate(() => {
      if (this.other.closed) return;
      this.other.closed = true;
      this.other.emit('close');
    });
  }

  private deliver(data: unknown) {
    if (this.held) this.held.push(data);
    else if (!this.closed) this.emit('message', { data, ports: [] });
  }
}

export class ChannelMain {
  port1 = new PortMain();
  port2 = new PortMain();

  constructor() {
    this.port1.other = this.port2;
    this.port2.other = this.port1;
  }
}

/** The same port as a page sees it. A message that transfers a buffer is lost without a word. */
export const asPagePort = (port: PortMain) => ({
  addEventListener: (type: string, listener: (event: never) => void) => void port.on(type, listener as never),
  postMessage(message: unknown, transfer: unknown[] = []) {
    if (transfer.length === 0) port.postMessage(message);
  },
  start: () => port.start(),
  close: () => port.close(),
});
