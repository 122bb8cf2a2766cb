import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installWithApt } from './apt.js';
import { runTool, say } from './processes.js';

const ON_PATH = ['chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium-browser'];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/**
 * Where a browser of the Chromium family may be, best first.
 * @param {string} platform
 * @param {Record<string, string | undefined>} env
 * @returns {string[]}
 */
export function chromiumPlaces(platform, env) {
  if (platform === 'darwin')
    return ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  const [names, folders] =
    platform === 'win32'
      ? [ON_WINDOWS, [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]]
      : [ON_PATH, (env.PATH ?? '').split(delimiter)];
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

/**
 * On Ubuntu, `chromium-browser` may be a script that only asks for a snap.
 * @param {string} path
 * @returns {boolean}
 */
const works = (path) =>
  existsSync(path) && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0);

/** @returns {string | undefined} */
export const installedChromium = () => chromiumPlaces(process.platform, process.env).find(works);

/** @returns {Promise<string | undefined>} */
async function findChromium() {
  const installed = installedChromium();
  if (installed) return installed;
  const { chromium } = await import('@playwright/test');
  return [chromium.executablePath()].find(works);
}

/** @returns {Promise<string>} The browser's path. */
export async function ensureChromium() {
  const named = process.env.MUSTER_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`MUSTER_CHROMIUM names ${named}, which does not exist.`);
  let found = named || (await findChromium());
  for (const install of [
    () => installWithApt('chromium'),
    () => runTool('@playwright/test', ['playwright', 'install', 'chromium']),
  ]) {
    if (found) break;
    say('No Chromium was found. Trying to install one…');
    install();
    found = await findChromium();
  }
  if (found) return found;
  throw new Error(
    'No browser could be installed. Install Chrome, Edge or Chromium, or name it in MUSTER_CHROMIUM.',
  );
}
