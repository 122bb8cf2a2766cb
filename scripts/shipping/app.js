// Runs Forge, and says where things lie in what it makes.
import { join } from 'node:path';
import { buildStale } from '../lib/bundles.js';
import { runTool } from '../lib/processes.js';
import { writeNotices } from './licences.js';

/** @typedef {{ platform: string, arch: string }} System */
/** @typedef {System & { root: string, program: string, resources: string }} App `root` is what gets installed. */

/**
 * @param {string} out
 * @param {System} system
 * @returns {App}
 */
export function appIn(out, { platform, arch }) {
  const folder = join(out, `Muster-${platform}-${arch}`);
  const [root, program, resources] =
    platform === 'darwin'
      ? [join(folder, 'Muster.app'), 'Contents/MacOS/muster', 'Contents/Resources']
      : [folder, platform === 'win32' ? 'muster.exe' : 'muster', 'resources'];
  return { platform, arch, root, program: join(root, program), resources: join(root, resources) };
}

/**
 * @param {string} out
 * @param {System} system
 * @param {Record<string, string>} [env]
 * @returns {Promise<App>}
 */
export async function makeApp(out, system, env = {}) {
  await buildStale(['node', 'renderer']);
  writeNotices();
  const words = ['electron-forge', 'package', `--platform=${system.platform}`, `--arch=${system.arch}`];
  if (!runTool('@electron-forge/cli', words, { ...env, MUSTER_OUT: out }))
    throw new Error('Forge could not make the app. Mend what it reports above.');
  return appIn(out, system);
}

/** @returns {void} */
export function needNewNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 22 || (major === 22 && minor < 13))
    throw new Error(
      `Electron Forge needs Node 22.13 or later, and this is ${process.versions.node}. Install a newer one.`,
    );
}
