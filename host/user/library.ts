import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { entriesOf, fileKey, type FileStamps } from '../../shared/project/files.ts';
import { PROJECT_FILE } from '../../shared/project/parse.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Methods, OpenProject, ProjectEntry } from '../../shared/protocol/methods.ts';
import { holdsProject, readWork, writeProject } from '../projects/folder.ts';
import { finishPendingSave } from '../projects/pending-save.ts';
import { changedFiles, createStamper, stampOf } from '../projects/stamps.ts';
import { Shelves } from '../recordings/shelves.ts';
import { createFolderAccess } from './access.ts';
import { copyNamedFiles } from './copy-named-files.ts';
import { imagePath, notHeld, readImageFile } from './images.ts';
import { isSamePath, realPathBelow } from '../files/paths.ts';
import { folderName, type Places } from './places.ts';
import { createQueue } from '../files/queue.ts';
import { readRecent, rememberProject } from './recent.ts';

type Listing = Methods['project.list']['result'];
type Save = Methods['project.save']['params'];

/** The user's projects, as far as a page may reach them. */
export interface Library {
  shelves: Shelves;
  /** The real place of a folder that the page may use. */
  admit: (folder: string) => Promise<Outcome<string>>;
  grant(folder: string): Promise<string>;
  open(folder: string): Promise<Outcome<OpenProject>>;
  save(save: Save): Promise<Outcome<FileStamps>>;
  /** The files that are no longer as they were stamped. */
  changes(folder: string, stamps: FileStamps): Promise<string[]>;
  /** A picture that came from the page, and so may be in no folder. */
  heldImage(file: string): Uint8Array | undefined;
  storeImage(name: string, bytes: Uint8Array): Outcome<{ file: string }>;
  readImage(folder: string | null, file: string): Promise<Outcome<Uint8Array>>;
  list(): Promise<Listing>;
  folderFor(name: string): string;
  /** Resolves once every open and save that has begun has ended. */
  settled(): Promise<unknown>;
}

async function holdingProjects(entries: ProjectEntry[]): Promise<ProjectEntry[]> {
  const found = await Promise.all(entries.map(({ folder }) => holdsProject(folder)));
  return entries.filter((_, index) => found[index]);
}

async function listProjects(places: Places): Promise<Listing> {
  const recent = await holdingProjects(await readRecent(places.settings));
  const names = await readdir(places.projects).catch(() => []);
  const others: ProjectEntry[] = [];
  for (const name of names.sort((a, b) => a.localeCompare(b))) {
    const folder = await realPathBelow(places.projects, path.join(places.projects, name));
    if (folder !== null && !recent.some((entry) => isSamePath(entry.folder, folder))) {
      others.push({ name, folder });
    }
  }
  return { recent, others: await holdingProjects(others) };
}

const changedOnDisk = (folder: string, paths: string[]): Outcome<never> =>
  fail(
    paths.map((file) =>
      error({
        code: 'project.changedOnDisk',
        subject: file,
        message: `${file} was changed or removed in ${folder} since this window read it.`,
        remedy: 'Reload the project, or save it under another name.',
      }),
    ),
  );

export function createLibrary(places: Places): Library {
  const access = createFolderAccess(places);
  const stamper = createStamper();
  /** Pictures by their paths. They stay after a save, for undo may bring one back to a folder that lacks it. */
  const held = new Map<string, Uint8Array>();
  const remember = ({ name }: Project, folder: string): Promise<void> =>
    rememberProject(places.settings, { name, folder });

  async function open(folder: string): Promise<Outcome<OpenProject>> {
    const admitted = await access.admit(folder);
    if (!admitted.ok) return admitted;
    const finished = await finishPendingSave(admitted.value);
    if (!finished.ok) return finished;
    // Before it is read, so that a change in between is reported rather than missed.
    const stamp = (await stamper(admitted.value, PROJECT_FILE)) ?? '';
    const read = await readWork(admitted.value);
    if (!read.ok) return read;
    const { project, files } = read.value;
    await remember(project, admitted.value);
    const entries = entriesOf(files);
    const stamps = [
      { path: PROJECT_FILE, stamp },
      ...entries.map((file) => ({ path: file.path, stamp: stampOf(file.bytes) })),
    ];
    const problems = [...finished.problems, ...read.problems];
    return succeed({ project, files: entries, folder: admitted.value, stamps }, problems);
  }

  async function changes(folder: string, stamps: FileStamps): Promise<string[]> {
    const admitted = await access.admit(folder);
    return admitted.ok ? changedFiles(admitted.value, stamps, stamper) : [];
  }

  async function save(request: Save): Promise<Outcome<FileStamps>> {
    const { folder, project, replace, keepOld, from, stamps = [] } = request;
    const { added = [], changed = [], removed = [] } = request.files ?? {};
    const target = await access.admit(folder);
    if (!target.ok) return target;
    const finished = await finishPendingSave(target.value);
    if (!finished.ok) return finished;
    const foreign = await changedFiles(target.value, stamps, stamper);
    if (foreign.length > 0) return changedOnDisk(target.value, foreign);

    // The old folder may be on a disk that has gone, which must not keep the work from being saved.
    const source = from === null ? target : await access.admit(from);
    const brought = new Set([...added, ...changed].map((file) => fileKey(file.path)));
    const move = { from: source.ok ? source.value : null, to: target.value, replace, held, brought };
    const { copies, problems } = await copyNamedFiles(project, move);
    const files = { added, changed: [...changed, ...copies], removed };
    const written = await writeProject(target.value, project, { replace, keepOld, files });
    if (!written.ok) return written;
    await remember(project, target.value);

    const touched = new Set([PROJECT_FILE, ...brought, ...removed]);
    const now = [
      ...stamps.filter((file) => !touched.has(file.path)),
      ...written.value.filter((file) => touched.has(file.path)),
    ];
    return succeed(now, [...finished.problems, ...written.problems, ...problems]);
  }

  function storeImage(name: string, bytes: Uint8Array): Outcome<{ file: string }> {
    const file = imagePath(name, bytes);
    if (!file.ok) return file;
    held.set(file.value, bytes);
    return succeed({ file: file.value });
  }

  async function readImage(folder: string | null, file: string): Promise<Outcome<Uint8Array>> {
    const bytes = held.get(file);
    if (bytes) return succeed(bytes);
    if (folder === null) return notHeld(file);
    const admitted = await access.admit(folder);
    const read = admitted.ok ? await readImageFile(admitted.value, file) : admitted;
    if (!read.ok) return read;
    const ownPath = imagePath(file, read.value);
    if (!ownPath.ok) return ownPath;
    if (ownPath.value === file) held.set(file, read.value);
    return read;
  }

  // One at a time, so that an earlier save can never overtake a later one.
  const { inTurn, settled } = createQueue();

  return {
    admit: (folder) => access.admit(folder),
    shelves: new Shelves((folder) => access.admit(folder)),
    grant: (folder) => access.grant(folder),
    open: (folder) => inTurn(() => open(folder)),
    save: (request) => inTurn(() => save(request)),
    changes: (folder, stamps) => inTurn(() => changes(folder, stamps)),
    heldImage: (file) => held.get(file),
    storeImage,
    readImage: (folder, file) => inTurn(() => readImage(folder, file)),
    list: () => inTurn(() => listProjects(places)),
    folderFor: (name) => path.join(places.projects, folderName(name)),
    settled,
  };
}
