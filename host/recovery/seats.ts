// Each open page has a seat: a file that says what it has open. A seat never locks anything, it only warns.
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { readJson } from '../files/read-json.ts';
import { writeAtomically } from '../projects/atomic-write.ts';
import { isRunning } from '../projects/is-running.ts';

const BEAT_MS = 10_000;
/** A seat that is silent for this long is empty, even if its process id has gone to another program. */
const SILENT_MS = 45_000;

const seatSchema = z.object({
  format: z.literal(1),
  pid: z.int().positive(),
  document: z.string(),
  folder: z.string().nullable(),
});

type Occupant = Pick<z.infer<typeof seatSchema>, 'document' | 'folder'>;

/** Nothing here fails: settings that cannot be written cost only the warning. */
export class Seat {
  private readonly row: string;
  private readonly name = `${randomUUID()}.json`;
  private written = '';
  private beat: NodeJS.Timeout | undefined;

  constructor(settings: string) {
    this.row = path.join(settings, 'open');
  }

  async take({ document, folder }: Occupant): Promise<void> {
    const text = JSON.stringify({ format: 1, pid: process.pid, document, folder });
    if (text === this.written && (await this.touch())) return;
    this.written = text;
    this.beat ??= setInterval(() => void this.touch(), BEAT_MS).unref();
    await mkdir(this.row, { recursive: true })
      .then(() => writeAtomically(path.join(this.row, this.name), text, { replace: true }))
      .catch(() => {});
  }

  /** Clears away the seats of the dead as it goes. */
  async others(): Promise<Occupant[]> {
    const occupants: Occupant[] = [];
    for (const name of await readdir(this.row).catch(() => [])) {
      const file = path.join(this.row, name);
      const found = name === this.name ? null : await stat(file).catch(() => null);
      if (!found) continue;
      const seat = name.endsWith('.json') ? seatSchema.safeParse(await readJson(file)).data : undefined;
      if (Math.abs(Date.now() - found.mtimeMs) > SILENT_MS || (seat && !isRunning(seat.pid))) {
        await rm(file, { force: true }).catch(() => {});
      } else if (seat) occupants.push(seat);
    }
    return occupants;
  }

  async leave(): Promise<void> {
    clearInterval(this.beat);
    await rm(path.join(this.row, this.name), { force: true }).catch(() => {});
  }

  private touch(): Promise<boolean> {
    const now = new Date();
    return utimes(path.join(this.row, this.name), now, now).then(
      () => true,
      () => false,
    );
  }
}
