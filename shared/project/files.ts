import { segmentsOf } from './checks/file-paths.ts';
import type { Project } from './project.ts';

/** What a project holds beside project.json: rules, terminals, textures, layers, scripts. Keyed by `fileKey`. */
export type ProjectFiles = ReadonlyMap<string, Uint8Array>;

export const NO_FILES: ProjectFiles = new Map();

/** A project with its files. Every stage can work from this, without a disk. */
export interface Work {
  project: Project;
  files: ProjectFiles;
}

/** A file as messages carry it, which cannot hold a `Map`. */
export interface FileEntry {
  path: string;
  bytes: Uint8Array;
}

/** What a save does to the folder's files. */
export interface FileChanges {
  /** Not known to be in the folder. Another file of that name is kept under a new one. */
  added: FileEntry[];
  changed: FileEntry[];
  removed: string[];
}

/** What each file of a folder held when it was read or written, project.json too: by `fileKey`, its SHA-256. */
export type FileStamps = { path: string; stamp: string }[];

/** The one spelling of a path, however the project wrote it. */
export const fileKey = (path: string): string => segmentsOf(path).join('/');

export const fileAt = <T>(files: ReadonlyMap<string, T>, path: string): T | undefined =>
  files.get(fileKey(path));

export const entriesOf = (files: ProjectFiles): FileEntry[] =>
  Array.from(files, ([path, bytes]) => ({ path, bytes }));

export const filesFrom = (entries: readonly FileEntry[] = []): ProjectFiles =>
  new Map(entries.map(({ path, bytes }) => [fileKey(path), bytes]));
