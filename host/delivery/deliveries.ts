// Files for the user, outside the project: exports, tables, reports. The page never names a path. It gets
// a ticket for the one that the user chose, or, in the browser, for a file that it then fetches.
import { randomUUID } from 'node:crypto';
import { mkdtemp, open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { folderName } from '../user/places.ts';
import { discard, writeTogether, type Producer } from './write-together.ts';

/** The native save dialog. Null if the user cancelled. */
export type PickFile = (suggestion: string) => Promise<string | null>;

const PIECE_BYTES = 8 * 1024 * 1024;

const unknownTicket = error({
  code: 'delivery.unknown',
  subject: 'file',
  message: 'The file that was being prepared is no longer there.',
  remedy: 'Ask for it again.',
});

/** A name that every system accepts, with its ending kept. */
function safeName(name: string): string {
  const ending = /(\.[a-z\d]{1,8}){1,2}$/i.exec(name)?.[0] ?? '';
  return folderName(name.slice(0, name.length - ending.length)) + ending;
}

/** The deliveries of one page. */
export class Deliveries {
  /** `folder` is the temporary one of a download. */
  private readonly tickets = new Map<string, { file: string; folder?: string }>();
  private readonly writing = new Set<Promise<unknown>>();
  private readonly pick: PickFile | undefined;

  constructor(pick: PickFile | undefined) {
    this.pick = pick;
  }

  async open(suggestion: string): Promise<Outcome<{ ticket: string; name: string } | null>> {
    const [ticket, name] = [randomUUID(), safeName(suggestion)];
    if (!this.pick) {
      const folder = await mkdtemp(join(tmpdir(), 'muster-download-'));
      this.tickets.set(ticket, { file: join(folder, name), folder });
      return succeed({ ticket, name });
    }
    const picked = await this.pick(name);
    if (picked === null) return succeed(null);
    // Not every system's dialog adds the ending.
    const file = extname(picked) === '' ? picked + extname(name) : picked;
    this.tickets.set(ticket, { file });
    return succeed({ ticket, name: file });
  }

  /** Has the ticket's file written, wholly or not at all. */
  async fill<T>(ticket: string, produce: Producer<T>): Promise<Outcome<T>> {
    const file = this.tickets.get(ticket)?.file;
    if (file === undefined) return fail([unknownTicket]);
    const written = writeTogether(file, produce);
    this.writing.add(written);
    return written.finally(() => this.writing.delete(written));
  }

  /** The next piece of a download. It is empty at the end. */
  async read(ticket: string, offset: number): Promise<Outcome<Uint8Array>> {
    const delivery = this.tickets.get(ticket);
    if (delivery?.folder === undefined) return fail([unknownTicket]);
    const handle = await open(delivery.file);
    try {
      const { buffer, bytesRead } = await handle.read(new Uint8Array(PIECE_BYTES), 0, PIECE_BYTES, offset);
      return succeed(buffer.slice(0, bytesRead));
    } finally {
      await handle.close();
    }
  }

  async close(ticket: string): Promise<void> {
    const folder = this.tickets.get(ticket)?.folder;
    this.tickets.delete(ticket);
    if (folder !== undefined) await discard(folder);
  }

  /** Resolves once no draft and no download is left. */
  async closeAll(): Promise<void> {
    await Promise.allSettled(this.writing);
    await Promise.all(Array.from(this.tickets.keys(), (ticket) => this.close(ticket)));
  }
}
