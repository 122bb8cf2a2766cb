import { succeed, warning, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { filesFrom } from '../../shared/project/files.ts';
import { PROJECT_FILE, validateProject } from '../../shared/project/parse.ts';
import type { OpenProject } from '../../shared/protocol/methods.ts';
import type {
  AutosaveEntry,
  FolderNews,
  Recovered,
  RecoveryMethods,
  Standing,
} from '../../shared/protocol/recovery.ts';
import type { Library } from '../user/library.ts';
import { isSamePath, realLocation } from '../files/paths.ts';
import type { Queue } from '../files/queue.ts';
import { Autosaves, noAutosave } from './autosaves.ts';
import { Seat } from './seats.ts';

const folderLost = (folder: string): Problem =>
  warning({
    code: 'autosave.folderLost',
    subject: folder,
    message: `The work was recovered, but its folder ${folder} cannot be opened.`,
    remedy: 'Save it under a new name.',
  });

/** Looks after one page's unsaved work. All pages share the queue, so one that is reloaded finds its own work. */
export class Keeper {
  private readonly seat: Seat;
  private readonly autosaves: Autosaves;
  private document: string | undefined;

  constructor(
    settings: string,
    private readonly library: Library,
    private readonly queue: Queue,
  ) {
    this.seat = new Seat(settings);
    this.autosaves = new Autosaves(settings);
  }

  attend(standing: Standing): Promise<Outcome<FolderNews>> {
    return this.queue.inTurn(async () => {
      const folder = await this.sit(standing);
      if (folder === null) return succeed({ changed: [], openElsewhere: false });
      const others = await this.seat.others();
      return succeed({
        changed: await this.library.changes(folder, standing.stamps),
        openElsewhere: others.some((other) => other.folder !== null && isSamePath(other.folder, folder)),
      });
    });
  }

  write({ paths, ...work }: RecoveryMethods['autosave.write']['params']): Promise<Outcome<null>> {
    return this.queue.inTurn(async () => {
      const pictures = work.project.underlays.flatMap(({ file }) => {
        const bytes = this.library.heldImage(file);
        return bytes ? [{ path: file, bytes }] : [];
      });
      return this.autosaves.write({ ...work, folder: await this.sit(work), pictures }, paths);
    });
  }

  discard(document: string): Promise<Outcome<null>> {
    return this.queue.inTurn(async () =>
      (await this.isTaken(document)) ? succeed(null) : this.autosaves.discard(document),
    );
  }

  list(): Promise<Outcome<AutosaveEntry[]>> {
    return this.queue.inTurn(async () => {
      const entries = await this.autosaves.list();
      const taken = new Set([this.document, ...(await this.seat.others()).map(({ document }) => document)]);
      return succeed(entries.filter(({ document }) => !taken.has(document)));
    });
  }

  /** Writes nothing: the folder changes only when the user saves. */
  recover(document: string): Promise<Outcome<Recovered>> {
    return this.queue.inTurn(async () => {
      const read = (await this.isTaken(document))
        ? noAutosave(document)
        : await this.autosaves.read(document);
      if (!read.ok) return read;
      const { folder, stamps, files, paths, pictures } = read.value;
      const project = validateProject(read.value.project);
      if (!project.ok) return project;
      for (const { path, bytes } of pictures) this.library.storeImage(path, bytes);

      const saved = folder === null ? null : await this.reopen(folder);
      const standing = { document, folder: saved && folder, stamps: saved ? stamps : [] };
      await this.sit(standing);
      const onDisk = filesFrom(saved?.files);
      const differing = files.filter(({ path, bytes }) => {
        const there = onDisk.get(path);
        return !there || Buffer.compare(there, bytes) !== 0;
      });
      const kept = new Set([PROJECT_FILE, ...paths]);
      const removed = standing.stamps.map(({ path }) => path).filter((path) => !kept.has(path));
      return succeed({ ...standing, saved, project: project.value, files: differing, removed }, [
        ...read.problems,
        ...(folder !== null && !saved ? [folderLost(folder)] : []),
      ]);
    });
  }

  /** The user has given up the page's changes. */
  abandon(): void {
    void this.queue.inTurn(async () => this.document && this.autosaves.discard(this.document));
  }

  /** From now on its autosave, if it has one, is offered for recovery. */
  leave(): Promise<void> {
    return this.queue.inTurn(() => this.seat.leave());
  }

  /** Returns the folder, if the page may use it. */
  private async sit({ document, folder }: Standing): Promise<string | null> {
    const admitted = folder === null ? null : await this.library.admit(folder);
    const real = admitted?.ok ? admitted.value : null;
    this.document = document;
    await this.seat.take({ document, folder: real });
    return real;
  }

  private async isTaken(document: string): Promise<boolean> {
    return (await this.seat.others()).some((other) => other.document === document);
  }

  /** The user had it open, so it needs no new leave, unless it has since been swapped for a link. */
  private async reopen(folder: string): Promise<OpenProject | null> {
    const real = await realLocation(folder);
    if (real === null || !isSamePath(real, folder)) return null;
    const opened = await this.library.open(await this.library.grant(folder));
    return opened.ok ? opened.value : null;
  }
}
