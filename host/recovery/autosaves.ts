// An autosave is a folder among the settings, never in the project: `autosave.json`, and beside it each of
// the project's files under its stamp. Files come first and go last, so what the JSON names is always there.
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { FileEntry, FileStamps } from '../../shared/project/files.ts';
import type { AutosaveEntry, Standing } from '../../shared/protocol/recovery.ts';
import { readJson } from '../files/read-json.ts';
import { syncFolder, writeAtomically } from '../projects/atomic-write.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { stampOf } from '../projects/stamps.ts';

const FORMAT = 1;
const INDEX = 'autosave.json';

const stored = z.array(z.object({ path: z.string(), stamp: z.string().regex(/^[\da-f]{64}$/) }));

const indexSchema = z.object({
  format: z.literal(FORMAT),
  writtenAt: z.int().min(0).max(8.64e15),
  folder: z.string().nullable(),
  stamps: z.array(z.object({ path: z.string(), stamp: z.string() })),
  files: stored,
  /** Underlays, which the host holds rather than the page. */
  pictures: stored,
  /** It has a format of its own, and is checked and migrated when it is recovered. */
  project: z.looseObject({ name: z.string() }),
});

type Index = z.infer<typeof indexSchema>;

interface Autosave extends Standing {
  project: object;
  files: FileEntry[];
  pictures: FileEntry[];
}

export const noAutosave = (document: string): Outcome<never> =>
  fail([
    error({
      code: 'autosave.missing',
      subject: document,
      message: 'That unsaved work is no longer there to recover.',
      remedy: 'Another window may have recovered or discarded it. Look there.',
    }),
  ]);

const lacking = (file: string): Outcome<never> =>
  fail([
    error({
      code: 'autosave.incomplete',
      subject: file,
      message: `The last autosave lacks ${file}.`,
      remedy: 'The next one will have it.',
    }),
  ]);

export class Autosaves {
  private readonly root: string;

  constructor(settings: string) {
    this.root = path.join(settings, 'autosaves');
  }

  /** Files among `paths` that `work` lacks are those of the last write. */
  async write({ document, ...work }: Autosave, paths: string[]): Promise<Outcome<null>> {
    const home = path.join(this.root, document);
    try {
      await mkdir(home, { recursive: true, mode: 0o700 });
      const there = new Set(await readdir(home));
      const store = async (entries: FileEntry[]): Promise<FileStamps> => {
        const stamps = entries.map((entry) => ({ path: entry.path, stamp: stampOf(entry.bytes) }));
        for (const [i, { stamp }] of stamps.entries()) {
          if (!there.has(stamp))
            await writeAtomically(path.join(home, stamp), entries[i].bytes, { replace: true });
          there.add(stamp);
        }
        return stamps;
      };
      const earlier = paths.length > work.files.length ? ((await this.index(document))?.files ?? []) : [];
      const known = new Map([...earlier, ...(await store(work.files))].map((file) => [file.path, file]));
      const absent = paths.find((file) => !there.has(known.get(file)?.stamp ?? ''));
      if (absent !== undefined) return lacking(absent);
      const files = paths.flatMap((file) => known.get(file) ?? []);
      const pictures = await store(work.pictures);

      await syncFolder(home);
      const index = { format: FORMAT, writtenAt: Date.now(), ...work, files, pictures };
      await writeAtomically(path.join(home, INDEX), JSON.stringify(index), { replace: true });
      await syncFolder(home);
      const needed = new Set([INDEX, ...[...files, ...pictures].map(({ stamp }) => stamp)]);
      for (const name of there) if (!needed.has(name)) await rm(path.join(home, name), { force: true });
      return succeed(null);
    } catch (fault) {
      return fail([fileProblem(fault, 'write', this.root)]);
    }
  }

  /** A file that has been lost is left out, with a warning, as the rest is still worth having. */
  async read(document: string): Promise<Outcome<Autosave & { paths: string[] }>> {
    const index = await this.index(document);
    if (!index) return noAutosave(document);
    const faults: [fault: unknown, file: string][] = [];
    const load = async (stamps: FileStamps): Promise<FileEntry[]> => {
      const entries: FileEntry[] = [];
      for (const file of stamps) {
        await readFile(path.join(this.root, document, file.stamp)).then(
          (bytes) => entries.push({ path: file.path, bytes: new Uint8Array(bytes) }),
          (fault: unknown) => faults.push([fault, file.path]),
        );
      }
      return entries;
    };
    const [files, pictures] = [await load(index.files), await load(index.pictures)];
    return succeed(
      { ...index, document, files, pictures, paths: index.files.map((file) => file.path) },
      faults.map(([fault, file]) => ({
        ...fileProblem(fault, 'read', `the autosave of ${file}`),
        severity: 'warning',
        remedy: 'Its unsaved changes are lost. Check that file before you save.',
      })),
    );
  }

  /** Newest first. One of a newer format is passed over, and left for the version that wrote it. */
  async list(): Promise<AutosaveEntry[]> {
    const entries: AutosaveEntry[] = [];
    for (const document of await readdir(this.root).catch(() => [])) {
      const index = z.uuid().safeParse(document).success ? await this.index(document) : undefined;
      if (!index) continue;
      entries.push({ document, name: index.project.name, folder: index.folder, writtenAt: index.writtenAt });
    }
    return entries.sort((a, b) => b.writtenAt - a.writtenAt);
  }

  async discard(document: string): Promise<Outcome<null>> {
    const home = path.join(this.root, document);
    try {
      await rm(path.join(home, INDEX), { force: true });
      await rm(home, { recursive: true, force: true, maxRetries: 5 });
      return succeed(null);
    } catch (fault) {
      return fail([fileProblem(fault, 'write', home)]);
    }
  }

  private async index(document: string): Promise<Index | undefined> {
    return indexSchema.safeParse(await readJson(path.join(this.root, document, INDEX))).data;
  }
}
