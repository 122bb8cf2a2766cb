import { fileKey } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import type { HeldFile } from '../store/files.ts';
import { record, type Recipe } from '../store/history.ts';
import type { Studio } from '../store/studio.ts';
import { withHistory } from './edit.ts';

interface FileEdit {
  /** Null removes a file, from the folder too once the project is saved. */
  files: [path: string, content: HeldFile | null][];
  /** A change to the project that belongs to the same undo. */
  project?: Recipe<Project>;
  /** Edits that follow each other with the same key are one undo, as in typing. */
  burst?: string;
}

/** The one way to change a project's files. */
export function editFiles({ store }: Studio, label: string, { files, project, burst }: FileEdit): void {
  store.setState((state) => {
    const next = new Map(state.history.files);
    for (const [path, content] of files) {
      if (content) next.set(fileKey(path), content);
      else next.delete(fileKey(path));
    }
    return withHistory(state, record(state.history, label, project ?? (() => {}), { files: next, burst }));
  });
}
