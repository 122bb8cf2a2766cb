import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const ONLY_FOR_TESTS = /\.test\.tsx?$|(^|[\\/])(testing|fixtures)[\\/]/;

/**
 * @param {string} root
 * @param {string} path A file or a folder in `root`, which may be missing.
 * @returns {string[]} The files there, relative to `root`.
 */
export function filesAt(root, path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(root, path)).flatMap((name) => filesAt(root, join(path, name)));
}

/**
 * Changes when a source file is added, edited or removed.
 * @param {string} root
 * @param {string[]} paths
 * @returns {string}
 */
export function fingerprint(root, paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesAt(root, path)).toSorted()) {
    if (ONLY_FOR_TESTS.test(file)) continue;
    const found = statSync(join(root, file), { throwIfNoEntry: false });
    hash.update(`${file} ${found?.size} ${found?.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/**
 * Makes `to` hold just what `from` holds. Each file is swapped whole and `to` is never empty, so a
 * program that is running from it goes on working.
 * @param {string} from
 * @param {string} to
 * @returns {string[]} The files now in `to`.
 */
export function replaceContents(from, to) {
  const old = new Set(filesAt(to, '.'));
  // New chunks go first, so that no entry ever names one that is not there yet.
  const files = filesAt(from, '.').toSorted((a, b) => Number(old.has(a)) - Number(old.has(b)));
  for (const file of files) {
    mkdirSync(dirname(join(to, file)), { recursive: true });
    renameSync(join(from, file), join(to, file));
    old.delete(file);
  }
  for (const file of old) rmSync(join(to, file));
  return files;
}

/**
 * Lends a folder outside the checkout. Its name has a space, as many users' folders have.
 * @template T
 * @param {(folder: string) => T | Promise<T>} work
 * @returns {Promise<T>}
 */
export async function inScratch(work) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'muster scratch-')));
  try {
    return await work(folder);
  } finally {
    // On Windows, a process that has just ended may hold its folder for a moment longer.
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
