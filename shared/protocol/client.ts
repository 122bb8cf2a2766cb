import { error, fail, messageOf, type Outcome, type Problem } from '../problems/problem.ts';
import type { HostMessage, StudioMessage } from './messages.ts';
import type { EventName, Events, MethodName, Methods } from './methods.ts';
import type { Transport } from './transport.ts';

export interface HostClient {
  /** Never rejects. Once the link is down, waiting and later calls fail with `link.closed`. */
  call<M extends MethodName>(method: M, params: Methods[M]['params']): Promise<Outcome<Methods[M]['result']>>;
  /** Returns the function that stops listening. */
  on<E extends EventName>(name: E, listener: (data: Events[E]) => void): () => void;
  /** Hears, once, that the link has dropped. Not called after `close`. */
  onClose(listener: (problem: Problem) => void): () => void;
  close(): void;
}

const linkClosed = error({
  code: 'link.closed',
  subject: 'host',
  message: 'The studio has lost its link to Muster, so it cannot save or run anything for now.',
  remedy: 'Keep this window open, as your work is still in it, and check that Muster is still running.',
});

const notSent = (method: string, cause: unknown): Problem =>
  error({
    code: 'link.notSent',
    subject: method,
    message: `The request could not be sent. ${messageOf(cause)}`,
    remedy: 'Use a smaller file, or do this from the command line.',
  });

function subscribe<T>(listeners: Set<T>, listener: T): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function createClient(transport: Transport): HostClient {
  const waiting = new Map<number, (outcome: Outcome<never>) => void>();
  const listeners = new Map<string, Set<(data: never) => void>>();
  const closeListeners = new Set<(problem: Problem) => void>();
  const send = (message: StudioMessage): void => transport.send(message);
  let lastId = 0;
  let open = true;

  function receive(message: HostMessage): void {
    if (!open) return;
    if (message.kind === 'reply') {
      waiting.get(message.id)?.(message.outcome as Outcome<never>);
      waiting.delete(message.id);
      return;
    }
    try {
      for (const listener of listeners.get(message.name) ?? []) listener(message.data as never);
    } finally {
      // Sent last, so that a busy page gets fewer snapshots instead of a backlog.
      if (open && message.receipt !== undefined) send({ kind: 'receipt', id: message.receipt });
    }
  }

  function end(): void {
    open = false;
    for (const resolve of waiting.values()) resolve(fail([linkClosed]));
    waiting.clear();
  }

  transport.listen({
    onMessage: (message) => receive(message as HostMessage),
    onClose(): void {
      if (!open) return;
      end();
      for (const listener of closeListeners) listener(linkClosed);
    },
  });

  return {
    call: (method, params) =>
      new Promise((resolve) => {
        if (!open) return resolve(fail([linkClosed]));
        const id = ++lastId;
        waiting.set(id, resolve);
        try {
          send({ kind: 'request', id, method, params });
        } catch (cause) {
          waiting.delete(id);
          resolve(fail([notSent(method, cause)]));
        }
      }),
    on(name, listener): () => void {
      const named = listeners.get(name) ?? new Set();
      listeners.set(name, named);
      return subscribe(named, listener);
    },
    onClose: (listener) => subscribe(closeListeners, listener),
    close(): void {
      end();
      transport.close();
    },
  };
}
