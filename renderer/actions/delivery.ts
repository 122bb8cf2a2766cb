// Hands the user a file: through the native save dialog on the desktop, as a download in the browser.
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { Studio } from '../store/studio.ts';
import { hasCode, notify, showFailure } from './messages.ts';

async function download({ host, platform }: Studio, ticket: string, name: string): Promise<Outcome<null>> {
  // The browser may move blobs to its disk, which it cannot do with arrays.
  const pieces: Blob[] = [];
  for (let offset = 0; ;) {
    const piece = await host.call('delivery.read', { ticket, offset });
    if (!piece.ok) return piece;
    if (piece.value.length === 0) break;
    pieces.push(new Blob([piece.value as Uint8Array<ArrayBuffer>]));
    offset += piece.value.length;
  }
  platform.download(name, new Blob(pieces));
  return succeed(null);
}

/**
 * `fill` has the host write the ticket's file. The user is told how it went. Null if they cancelled the
 * save dialog.
 */
export async function deliver<T>(
  studio: Studio,
  suggestedName: string,
  fill: (ticket: string) => Promise<Outcome<T>>,
): Promise<Outcome<T> | null> {
  const { host, store } = studio;
  const failed = <Failure extends Outcome<never>>(failure: Failure): Failure => {
    if (!hasCode(failure.problems, 'job.cancelled'))
      showFailure(studio, 'The file was not written', failure.problems);
    return failure;
  };
  const opened = await host.call('delivery.open', { name: suggestedName });
  if (!opened.ok) return failed(opened);
  if (!opened.value) return null;
  const { ticket, name } = opened.value;
  try {
    const filled = await fill(ticket);
    if (!filled.ok) return failed(filled);
    const inBrowser = store.getState().shell === 'browser';
    const fetched = inBrowser ? await download(studio, ticket, name) : succeed(null);
    if (!fetched.ok) return failed(fetched);
    notify(studio, { tone: 'done', text: `${inBrowser ? 'Downloaded' : 'Wrote'} ${name}.` });
    return filled;
  } finally {
    void host.call('delivery.close', { ticket });
  }
}

/** For what the page has made itself. Text is written as UTF-8. */
export function deliverBytes(
  studio: Studio,
  suggestedName: string,
  content: Uint8Array | string,
): Promise<Outcome<null> | null> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return deliver(studio, suggestedName, (ticket) => studio.host.call('delivery.write', { ticket, bytes }));
}
