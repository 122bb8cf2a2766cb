import { constants } from 'node:fs';
import { copyFile, mkdir, mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { RecordingMethods, Shelf, ShelvedRecording } from '../../shared/protocol/recordings.ts';
import type { Listing } from '../../shared/recording/recording.ts';
import { discard } from '../delivery/write-together.ts';
import { renamePatiently } from '../projects/atomic-write.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { listRecordings, newestFirst, recordingFile, recordingIds } from './folder.ts';

const exists = (file: string): Promise<boolean> => stat(file).then(Boolean, () => false);

/** A copy that was cut short would pass for a killed run, so it gets its name only when it is whole. */
async function copyInto(source: string, target: string): Promise<Outcome<null>> {
  const draft = join(dirname(target), `.${basename(target)}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    await rm(draft, { force: true });
    await copyFile(source, draft, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
    await renamePatiently(draft, target);
    return succeed(null);
  } catch (fault) {
    await discard(draft);
    return fail([fileProblem(fault, 'write', target)]);
  }
}

/** The studio's recordings. Those of unsaved projects lie in a temporary folder, which goes with the host. */
export class Shelves {
  private drafts: Promise<string> | undefined;

  constructor(private readonly admit: (folder: string) => Promise<Outcome<string>>) {}

  /** Where a new recording may go, best first: a project's folder can be read-only. */
  async placesFor({ shelf, id }: ShelvedRecording): Promise<string[]> {
    const files = await Promise.all(
      (await this.foldersOf(shelf, true)).map((folder) => recordingFile(folder, id)),
    );
    return files.flatMap((file) => (file.ok ? file.value : []));
  }

  /** The folder that holds a recording. */
  async folderOf({ shelf, id }: ShelvedRecording): Promise<Outcome<string>> {
    for (const folder of await this.foldersOf(shelf)) {
      if ((await recordingIds(folder)).includes(id)) return succeed(folder);
    }
    return fail([
      fileProblem(Object.assign(new Error(id), { code: 'ENOENT' }), 'read', `the recording ${id}`),
    ]);
  }

  async fileOf(recording: ShelvedRecording): Promise<Outcome<string>> {
    const folder = await this.folderOf(recording);
    return folder.ok ? recordingFile(folder.value, recording.id) : folder;
  }

  async list(shelf: Shelf): Promise<Listing> {
    const listings = await Promise.all((await this.foldersOf(shelf)).map(listRecordings));
    const byId = new Map(
      listings.flatMap(({ recordings }) => recordings.map((one) => [one.id, one] as const)),
    );
    return {
      recordings: [...byId.values()].sort(newestFirst),
      unreadable: listings.flatMap(({ unreadable }) => unreadable),
    };
  }

  async keep({
    from,
    to,
    only,
    except,
  }: RecordingMethods['recording.keep']['params']): Promise<Outcome<null>> {
    const target = await this.admit(to);
    if (!target.ok) return target;
    for (const folder of await this.foldersOf(from)) {
      const ids = (await recordingIds(folder)).filter((id) => id === (only ?? id) && id !== except);
      for (const id of ids) {
        const [source, copy] = await Promise.all([
          recordingFile(folder, id),
          recordingFile(target.value, id),
        ]);
        if (!source.ok || !copy.ok) return fail([...source.problems, ...copy.problems]);
        const copied = (await exists(copy.value)) ? succeed(null) : await copyInto(source.value, copy.value);
        if (!copied.ok) return copied;
        if (folder === (await this.draftFolder(from.draft))) await discard(source.value);
      }
    }
    return succeed(null);
  }

  async discard(draft: string): Promise<void> {
    const folder = await this.draftFolder(draft);
    if (folder !== null) await discard(folder);
  }

  async close(): Promise<void> {
    const drafts = await this.drafts?.catch(() => undefined);
    if (drafts !== undefined) await discard(drafts);
  }

  private async draftFolder(draft: string, make = false): Promise<string | null> {
    if (make) this.drafts ??= mkdtemp(join(tmpdir(), 'muster-recordings-'));
    try {
      const folder = this.drafts && join(await this.drafts, draft);
      if (folder && make) await mkdir(folder, { recursive: true });
      return folder ?? null;
    } catch {
      return null;
    }
  }

  private async foldersOf({ folder, draft }: Shelf, make = false): Promise<string[]> {
    const admitted = folder === null ? fail([]) : await this.admit(folder);
    const drafts = await this.draftFolder(draft, make);
    return [...(admitted.ok ? [admitted.value] : []), ...(drafts === null ? [] : [drafts])];
  }
}
