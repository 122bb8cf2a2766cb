// Autosaves, and what a page must know of others who use its project's folder.
import type { FileEntry, FileStamps } from '../project/files.ts';
import type { Project } from '../project/project.ts';

/** What a page has open. */
export interface Standing {
  /** A UUID, new whenever the page opens a project. It names the autosave. */
  document: string;
  folder: string | null;
  /** The folder as the page last read or wrote it. */
  stamps: FileStamps;
}

export interface FolderNews {
  /** Files that no longer match their stamps. */
  changed: string[];
  openElsewhere: boolean;
}

export interface AutosaveEntry {
  document: string;
  name: string;
  folder: string | null;
  /** Milliseconds since 1970. */
  writtenAt: number;
}

export interface Recovered extends Standing {
  /** What the folder holds now. Null if there is no folder, or it can no longer be opened. */
  saved: { project: Project; files?: FileEntry[] } | null;
  project: Project;
  /** Those that differ from the saved ones. */
  files: FileEntry[];
  removed: string[];
}

export interface RecoveryMethods {
  /** Tells the host what the page has open. Asked every few seconds. */
  'project.attend': { params: Standing; result: FolderNews };
  /** `paths` names all the project's files; `files` need hold only those that the last write lacked. */
  'autosave.write': {
    params: Standing & { project: Project; paths: string[]; files: FileEntry[] };
    result: null;
  };
  'autosave.discard': { params: { document: string }; result: null };
  /** Those that no open page is working on, newest first. */
  'autosave.list': { params: null; result: AutosaveEntry[] };
  /** The page takes the autosave over, and goes on under its `document`. */
  'autosave.recover': { params: { document: string }; result: Recovered };
}
