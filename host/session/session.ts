import { error, fail, type Outcome } from '../../shared/problems/problem.ts';
import type { HostMessage } from '../../shared/protocol/messages.ts';
import type { MethodName } from '../../shared/protocol/methods.ts';
import type { Transport } from '../../shared/protocol/transport.ts';
import { Deliveries } from '../delivery/deliveries.ts';
import type { Launcher } from '../jobs/messages.ts';
import { VideoCopies } from '../video/copies.ts';
import { createHandlers, type Handlers, type Surroundings } from './handlers.ts';
import { PageJobs, type Emit } from './jobs.ts';
import { badRequest, checkParams, isMethod, messageSchema } from './params.ts';

/** The host's side of the link to one page. */
export interface Session {
  emit: Emit;
  /** Drops the link and cancels the page's jobs. */
  close(): void;
  /** As `close`, when the user has given up the page's changes: they are not offered for recovery. */
  abandon: () => void;
  /** Resolves once the link is down, for whatever reason, and the page's processes have gone. */
  ended: Promise<void>;
}

const internalFault = (method: string, cause: unknown): Outcome<never> =>
  fail([
    error({
      code: 'host.fault',
      subject: method,
      message: `Muster could not complete ${method}: ${String(cause)}`,
      remedy: 'Your work is still in the studio. Try again, and report this message if it comes back.',
    }),
  ]);

async function handle<M extends MethodName>(
  handlers: Handlers,
  method: M,
  params: unknown,
): Promise<Outcome<unknown>> {
  const checked = checkParams(method, params);
  return checked.ok ? handlers[method](checked.value) : checked;
}

export function openSession(transport: Transport, surroundings: Surroundings, launch: Launcher): Session {
  const receipts = new Map<number, () => void>();
  let lastReceipt = 0;
  let open = true;
  let markEnded: (processesGone: Promise<void>) => void;
  const ended = new Promise<void>((resolve) => (markEnded = resolve));

  function send(message: HostMessage): void {
    if (open) transport.send(message);
  }

  const emit: Emit = (name, data, onReceipt) => {
    if (onReceipt) receipts.set(++lastReceipt, onReceipt);
    try {
      send({ kind: 'event', name, data, receipt: onReceipt && lastReceipt });
    } catch {
      // The page must not carry on as if it had heard everything.
      close();
    }
  };
  const jobs = new PageJobs(launch, emit);
  const deliveries = new Deliveries(surroundings.desktop?.pickSaveFile);
  const videos = new VideoCopies();
  const handlers = createHandlers(surroundings, jobs, deliveries, videos);

  function close(): void {
    if (!open) return;
    open = false;
    const left = surroundings.keeper.leave();
    markEnded(
      jobs
        .cancelAll()
        .then(() => deliveries.closeAll())
        .then(() => videos.closeAll())
        .then(() => left),
    );
    transport.close();
  }

  function abandon(): void {
    if (open) surroundings.keeper.abandon();
    close();
  }

  async function answer(id: number, method: string, params: unknown): Promise<void> {
    try {
      const outcome = isMethod(method)
        ? await handle(handlers, method, params)
        : badRequest(method, 'there is no such method');
      send({ kind: 'reply', id, outcome });
    } catch (cause) {
      send({ kind: 'reply', id, outcome: internalFault(method, cause) });
    }
  }

  transport.listen({
    onClose: close,
    onMessage(unchecked): void {
      const message = messageSchema.safeParse(unchecked).data;
      if (!open || !message) return close();
      if (message.kind === 'request')
        return void answer(message.id, message.method, message.params).catch(close);
      receipts.get(message.id)?.();
      receipts.delete(message.id);
    },
  });
  return { emit, close, abandon, ended };
}
