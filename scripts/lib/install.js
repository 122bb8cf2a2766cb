import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, say } from './processes.js';

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
const packagesIn = (lockfile) =>
  existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {};

/**
 * Whether all that the lockfile asks for is there. npm writes its own record last, so a broken-off
 * installation counts as missing.
 * @param {string} root
 * @returns {boolean}
 */
export function isInstalled(root) {
  const installed = packagesIn(join(root, 'node_modules', '.package-lock.json'));
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path]?.version === version && existsSync(join(root, path))),
  );
}

/** @returns {void} */
export function ensureInstalled() {
  if (isInstalled(ROOT)) return;
  say('Installing the packages that Muster is built from…');
  const verb = existsSync(join(ROOT, 'node_modules')) ? 'install --no-save' : 'ci';
  // A shell finds `npm.cmd` on Windows. Without scripts, `prepare` does not start a second build.
  const { status } = spawnSync(`npm ${verb} --include=dev --ignore-scripts --loglevel=error`, {
    cwd: ROOT,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) throw new Error('The packages could not be installed. Mend what npm reports above.');
}
