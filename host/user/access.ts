import path from 'node:path';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { isSamePath, realLocation, realPathBelow } from '../files/paths.ts';
import type { Places } from './places.ts';
import { readRecent } from './recent.ts';

/** Decides which folders the page may name: those that the user opened, and those in the projects folder. */
interface FolderAccess {
  /** For a folder that the user named outside the page. Returns the path by which the page will know it. */
  grant(folder: string): Promise<string>;
  /** The real path of a folder that the page named, if it may be used. */
  admit(folder: string): Promise<Outcome<string>>;
}

const notOpened = (folder: string): Outcome<never> =>
  fail([
    error({
      code: 'folder.notOpened',
      subject: folder,
      message: `The studio may use only folders that you opened, and ${folder} is not one, or links elsewhere.`,
      remedy: 'Open it in the desktop app, or name it after `muster serve`.',
    }),
  ]);

export function createFolderAccess(places: Places): FolderAccess {
  /** Real paths, so a folder that is later swapped for a link no longer matches. */
  const granted = new Set<string>();

  async function locate(folder: string): Promise<string | null> {
    const recent = (await readRecent(places.settings)).map((entry) => entry.folder);
    if ([...granted, ...recent].some((known) => isSamePath(known, folder))) {
      const real = await realLocation(folder);
      if (real === null || !isSamePath(real, folder)) return null;
      // It stays usable even if it drops off the recent list while it is being edited.
      granted.add(real);
      return real;
    }
    return realPathBelow(places.projects, folder);
  }

  return {
    async grant(folder): Promise<string> {
      const absolute = path.resolve(folder);
      const real = (await realLocation(absolute)) ?? absolute;
      granted.add(real);
      return real;
    },
    async admit(folder): Promise<Outcome<string>> {
      const real = path.isAbsolute(folder) ? await locate(path.resolve(folder)) : null;
      return real === null ? notOpened(folder) : succeed(real);
    },
  };
}
