import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import { entriesOf, fileKey } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { Methods, OpenProject, ProjectEntry } from '../../shared/protocol/methods.ts';
import { holdsProject, readWork, writeProject } from '../projects/folder.ts';
import { Shelves } from '../recordings/shelves.ts';
import { createFolderAccess } from './access.ts';
import { copyNamedFiles } from './copy-named-files.ts';
import { imagePath, notHeld, readImageFile } from './images.ts';
import { isSamePath, realPathBelow } from './paths.ts';
import { folderName, type Places } from './places.ts';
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
  save(save: Save): Promise<Outcome<null>>;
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

export function createLibrary(places: Places): Library {
  const access = createFolderAccess(places);
  /** Pictures by their paths. They stay after a save, for undo may bring one back to a folder that lacks it. */
  const held = new Map<string, Uint8Array>();
  const remember = ({ name }: Project, folder: string): Promise<void> =>
    rememberProject(places.settings, { name, folder });

  async function open(folder: string): Promise<Outcome<OpenProject>> {
    const admitted = await access.admit(folder);
    if (!admitted.ok) return admitted;
    const read = await readWork(admitted.value);
    if (!read.ok) return read;
    const { project, files } = read.value;
    await remember(project, admitted.value);
    return succeed({ project, files: entriesOf(files), folder: admitted.value }, read.problems);
  }

  async function save({ folder, project, files, replace, from }: Save): Promise<Outcome<null>> {
    const target = await access.admit(folder);
    if (!target.ok) return target;
    const written = await writeProject(target.value, project, { replace, files });
    if (!written.ok) return written;
    // The old folder may be on a disk that has gone, which must not keep the work from being saved.
    const source = from === null ? target : await access.admit(from);
    const brought = new Set(
      [...(files?.added ?? []), ...(files?.changed ?? [])].map((file) => fileKey(file.path)),
    );
    const move = { from: source.ok ? source.value : null, to: target.value, replace, held, brought };
    const leftBehind = await copyNamedFiles(project, move);
    await remember(project, target.value);
    return succeed(null, [...written.problems, ...leftBehind]);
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
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<T>(task: () => Promise<T>): Promise<T> {
    const done = queue.then(task);
    queue = done.catch(() => undefined);
    return done;
  }

  return {
    admit: (folder) => access.admit(folder),
    shelves: new Shelves((folder) => access.admit(folder)),
    grant: (folder) => access.grant(folder),
    open: (folder) => inTurn(() => open(folder)),
    save: (request) => inTurn(() => save(request)),
    storeImage,
    readImage: (folder, file) => inTurn(() => readImage(folder, file)),
    list: () => inTurn(() => listProjects(places)),
    folderFor: (name) => path.join(places.projects, folderName(name)),
    settled: () => queue,
  };
}
