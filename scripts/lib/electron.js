// Importing the `electron` package would start its download, so these read its files instead.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const DOWNLOAD_MS = 5 * 60_000;

/**
 * @param {string} folder Of the `electron` package.
 * @returns {string | null}
 */
export function findElectron(folder) {
  const record = join(folder, 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron';
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name);
  return existsSync(binary) ? binary : null;
}

/**
 * @param {string} folder Of the `electron` package.
 * @returns {string | null} Why it failed, if it did.
 */
export function downloadElectron(folder) {
  const { status, error, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 2, 'pipe'],
    encoding: 'utf8',
    timeout: DOWNLOAD_MS,
  });
  if (status === 0) return null;
  return /^\w*Error\b.*/m.exec(stderr)?.[0] ?? error?.message ?? `status ${status}`;
}

/**
 * @param {string} binary
 * @param {string} app The folder with its `package.json`.
 * @returns {Promise<{ status: number, seconds: number }>}
 */
export function runElectron(binary, app) {
  const started = performance.now();
  // Terminals inside other Electron apps set this, and it would turn ours into plain Node.
  const child = spawn(binary, [app], {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  let stopped = false;
  const stop = () => {
    stopped = true;
    child.kill();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return new Promise((resolve) => {
    /** @type {(status: number | null) => void} */
    const end = (status) => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve({ status: stopped ? 0 : (status ?? 1), seconds: (performance.now() - started) / 1000 });
    };
    child.on('error', () => end(null)).on('exit', end);
  });
}
